import assert from 'node:assert/strict'
import * as D from 'fp-decode'

// `is` stops at the first failure, wherever that can't change its answer.

let calls = 0
const counted = D.unknown.andThen(() => calls++)

const stops = (decoder, input) => ({
  decoder,
  check: (prepared) => {
    calls = 0
    assert.deepEqual([prepared.is(input), calls], [false, 0])
    assert.deepEqual([prepared(input)._tag, calls], ['Left', 1])
  },
})

const answers = (decoder, input, answer) => ({
  decoder,
  check: (prepared) =>
    assert.deepEqual([prepared.is(input), prepared(input)._tag === 'Right'], [answer, answer]),
})

const shallow = D.recursive(() => D.array(shallow), { maxDepth: 1 })
const faultThenLimit = D.tuple(D.int, shallow)
const tagged = (tag) => D.object({ tag: D.literal(tag), a: D.int, b: counted })
const countIssues = D.withFallback(({ issues }) => issues.length)

export default {
  'an object': stops(D.object({ a: D.int, b: counted }), {}),
  'a tuple': stops(D.tuple(D.int, counted), ['', 1]),
  'an array': stops(D.array(D.compose(counted)(D.int)), ['', 1]),
  'a record': stops(D.record(D.compose(counted)(D.int)), { a: '', b: 1 }),
  'a rest': stops(D.withRest(counted)(D.object({ a: D.int })), { b: 1 }),
  'a tagged union': stops(D.oneOf(tagged(1), tagged(2)), { tag: 2 }),
  'a limit after a fault, in a union': answers(
    D.oneOf(faultThenLimit, D.unknown),
    ['', [[]]],
    false,
  ),
  'a limit after a fault, at a key of another member': answers(
    D.allOf(D.withRest(faultThenLimit)(D.object({})), D.oneOf(D.object({ a: D.unknown }))),
    { a: ['', [[]]] },
    false,
  ),
  'a fallback that reads all its issues': answers(
    D.min(2)(countIssues(D.array(D.int))),
    ['', ''],
    true,
  ),
}
