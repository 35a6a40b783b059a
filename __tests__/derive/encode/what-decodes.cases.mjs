import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { toEncoder, toEq, toGuard, withEncoder } from 'fp-decode/encode'
import { identity, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { box, cannotWrite, nest, often, writes } from './support.mjs'

// What decodes must encode, and come back. Where no input can be found, that is a TypeError with the place.

/** `assert.deepEqual` would overflow the stack. */
const { equals } = toEq(D.unknown)

/** The encoding of what the input gives is `encoded`, and gives that again. */
const comesBack = (decoder, input, encoded = input) => ({
  decoder,
  check: (prepared) => {
    const value = prepared.forceDecode(input)
    assert.deepEqual(toEncoder(prepared)(value), encoded)
    assert.deepEqual(prepared.forceDecode(encoded), value)
  },
})

const isRefused = (decoder, input, message) =>
  cannotWrite(decoder, decoder.forceDecode(input), message)

/** Finds the deepest input that decodes with no `maxDepth`, where only the call stack is the limit. */
const atAnyDepth = (shape, leaf, wrap) => {
  const decoder = shape(D.recursive(() => decoder, { maxDepth: Infinity }))
  return {
    decoder,
    check: (prepared) => {
      const encode = toEncoder(prepared)
      const shallow = prepared.forceDecode(wrap(leaf))
      often(() => encode(shallow))
      let [depth, input, result] = [10_000]
      while (result?._tag !== 'Right') {
        depth = Math.floor(depth * 0.8)
        result = prepared((input = nest(depth, leaf, wrap)))
      }
      assert(depth > 300)
      const value = result.right
      assert(equals(encode(value), input))
      assert(toGuard(prepared)(value))
    },
  }
}

const tree = D.object({
  kids: D.withDefault(() => [])(
    D.array(
      D.oneOf(D.object({ id: D.int }), D.object({ node: D.nullable(D.recursive(() => tree)) })),
    ),
  ),
})
const list = D.object({ next: D.nullable(D.recursive(() => list)) })
const growing = pipe(
  D.array(D.recursive(() => growing)),
  D.imap(identity, () => [{}]),
)

const next = (next) => ({ next })
const loose = D.loose(D.object({}))
const orDefault = D.withDefault(() => 'default')
const nick = D.optional(D.string)
const numberKeys = D.record(D.intFromString, D.string)
const defaults = orDefault(
  D.allOf(
    D.record(
      D.oneOf(
        D.null,
        D.recursive(() => defaults),
      ),
    ),
    loose,
  ),
)
const passing = D.allOf(
  D.strict(D.object({ b: D.int })),
  D.oneOf(D.partial(D.object({ b: D.int, a: D.record(D.recursive(() => passing)) })), D.unknown),
)

export default {
  'a tree with a default and a union at each of 600 levels': {
    decoder: tree,
    check: (prepared) => {
      const input = nest(600, { kids: [{ id: 1 }] }, (node) => ({ kids: [{ node }, { id: 2 }] }))
      assert(equals(toEncoder(prepared)(prepared.forceDecode(input)), input))
    },
  },
  'keys that a record has merged into a field with a default': {
    decoder: D.allOf(D.object({ b: orDefault(D.object({ n: D.int })) }), D.record(D.defined)),
    check: (prepared) => {
      const input = { b: { n: 1, other: 2 } }
      assert.deepEqual(toEncoder(prepared)(prepared.forceDecode(input)), input)
    },
  },
  'a lossy member before one that takes any object': {
    decoder: D.oneOf(D.object({ a: D.imap(identity, Math.round)(D.number) }), D.object({})),
    check: (prepared) => assert.deepEqual(toEncoder(prepared)({ a: 1.5 }), { a: 2 }),
  },
  'deep Options': atAnyDepth((self) => D.object({ next: D.nullable(self) }), next(null), next),
  'deep optional keys': atAnyDepth((self) => D.partial(D.object({ next: self })), {}, next),
  'deep defaults': atAnyDepth((self) => D.object({ next: orDefault(self) }), {}, next),
  'deep fallbacks': atAnyDepth(
    (self) => D.withFallback(() => 0)(D.array(self)),
    [],
    (a) => [a],
  ),
  'deep records and rests': atAnyDepth(
    (self) => D.record(D.withRest(self)(D.object({}))),
    {},
    (a) => ({ a: { a, b: {} }, b: {} }),
  ),
  'deep tuples and Sets': atAnyDepth(
    (self) => D.setFromArray(D.tuple(self, D.int)),
    [],
    (a) => [[a, 1]],
  ),
  'deep members that overlap': atAnyDepth(
    (self) => D.oneOf(D.object({ id: D.int }), D.object({ next: self })),
    { id: 1 },
    next,
  ),
  'deep getOrElse and compose': atAnyDepth(
    (self) => D.compose(D.object({ next: D.getOrElse(() => 0)(D.nullable(self)) }))(D.unknown),
    next(null),
    next,
  ),
  'deep members of allOf': atAnyDepth(
    (self) => D.allOf(D.sensitive(D.partial(D.object({ next: self }))), D.object({ id: D.int })),
    { id: 1 },
    (next) => ({ next, id: 1 }),
  ),
  '-0 beside 0, in a recursion inside a trial': comesBack(
    orDefault(D.array(D.recursive(() => D.number))),
    [0, -0],
  ),
  'a cyclic value': {
    decoder: list,
    check: (prepared) => {
      const value = {}
      value.next = O.some(value)
      assert.throws(() => toEncoder(prepared)(value), /^TypeError: at next, .* contains itself/)
    },
  },
  'an inverse that never ends': {
    decoder: growing,
    check: (prepared) => assert.throws(() => toEncoder(prepared)([]), RangeError),
  },

  'None under partial': writes(D.partial(D.object({ nick })), { nick: O.none }, {}),
  'None under deepPartial': writes(
    D.deepPartial(D.object({ user: D.object({ nick, id: D.int }) })),
    { user: { nick: O.none, id: 1 } },
    { user: { id: 1 } },
  ),
  'None at an optional key, under wrappers and an inverse': writes(
    D.object({ a: D.optionalKey(D.withMessage('x')(nick)), b: D.optionalKey(box(nick)) }),
    { a: O.none, b: { box: O.none } },
    {},
  ),
  'None at an optional key, where null gives it too': comesBack(
    D.partial(D.object({ a: D.nullish(D.int), b: D.oneOf(nick, D.nullable(D.int)) })),
    { a: null, b: null },
  ),
  'a default at an optional key, which leaving out would lose': cannotWrite(
    D.partial(D.object({ to: orDefault(D.email) })),
    { to: 'default' },
    /^at to, no input gives this value/,
  ),

  'keys that one member of allOf passes and another renames': isRefused(
    D.allOf(D.object({ a: D.unknown }), D.object({ a: numberKeys })),
    { a: { '01': '' } },
    /^at a, a member of the intersection/,
  ),
  'the same, under a rest and a message': isRefused(
    D.allOf(
      D.withRest(D.string)(D.object({ a: D.unknown })),
      D.object({ a: D.withMessage('x')(numberKeys) }),
    ),
    { a: { '01': '' } },
    /^at a, a member of the intersection/,
  ),
  'a default that another member of allOf passes as it is': comesBack(defaults, {
    extra: undefined,
  }),
  'an inverse in a record, merged with what another member passes': isRefused(
    D.allOf(D.record(box(D.json)), D.object({ a: D.json })),
    { a: {} },
    /^at the root, a member of the intersection/,
  ),
  'a text that an open member keeps, and that only one member of a union reads': comesBack(
    D.allOf(
      D.oneOf(D.object({ a: D.int }), box(D.loose(D.object({ a: D.toLowerCase(D.string) })))),
      loose,
    ),
    { a: 'Ab' },
  ),
  'an absent key that another member of allOf would pass as null': comesBack(
    D.allOf(D.record(D.unknown), box(D.object({ a: D.nullish(D.string), b: D.nullish(D.int) }))),
    { b: null },
  ),
  'the same, where the other member would refuse null': comesBack(
    D.allOf(D.record(D.string), D.object({ a: D.nullish(D.string) })),
    {},
  ),
  'the same, for a fallback at a key that is optional in the other member': comesBack(
    D.allOf(
      D.partial(D.object({ b: D.max(3)(D.int) })),
      D.object({ a: D.int, b: D.withFallback(() => 7)(D.max(3)(D.int)) }),
    ),
    { a: 1 },
  ),
  'the same, in the items of two arrays': comesBack(
    D.allOf(D.array(D.object({ a: D.nullish(D.int) })), D.array(box(loose))),
    [{}],
  ),
  'the same, for a renamed key': comesBack(
    D.allOf(
      D.object({ a: D.unknown }),
      D.renameKeys({ a: 'b' })(D.object({ a: D.nullish(D.int) })),
    ),
    {},
  ),
  'the same, for succeed': comesBack(D.allOf(box(D.object({ a: D.succeed(7) })), D.unknown), {}),
  'the same, where the open member is under an inverse': comesBack(
    D.allOf(D.object({ b: D.nullish(D.int) }), box(loose)),
    {},
  ),
  'the same, for a default in do-notation': comesBack(
    pipe(
      D.Do,
      D.apS('id', D.field('id', D.int)),
      D.apS('given', D.field('k', D.optional(D.int))),
      D.apS('used', D.field('k', D.withDefault(() => 7)(D.int))),
    ),
    { id: 1 },
  ),
  'a union under allOf whose first member has only the keys of another': comesBack(
    D.allOf(
      D.object({ a: D.int }),
      D.oneOf(D.strict(D.object({ a: D.int })), D.object({ b: D.int })),
    ),
    { a: 1, b: 2 },
  ),
  'a union under allOf that passes what its first member refuses deep inside': comesBack(passing, {
    b: 1,
    a: { x: { b: 1, a: { y: { b: 1, c: 1 } } } },
  }),
  'members of allOf that each keep the text that the other one reads': comesBack(
    D.allOf(
      box(D.loose(D.object({ a: D.booleanFromString }))),
      D.loose(D.object({ b: D.intFromString })),
    ),
    { a: 'Yes', b: '01' },
  ),
  'a member of allOf whose share holds what another one gave': comesBack(
    D.allOf(box(D.json), box(box(D.json))),
    {},
  ),
  'the same, at an optional key': comesBack(
    D.allOf(D.partial(D.object({ a: D.defined })), D.object({ a: box(D.unknown), b: D.int })),
    { b: 1 },
  ),
  'a member of a union under allOf, whose encoding an earlier one reads into a conflict': isRefused(
    D.allOf(
      D.object({ b: D.int }),
      D.oneOf(D.optional(D.withRest(D.string)(D.object({}))), D.object({ b: D.int })),
    ),
    { b: 1, stray: [] },
    /^at the root, a member of the intersection/,
  ),
  'None in a union under allOf, which an earlier record would write as it is': isRefused(
    D.allOf(
      D.oneOf(D.record(D.keepInput(D.int)), D.object({ b: D.optional(D.int) })),
      D.object({ a: D.int }),
    ),
    { a: 1, stray: [] },
    /^at the root, an earlier member/,
  ),
  'a key that a rest tolerates for one member of a union, and that another passes': comesBack(
    D.oneOf(
      D.allOf(
        D.withRest(D.string)(D.object({})),
        D.oneOf(
          D.loose(D.object({ at: D.dateFromUnixMillis })),
          D.camelCaseKeys(D.object({ a_b: D.int })),
        ),
      ),
      orDefault(D.string),
    ),
    { at: 1, a_b: 2 },
  ),
  'a field that a record reads too, and merges with': comesBack(
    D.allOf(
      D.record(D.object({ x: D.dateFromUnixMillis })),
      D.object({ n: D.object({ y: D.intFromString }) }),
    ),
    { n: { x: 1, y: '2' }, m: { x: 3 } },
  ),
  'the same, where the record keeps any value': comesBack(
    D.allOf(D.record(D.defined), D.object({ n: D.object({ at: D.dateFromUnixMillis }) })),
    { n: { at: 1, other: 2 } },
  ),
  'the same, where the field keeps any value': comesBack(
    D.allOf(D.object({ a: D.unknown }), D.record(D.object({ x: D.string }))),
    { a: { x: '', y: 1 } },
  ),
  'the same, where the field has an inverse, and the record is in an allOf of its own': comesBack(
    D.allOf(
      D.allOf(D.record(orDefault(D.unknown)), D.object({})),
      D.object({ b: box(D.object({ n: D.succeed(7) })) }),
    ),
    { b: { n: 0 } },
  ),
  'the same, where the field is extensible': comesBack(
    D.allOf(
      D.record(D.object({ x: D.int })),
      D.object({
        n: D.extensible(D.oneOf(...['a', 'b'].map((is) => D.object({ is: D.literal(is) })))),
      }),
    ),
    { n: { is: 'a', x: 1 } },
  ),
  'the same, with an inverse that redacts': writes(
    D.allOf(
      D.record(D.defined),
      D.object({ n: D.object({ key: withEncoder(() => '***')(D.string) }) }),
    ),
    { n: { key: 'secret', other: 2 } },
    { n: { key: '***', other: 2 } },
  ),
  'a key that an open member passes, and that a union under a fallback might have given': comesBack(
    D.allOf(D.withFallback(() => 7)(D.oneOf(D.object({ nick }), D.object({ b: D.string }))), loose),
    { b: 1 },
  ),
  'a value that is shadowed inside its member, beside a member with a default': isRefused(
    D.oneOf(orDefault(D.int), D.object({ at: D.oneOf(D.literal(0), D.dateFromUnixMillis) })),
    { at: 0.1 },
    /an earlier member/,
  ),
  'a number that an earlier member with a default would write as a boolean': comesBack(
    D.oneOf(orDefault(D.booleanFromString), D.intFromString),
    '+0',
  ),
  'a default of one member that an earlier member would write and refuse': isRefused(
    D.oneOf(D.record(D.email), D.object({ a: orDefault(D.uuid) })),
    { b: 1 },
    /^at the root, an earlier member/,
  ),

  'a value made by hand, without the keys that an open member would give': writes(
    D.allOf(loose, box(D.object({ a: D.int }))),
    { box: { a: 1 } },
    { a: 1 },
  ),
  'a value that was edited, so that the members disagree': writes(
    D.allOf(box(D.object({ a: D.int })), loose),
    { box: { a: 2 }, a: 1 },
    { a: 2 },
  ),
  'an inverse that redacts, beside an open member': writes(
    D.allOf(loose, D.sensitive(D.object({ key: withEncoder(() => '***')(orDefault(D.string)) }))),
    { key: 'secret', other: 1 },
    { other: 1, key: '***' },
  ),
}
