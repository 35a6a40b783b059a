import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { toEncoder, toEq, toGuard, withEq } from 'fp-decode/encode'
import { identity, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { often, writes } from './support.mjs'

// A transparent wrapper changes no encoding, Eq or guard. Each case is made bare, and with each wrapper.

const WRAPPERS = {
  bare: identity,
  withMessage: D.withMessage('x'),
  sensitive: D.sensitive,
  annotate: D.annotate({ title: 'x' }),
  recursive: (decoder) => D.recursive(() => decoder),
  oneOf: (decoder) => D.oneOf(decoder),
}

const guards = (decoder, value, other) => ({
  decoder,
  check: (prepared) => {
    const guard = toGuard(prepared)
    often(() => assert.deepEqual([guard(value), guard(other)], [true, false]))
  },
})

const casesFor = (wrap) => ({
  'a guard of checks before compose': guards(
    pipe(D.string, D.maxLength(5), D.compose(wrap(D.email))),
    'a@b.c',
    'aaaa@b.c',
  ),
  'a guard of checks before compose, with the wrapper among the checks': guards(
    pipe(D.number, D.max(5), D.compose(D.min(1)(wrap(D.int)))),
    5,
    6,
  ),
  'a guard of an optional key that another member of allOf requires': guards(
    D.allOf(D.partial(D.object({ n: D.max(1)(D.int) })), D.object({ n: wrap(D.int) })),
    { n: 1 },
    { n: 2 },
  ),
  'a value of the wrong type': writes(D.object({ a: wrap(D.int) }), { a: 'one' }, { a: 'one' }),
  'a member of allOf that accepts any input': writes(
    pipe(D.Do, D.apS('v', wrap(D.succeed(2))), D.apS('a', D.field('x', D.int))),
    { v: 2, a: 1 },
    { x: 1 },
  ),
  'an open field that shares its keys with another member of allOf': writes(
    D.allOf(
      D.sensitive(D.object({ n: wrap(D.record(D.unknown)) })),
      D.object({ n: D.object({ at: D.dateFromUnixMillis }) }),
    ),
    { n: { at: new Date(1), other: 2 } },
    { n: { other: 2, at: 1 } },
  ),
  'a decoder before compose that refuses the encoding': writes(
    pipe(wrap(D.record(D.string)), D.compose(D.object({ a: D.nullish(D.string) }))),
    { a: O.none },
    {},
  ),
  'an Eq that is given after the wrapper': {
    decoder: pipe(wrap(D.string), withEq({ equals: (a, b) => a.length === b.length })),
    check: (prepared) => assert(toEq(D.oneOf(prepared)).equals('a', 'b')),
  },
  'a tagged member, which its tag alone picks': {
    decoder: D.oneOf(
      wrap(D.object({ is: D.literal('a'), n: D.int })),
      D.object({ is: D.literal('b') }),
    ),
    check: (prepared) => {
      assert.deepEqual(toEncoder(prepared)({ is: 'a', n: 'one' }), { is: 'a', n: 'one' })
    },
  },
})

export default Object.fromEntries(
  Object.entries(WRAPPERS).flatMap(([wrapper, wrap]) =>
    Object.entries(casesFor(wrap)).map(([name, one]) => [`${name}: ${wrapper}`, one]),
  ),
)
