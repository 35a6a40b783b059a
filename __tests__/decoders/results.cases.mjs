import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { errorOf, gives, refuses } from '../support/ways/cases.mjs'

const alts = (first, ...others) => others.reduce((sum, next) => D.alt(() => next)(sum), first)
const tagged = (tag, fields) => D.object({ _tag: D.literal(tag), ...fields })
const [DAY, SAME_DAY] = ['2025-01-31', '2025-01-31T01:00:00+01:00']

let rewordings = 0

export default {
  'a record that looks like a None': gives(
    D.allOf(D.record(D.string), D.object({ id: D.optionalKey(D.string) })),
    { _tag: 'None' },
  ),
  'a record that looks like a Some': gives(
    D.allOf(D.record(D.string), D.object({ value: D.string })),
    { _tag: 'Some', value: 'a' },
  ),
  'Options, from three members': gives(
    D.allOf(...['a', 'b', 'c'].map((key) => D.nullable(D.object({ [key]: D.int })))),
    { a: 1, b: 2, c: 3 },
    { _tag: 'Some', value: { a: 1, b: 2, c: 3 } },
  ),
  'an Option beside what is none': refuses(
    D.allOf(D.nullable(D.object({})), D.object({ a: D.int })),
    { a: 1 },
    'the members of allOf decode this to different values',
  ),
  'deepPartial of an object with the tag of a Left': gives(
    D.deepPartial(tagged('Left', { steps: D.number })),
    { _tag: 'Left' },
  ),
  'deepPartial of either': refuses(
    D.deepPartial(D.either(D.string, D.int)),
    { _tag: 'Left' },
    'left: missing, expected a string',
  ),
  'one literal in two members of allOf': refuses(
    D.allOf(D.object({ k: D.literal('a') }), D.object({ k: D.literal('a') })),
    { k: 'b' },
    'k: expected "a", got "b"',
  ),
  'one check in two members of allOf': refuses(
    D.allOf(D.minLength(2)(D.string), D.minLength(2)(D.string), D.minLength(3)(D.string)),
    'a',
    'expected at least 2 characters, got "a"\nexpected at least 3 characters, got "a"',
  ),
  'a chain of alt': refuses(
    alts(D.boolean, D.string, D.null),
    {},
    'expected a boolean, a string or null, got an object',
  ),
  'an alt inside an alt': refuses(
    alts(D.boolean, alts(D.literalUnion('a', 'b'), D.null)),
    {},
    'expected a boolean, "a", "b" or null, got an object',
  ),
  'a union of formats': {
    decoder: D.oneOf(D.ipv4, D.ipv6),
    check: (decoder) =>
      assert.deepEqual(errorOf(decoder('fe80::g')).issues, [
        {
          code: 'format',
          path: [],
          message: 'expected an IPv4 address or an IPv6 address, got "fe80::g"',
          expected: 'ipv4 or ipv6',
          kinds: ['ipv4', 'ipv6'],
        },
      ]),
  },
  'a union of ranges': refuses(
    D.oneOf(D.max(0)(D.int), D.min(10)(D.int)),
    5,
    'expected at most 0 or at least 10, got 5',
  ),
  'one date twice in a Set': gives(
    D.setFromArray(D.dateFromIso),
    [DAY, SAME_DAY],
    new Set([new Date(DAY)]),
  ),
  'one date twice in a Map': refuses(
    D.mapFromEntries(D.dateFromIso, D.int),
    [DAY, SAME_DAY].map((key) => [key, 1]),
    '[1][0]: decodes to the same key as an earlier one',
  ),
  'a date beside its time, and like objects, in a Set': gives(
    D.setFromArray(D.unknown),
    [new Date(0), 0, {}, {}],
    new Set([new Date(0), 0, {}, {}]),
  ),
  'a Date for dateFromIso': refuses(
    D.object({ iso: D.dateFromIso, unix: D.dateFromUnixMillis }),
    { iso: new Date(0), unix: new Date(0) },
    [
      'iso: expected a string, got a Date: use date, which takes one as it is',
      'unix: expected a number, got a Date: use date, which takes one as it is',
    ].join('\n'),
  ),
  'forceDecode words each issue once': {
    decoder: D.withMessage(() => `call ${++rewordings}`)(D.string),
    check: (decoder) => {
      rewordings = 0
      assert.throws(() => decoder.forceDecode(1), { message: 'call 1' })
      assert.equal(rewordings, 1)
    },
  },
  'the symbol that has the name of the package': gives(D.array(D.unknown), [
    Symbol.for('fp-decode'),
  ]),
  'the symbol that marks a failure is no reason to throw': {
    decoder: D.string.andThen(Symbol.for),
    check: (decoder) => assert.doesNotThrow(() => decoder('fp-decode: this node has failed')),
  },
}
