// Combinations of features where a careless design takes quadratic or exponential time.
import assert from 'node:assert/strict'
import { toEncoder, toEq } from '../../dist/encode/index.mjs'
import * as D from '../../dist/index.mjs'
import { times } from '../shared/inputs.mjs'
import { parsed } from '../shared/workloads.mjs'

const nest = (depth, leaf, wrap) => times(depth, () => {}).reduce(wrap, leaf)

const decoding = (decode, input) => ({
  run: () => decode(input),
  check: (result) => assert.deepEqual(result.right, input),
})

const comparing = (decoder, ...inputs) => {
  const { equals } = toEq(decoder)
  const [x, y] = inputs.map(decoder.forceDecode)
  return { run: () => equals(x, y), check: (result) => assert.equal(result, true) }
}

const sharingAField = (depth) => {
  const next = D.nullable(D.recursive(() => decoder))
  const decoder = D.allOf(D.object({ a: D.int, next }), D.object({ b: D.int, next }))
  return { decoder, input: nest(depth, null, (next) => ({ a: 1, b: 2, next })) }
}

const withEach = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]))

const wide =
  (first, define = (keys) => D.object(withEach(keys, D.int))) =>
  (size, prepare) => {
    const keys = [first, ...times(size - 1, (n) => `field${n}`)]
    return decoding(prepare(define(keys)), parsed([withEach(keys, 1)])[0])
  }

/** What the engine itself takes to read and write that many keys. */
const copying = (keys) => (input) => {
  const right = {}
  for (const key of keys) right[key] = input[key]
  return { right }
}

/**
 * `make(size, prepare)` gives what to time, and a check of its result. `prepare` compiles a decoder
 * or leaves it plain. `baseline` makes the same work without its hard part.
 */
export const growth = {
  sensitive: {
    title: 'a recursive sensitive object with 200 bad leaves',
    size: 60,
    make: (depth, prepare) => {
      const tree = D.recursive(() => D.sensitive(D.object({ kids: D.array(tree) })))
      const decode = prepare(tree)
      const input = nest(depth, { kids: Array(200).fill('secret') }, (kid) => ({ kids: [kid] }))
      return {
        run: () => decode(input).left.message,
        check: (message) => assert(message.includes('expected') && !message.includes('secret')),
      }
    },
  },
  'allOf-encoder': {
    title: 'toEncoder of an allOf whose members share a recursive field',
    size: 18,
    make: (depth, prepare) => {
      const { decoder, input } = sharingAField(depth)
      const [encode, value] = [toEncoder(prepare(decoder)), decoder.forceDecode(input)]
      return { run: () => encode(value), check: (result) => assert.deepEqual(result, input) }
    },
  },
  'allOf-eq': {
    title: 'toEq of the same',
    size: 18,
    isPlainOnly: true,
    make: (depth) => {
      const { decoder, input } = sharingAField(depth)
      return comparing(decoder, ...parsed([input, input]))
    },
  },
  'allOf-loose': {
    title: 'a recursive allOf with a loose member',
    size: 60,
    make: (depth, prepare) => {
      const kids = D.array(D.recursive(() => tree))
      const tree = D.allOf(D.loose(D.object({ id: D.int })), D.object({ kids }))
      const input = nest(depth, { id: 0, kids: [] }, (kid) => ({ id: 1, kids: [kid] }))
      return decoding(prepare(tree), input)
    },
  },
  'allOf-wrapped': {
    title: 'a recursive allOf whose members each wrap the recursive field',
    size: 40,
    make: (depth, prepare) => {
      const list = D.recursive(() =>
        D.allOf(
          D.withMessage('no link')(D.loose(D.object({ next: D.oneOf(D.int, list) }))),
          D.object({ next: D.oneOf(D.int, list) }),
        ),
      )
      return decoding(
        prepare(list),
        nest(depth, 0, (next) => ({ next })),
      )
    },
  },
  defaults: {
    title: 'encoding a tree with default children, and an extra key in a leaf',
    size: 30,
    make: (depth, prepare) => {
      const kids = D.withDefault(() => [])(D.array(D.recursive(() => tree)))
      const tree = D.object({ id: D.int, kids })
      const around = (leaf) => nest(depth, leaf, (kid) => ({ id: 1, kids: [kid] }))
      const [encode, value] = [toEncoder(prepare(tree)), around({ id: 0, kids: [], extra: true })]
      return {
        run: () => encode(value),
        check: (result) => assert.deepEqual(tree(result).right, around({ id: 0, kids: [] })),
      }
    },
  },
  constructor: {
    title: 'an object of many fields, one called constructor',
    size: 100,
    make: wide('constructor'),
    baseline: wide('ordinary'),
  },
  'constructor-large': {
    title: 'the same, from ten times the size',
    size: 1000,
    make: wide('constructor'),
    baseline: wide('ordinary'),
  },
  copying: {
    title: 'a hand-written loop that only copies the fields',
    size: 100,
    isPlainOnly: true,
    make: wide('constructor', copying),
  },
  'map-eq': {
    title: 'toEq of Maps with primitive keys in another order',
    size: 300,
    isPlainOnly: true,
    make: (size) => {
      const entries = times(size, (n) => [`key${n}`, n])
      return comparing(D.mapFromEntries(D.string, D.int), entries, entries.toReversed())
    },
  },
}
