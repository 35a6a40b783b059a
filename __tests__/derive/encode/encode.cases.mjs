import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { fromEnv, fromForm } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard, withEncoder } from 'fp-decode/encode'
import { identity, pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { cannotWrite, nest, often, writes } from './support.mjs'

const used = new Set()
const nonce = D.refine((text) => !used.has(text) && !!used.add(text), 'was used')(D.string)

/** The decode that follows an encode must be the first to see the nonce. */
const keepsNonce = (decoder, valueOf = (id) => ({ id })) => ({
  decoder,
  check: (prepared) => {
    const encode = toEncoder(prepared)
    used.clear()
    often((use) => {
      const value = valueOf(`n${use}`)
      assert.deepEqual(prepared.forceDecode(encode(value)), value)
    })
  },
})

/** `valueOf` makes a new value around a leaf. */
const compares = (decoder, valueOf) => ({
  decoder,
  check: (prepared) => {
    const { equals } = toEq(prepared)
    assert.equal(equals(valueOf(1), valueOf(1)), true)
    assert.equal(equals(valueOf(1), valueOf(2)), false)
  },
})

const guardsAll = (decoder, inputOf) => ({
  decoder,
  check: (prepared) => {
    const guard = toGuard(prepared)
    often((use) => assert.equal(guard(prepared.forceDecode(inputOf(use))), true))
    assert.deepEqual(['1', null, NaN].map(guard), [false, false, false])
  },
})

/** V8 may give an object with the key "1000" room for a thousand items, and these would fill the heap. */
const staysSmall = (item, value = '{"1000":1}') => ({
  decoder: D.array(item),
  check: (prepared) => {
    const json = `[${Array(60_000).fill(value)}]`
    assert.equal(JSON.stringify(toEncoder(prepared)(JSON.parse(json))), json)
  },
})

const cents = withEncoder((n) => n.toFixed(2))(D.numberFromString)
const day = withEncoder((date) => date.toISOString().slice(0, 10))(D.dateFromIso)
const radians = D.imap(
  (degrees) => (degrees * Math.PI) / 180,
  (angle) => (angle * 180) / Math.PI,
)
const loose = D.loose(D.object({}))
const search = fromForm(
  D.object({
    q: D.trim(D.string),
    page: pipe(D.int, D.min(1)),
    note: D.withDefault(() => '')(D.string),
  }),
)
const sets = D.recursive(() => D.oneOf(D.int, D.setFromArray(sets)))

const lazy = (get) => D.recursive(() => get())
const chain = (left) =>
  left ? D.object({ a: lazy(() => chain(left - 1)) }) : D.string.andThen(String)

/** Never ends, and has a field with no inverse and no known type at its 40th level. */
const endless = (level) =>
  D.object({
    next: D.oneOf(
      D.null,
      D.recursive(() => endless(level + 1)),
      D.unknown,
    ),
    part: level === 40 ? D.string.andThen(String) : D.string,
  })

export default {
  'an inverse that rounds, under a default': writes(
    D.withDefault(() => 0)(cents),
    0.1 + 0.2,
    '0.30',
  ),
  'a default that its inverse would round': writes(
    D.withDefault(() => 1 / 3)(cents),
    1 / 3,
    undefined,
  ),
  'an inverse that rounds, under a fallback and in a union': writes(
    D.tuple(D.withFallback(() => 0)(cents), D.oneOf(D.booleanFromString, cents, D.string)),
    [1 / 3, 1 / 3],
    ['0.33', '0.33'],
  ),
  'a value that the decoder would normalise': writes(
    pipe(
      D.string,
      D.imap((text) => text.toLowerCase(), identity),
      D.withDefault(() => ''),
    ),
    'Ada',
    'Ada',
  ),
  'only the day, under fromJson': writes(D.fromJson(day), new Date(1e8), '"1970-01-02"'),
  'a local flag that is dropped, under fromJson': writes(
    D.fromJson(
      pipe(
        D.object({ id: D.int, isDirty: D.withDefault(() => false)(D.boolean) }),
        withEncoder(({ id }) => ({ id })),
      ),
    ),
    { id: 1, isDirty: true },
    '{"id":1}',
  ),
  'a Date among unknown values, under fromJson': writes(
    D.fromJson(D.record(D.unknown)),
    { at: new Date(0) },
    '{"at":"1970-01-01T00:00:00.000Z"}',
  ),
  'a value of two members': writes(
    D.oneOf(D.object({ email: D.string }), D.object({ phone: D.string })),
    { email: 'a@b.c', phone: '1' },
    { email: 'a@b.c' },
  ),
  'a value of two members, of which the second keeps more': writes(
    D.oneOf(D.object({ a: D.int }), D.object({ b: D.int, c: D.int })),
    { a: 1, b: 2, c: 3 },
    { b: 2, c: 3 },
  ),
  'an inverse that rounds, under allOf and as a key': writes(
    D.allOf(D.sensitive(D.object({ a: cents })), D.object({ b: D.record(cents, D.int) })),
    { a: 1 / 3, b: { 0.125: 1 } },
    { a: '0.33', b: { 0.13: 1 } },
  ),
  'an inverse that redacts, in members that overlap': writes(
    D.oneOf(...[D.string, D.trim(D.string)].map(withEncoder(() => '***'))),
    '',
    '***',
  ),
  'a value that nothing reads, though a fallback has a try': writes(
    D.allOf(D.object({}), D.withFallback(() => 7)(D.object({ a: D.email }))),
    { a: 'oops' },
    { a: 'oops' },
  ),
  'an encoding that another member would read': cannotWrite(
    D.object({ at: D.oneOf(D.literal('1970-01-02'), day) }),
    { at: new Date(1e8) },
    /^at at, an earlier member/,
  ),

  'a nonce under fromJson': keepsNonce(D.fromJson(D.object({ id: nonce }))),
  'a nonce before compose': keepsNonce(D.compose(D.minLength(1)(D.string))(nonce), identity),
  'a nonce in do-notation': keepsNonce(D.apS('id', D.field('x', nonce))(D.Do)),
  'a nonce under allOf': keepsNonce(
    D.allOf(D.sensitive(D.object({ id: nonce })), D.object({ n: D.withDefault(() => 0)(D.int) })),
    (id) => ({ id, n: 1 }),
  ),
  'a nonce as a key': keepsNonce(D.record(nonce, D.int), (id) => ({ [id]: 1 })),
  'a nonce in the only member that could read it': keepsNonce(
    D.oneOf(D.dateFromUnixMillis, D.object({ id: nonce })),
  ),
  'a nonce in a form': keepsNonce(
    fromForm(
      D.oneOf(
        D.object({ is: D.literal('a'), id: nonce, ns: D.array(D.int), at: D.nullable(D.date) }),
        D.object({ is: D.literal('b'), id: nonce }),
      ),
    ),
    (id) => ({ is: 'a', id, ns: [1], at: O.none }),
  ),
  'a nonce in the environment': keepsNonce(fromEnv(D.object({ id: nonce }))),

  'a query with a text that was trimmed away': writes(
    search,
    search.forceDecode('q=+&page=1'),
    'q=+&page=1&note=',
    String,
  ),
  'a query that fails a check': writes(
    search,
    { q: 'a', page: 0, note: '' },
    'q=a&page=0&note=',
    String,
  ),
  'a query with an inverse that rounds': writes(
    fromForm(D.object({ price: cents })),
    { price: 1 / 3 },
    'price=0.33',
    String,
  ),
  'variables that fail a check': writes(
    fromEnv(D.object({ PORT: pipe(D.int, D.min(1)) })),
    { PORT: 0 },
    { PORT: '0' },
  ),
  'a query with a fallback whose text its field would accept': writes(
    fromForm(D.object({ q: D.withFallback(() => 0)(D.string), page: D.int })),
    { q: 0, page: 1 },
    'q=&page=1',
    String,
  ),
  'a query with a number that would be read as a boolean': writes(
    fromForm(D.object({ a: D.array(D.oneOf(D.boolean, D.numberFromString)) })),
    { a: [1, 2, 0] },
    'a=1.0&a=2&a=0.0',
    String,
  ),
  'a query of an allOf with a member that takes any key': writes(
    fromForm(D.allOf(D.object({ n: D.optional(D.string) }), D.record(D.string))),
    { n: O.none, other: 'a' },
    'other=a',
    String,
  ),
  'a field that would be read as absent': cannotWrite(
    fromForm(D.object({ a: D.int, filter: D.object({ b: D.int, q: D.optional(D.string) }) })),
    { a: 1, filter: { b: 1, q: O.some('') } },
    /at filter\.q, fromForm would not read/,
  ),

  'Eq of deep loose values': compares(loose, (leaf) => nest(100_000, leaf, (a) => ({ a }))),
  'Eq of deep arrays, Sets, Maps and instances': compares(D.unknown, (leaf) =>
    nest(5000, leaf, (a) => [new Set([new Map([['a', Object.assign(new URIError(), { a })]])])]),
  ),
  'Eq of deep decoded Sets': compares(sets, (leaf) => nest(5000, leaf, (a) => new Set([a]))),
  'Eq of values that lead back to themselves in many ways': compares(D.unknown, (leaf) => {
    const people = Array.from({ length: 50 }, () => ({}))
    for (const person of people) person.friends = [...people]
    return { people, leaf }
  }),
  'deep and cyclic values that members of allOf both write': {
    decoder: D.allOf(
      ...[identity, ({ a, b }) => ({ a: b, b: a })].map((encode) => withEncoder(encode)(loose)),
    ),
    check: (prepared) => {
      const [deep, cycle] = [() => nest(20_000, 1, (a) => ({ a })), () => ((a) => (a.a = a))({})]
      for (const make of [deep, cycle]) {
        const value = { a: make(), b: make() }
        assert(toEq(D.unknown).equals(toEncoder(prepared)(value), value))
      }
    },
  },
  'a deep value of two members': {
    decoder: D.oneOf(D.object({ a: D.int }), D.object({ b: D.unknown, c: D.int })),
    check: (prepared) => {
      const b = nest(100_000, 1, (a) => ({ a }))
      assert.equal(toEncoder(prepared)({ a: 1, b, c: 1 }).b, b)
    },
  },

  'a guard of radians': guardsAll(radians(D.number), (use) => use / 7),
  'a guard of radians from whole degrees': guardsAll(radians(D.int), identity),
  'a guard of radians under allOf': guardsAll(
    D.allOf(D.sensitive(D.object({ angle: radians(D.number) })), D.record(D.unknown)),
    (use) => ({ angle: use }),
  ),

  'a hidden part behind many lazy fields': {
    decoder: nest(40, D.string.andThen(String), (inner) => D.object({ a: lazy(() => inner) })),
    check: (prepared) => {
      assert.throws(() => toGuard(prepared), /toGuard: at a(\.a){39}, /)
      assert.throws(() => toEncoder(prepared), /toEncoder: at a(\.a){39}, /)
    },
  },
  'a hidden part behind many lazy fields that make one another': {
    decoder: chain(40),
    check: (prepared) => {
      const value = nest(40, '', (a) => ({ a }))
      assert.throws(() => toGuard(prepared)(value), /use withGuard/)
      assert.throws(() => toEncoder(prepared)(value), /use imap/)
    },
  },
  'a hidden part in a late level of a factory': {
    decoder: endless(0),
    check: (prepared) => {
      const [guard, encode] = [toGuard(prepared), toEncoder(prepared)]
      const valueOf = (levels) => nest(levels, null, (next) => ({ next, part: '' }))
      often(() => assert.equal(guard(valueOf(2)), true))
      assert.equal(guard(valueOf(40)), true)
      assert.deepEqual(encode(valueOf(40)), valueOf(40))
      assert.throws(() => guard(valueOf(41)), /toGuard: .*use withGuard/)
      assert.throws(() => encode(valueOf(41)), /toEncoder: .*use imap/)
    },
  },

  'index keys in a record': staysSmall(D.record(D.int)),
  'index keys in a loose object': staysSmall(loose),
  'index keys under allOf': staysSmall(D.allOf(D.record(D.int), D.sensitive(loose))),
}
