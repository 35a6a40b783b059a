import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { errorOf } from '../../support/ways/cases.mjs'

// Each level of these trees is a decode of its own, whose error a function hands on.

const nest = (depth, leaf) => (depth === 0 ? leaf : { kids: [nest(depth - 1, leaf)] })
const badLeaves = { kids: Array(100).fill(1) }

const treeThrough = (handOn) => {
  const tree = D.recursive(() => D.object({ kids: D.array(handOn((input) => tree(input))) }))
  return tree
}

const codesOf = (result) => errorOf(result).issues.map(({ code }) => code)

const endsDeepErrors = (decoder) => ({
  decoder,
  check: (tree) => {
    assert.deepEqual(codesOf(tree(nest(400, badLeaves))), ['limit'])
    assert.deepEqual(codesOf(tree({ kids: Array(100).fill(nest(400, 1)) })), ['limit'])
    assert.deepEqual(codesOf(tree(nest(400, 1))), ['type'])
    assert.equal(codesOf(tree(nest(30, badLeaves))).length, 100)
  },
})

const unrecursive = D.object({ kids: D.array((input) => unrecursive(input)) })

export default {
  'a plain function': endsDeepErrors(treeThrough((tree) => tree)),
  'a function that translates': endsDeepErrors(
    treeThrough((tree) => (input) => E.mapLeft(D.mapMessages('no'))(tree(input))),
  ),
  'a step': endsDeepErrors(treeThrough((tree) => D.parse(tree)(D.unknown))),
  'no recursive at all': endsDeepErrors(unrecursive),
  'many shallow errors are no limit': {
    decoder: D.lenientArray((input) => D.object({ a: (part) => D.int(part) })(input)),
    check: (list) => assert.equal(list.forceDecode(Array(20_000).fill({})).skipped.length, 20_000),
  },
}
