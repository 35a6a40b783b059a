import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { errorOf } from '../../support/ways/cases.mjs'

const anything = D.unique(D.array(D.unknown))

/** The indexes of the repeats in a list, which is made only when the case runs. */
const repeats = (make, expected, decoder = anything) => ({
  decoder,
  check: (prepared) => {
    const result = prepared(make())
    const issues = result._tag === 'Left' ? result.left.issues : []
    assert.deepEqual(
      issues.map(({ code, path }) => [code, ...path]),
      expected.map((index) => ['conflict', index]),
    )
  },
})

const nest = (depth, leaf, wrap) => Array.from({ length: depth }).reduce(wrap, leaf)
const deep = (leaf) => nest(50_000, leaf, (inner) => [inner])
const cycle = () => {
  const node = { name: 'a' }
  return Object.assign(node, { next: [node] })
}

const tree = D.recursive(() => D.unique(D.array(D.oneOf(tree, D.unknown))))

export default {
  'items deeper than the call stack': repeats(() => [deep(1), deep(2), deep(1)], [2]),
  'items that contain themselves': repeats(() => {
    const first = cycle()
    return [first, cycle(), first]
  }, [2]),
  'an item with one part in very many places': repeats(() => {
    const doubled = () => nest(200, 0, (inner) => [inner, inner])
    return [doubled(), doubled()]
  }, [1]),
  'very many objects': repeats(
    () => Array.from({ length: 50_001 }, (_, at) => ({ a: at % 50_000 })),
    [50_000],
  ),
  'bigints that share their lowest bits': repeats(
    () => Array.from({ length: 50_000 }, (_, at) => BigInt(at) << 64n),
    [],
  ),
  'nothing but repeats': {
    decoder: anything,
    check: (prepared) => assert.equal(errorOf(prepared(Array(500_000).fill(0))).issues.length, 100),
  },
  'a tree whose every list is unique is read once': {
    decoder: tree,
    check: (prepared) => {
      let reads = 0
      const leaf = Object.defineProperty({}, 'a', { enumerable: true, get: () => void reads++ })
      assert.equal(prepared(nest(200, [leaf], (inner) => [0, inner]))._tag, 'Right')
      assert.equal(reads, 1)
    },
  },
}
