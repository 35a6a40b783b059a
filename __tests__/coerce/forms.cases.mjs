import assert from 'node:assert/strict'
import { File } from 'node:buffer'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary } from 'fp-decode/arbitrary'
import { commaSeparated, flag, fromEnv, fromForm, fromRow } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { reads as onlyReads, refuses } from '../support/ways/cases.mjs'

const form = (fields) => fromForm(D.object(fields))
const patch = (fields) => D.partial(D.object(fields))

const formData = (fields) => {
  const data = new FormData()
  for (const [name, value] of Object.entries(fields)) data.append(name, value)
  return data
}

/** The same, for a decoder that every reader can derive from. They must all agree with it. */
const reads = (decoder, ...rows) => ({
  decoder,
  check: (prepared) => {
    onlyReads(decoder, ...rows).check(prepared)
    const [encode, { equals }, is] = [toEncoder, toEq, toGuard].map((derive) => derive(prepared))
    const schema = toJsonSchema(prepared)
    const types = (schema.anyOf ?? [schema]).map(({ type }) => type)
    for (const [input, value] of rows.filter(([, right]) => !(right instanceof RegExp))) {
      assert(is(value))
      assert(equals(prepared.forceDecode(encode(value)), value))
      assert(input === undefined || types.includes(typeof input))
    }
    const sample = (generate) => fc.sample(generate(prepared), { numRuns: 10, seed: 1 })
    for (const value of sample(toArbitrary)) assert(is(value))
    for (const input of sample(toInputArbitrary)) assert(prepared.is(input))
  },
})

/** A case of several values, each with what is written for it, which is then read back. */
const writes = (decoder, ...rows) => ({
  decoder,
  check: (prepared) => {
    for (const [value, expected] of rows) {
      const written = toEncoder(prepared)(value)
      const isQuery = written instanceof URLSearchParams
      assert.deepEqual(isQuery ? decodeURI(written) : written, expected)
      assert.deepEqual(prepared.forceDecode(written), value)
    }
  },
})

/** `process.env` as it is on Windows. */
const ignoringCase = (variables) =>
  new Proxy(variables, {
    get: (all, name) =>
      Object.entries(all).find(([own]) => own.toUpperCase() === String(name).toUpperCase())?.[1],
  })

const fileName = D.instanceOf(File).andThen(({ name }) => name)
const ACTION = { $ACTION_REF_1: '', '$ACTION_1:0': '{}', $ACTION_KEY: 'k0', $ACTION_ID_a: '' }
const address = pipe(D.string, D.trim, D.compose(D.email))
const bio = D.nullable(D.string)
const search = form({ q: D.trim(D.string), page: pipe(D.int, D.min(1)) })
const CLASH = /the form has both a value and fields by this name/

export default {
  "a server action's file input with no file": onlyReads(
    form({ one: D.optional(fileName), many: D.array(fileName) }),
    ...['', 'undefined', 'blob'].map((name) => [
      formData({ one: new File([], name), many: new File([], name) }),
      { one: none, many: [] },
    ]),
    [
      formData({ one: new File([], 'empty.txt'), many: new File(['x'], 'blob') }),
      { one: some('empty.txt'), many: ['blob'] },
    ],
  ),
  'a file input with no file clears nothing': onlyReads(
    fromForm(patch({ picture: D.nullable(fileName), any: D.nullable(D.unknown) })),
    ...['', 'undefined', 'blob'].map((name) => [
      formData({ picture: new File([], name), any: new File([], name) }),
      {},
    ]),
    ['picture=&any=', { any: none }],
  ),
  "a record's undefined is no field": reads(
    fromForm(patch({ bio, debug: flag, qty: D.array(D.optional(D.int)), a: patch({ bio }) })),
    [{ bio: undefined, debug: undefined, qty: undefined, a: { bio: undefined } }, {}],
    [{ bio: [], debug: [], qty: [], a: {} }, {}],
  ),
  "a server action's own names, under strict": reads(
    fromForm(D.strict(D.object({ a: D.int }))),
    [formData({ ...ACTION, a: '1' }), { a: 1 }],
    [{ ...ACTION, a: '1' }, { a: 1 }],
    [new URLSearchParams({ ...ACTION, a: '1' }), { a: 1 }],
    [formData({ $ACTION: 'x', a: '1' }), /unknown key/],
  ),
  "a server action's own names, under record": reads(fromForm(D.record(D.int)), [
    formData({ ...ACTION, a: '1' }),
    { a: 1 },
  ]),
  "a server action's name that is declared": reads(form({ $ACTION_KEY: D.string }), [
    formData(ACTION),
    { $ACTION_KEY: 'k0' },
  ]),

  'an empty field clears one of a patch': reads(
    fromForm(patch({ bio, age: D.oneOf(D.int, D.null), name: D.string })),
    ['bio=&age=&name=', { bio: none, age: null }],
    ['age=+', { age: null }],
    ['bio=a', { bio: some('a') }],
    ['', {}],
  ),
  'an empty field clears wherever null differs from absent': reads(
    form({ a: D.optionalKey(bio), b: D.optional(bio), c: D.record(bio) }),
    ['a=&b=&c.x=', { a: none, b: some(none), c: { x: none } }],
    ['', { b: none, c: {} }],
  ),
  'an empty field clears inside groups and rows': reads(
    fromForm(D.deepPartial(D.object({ a: D.object({ bio }), b: D.array(D.object({ bio })) }))),
    ['a.bio=&b[3].bio=', { a: { bio: none }, b: [{ bio: none }] }],
  ),
  'an optional group of empty fields is still absent': reads(
    form({
      a: D.optional(patch({ bio })),
      b: D.optionalKey(D.object({ street: D.string, bio: D.optionalKey(bio) })),
    }),
    ['a.bio=&b.street=&b.bio=', { a: none }],
  ),
  "an empty field clears only in the union's member that has it": reads(
    fromForm(
      D.oneOf(
        D.object({ kind: D.literal('a'), bio: D.optionalKey(bio) }),
        D.strict(D.object({ kind: D.literal('b') })),
      ),
    ),
    ['kind=a&bio=', { kind: 'a', bio: none }],
    ['kind=b&bio=', { kind: 'b' }],
  ),
  'an empty variable clears': reads(fromEnv(patch({ bio })), [{ bio: '' }, { bio: none }]),
  'an empty cell clears': reads(fromRow(patch({ bio })), [{ Bio: '' }, { bio: none }]),
  'a cleared field is written': writes(
    fromForm(patch({ bio, q: D.trim(D.string), other: D.object({ bio }) })),
    [{ bio: none }, 'bio='],
    [{ bio: none, q: '' }, 'bio=&q=+'],
    [{}, ''],
  ),

  'empty values of one name': reads(
    form({ qty: D.array(D.optional(D.int)) }),
    ['qty=&qty=', { qty: [none, none] }],
    ['qty[]=&qty[]=', { qty: [none, none] }],
    [{ qty: ['', ''] }, { qty: [none, none] }],
    ['qty=+&qty=1', { qty: [none, some(1)] }],
    ['qty=', { qty: [none] }],
    ['qty=+', { qty: [none] }],
    ['', { qty: [] }],
  ),
  'empty values of one name, in a group or an optional array': reads(
    form({
      a: D.object({ qty: D.array(D.withDefault(() => 0)(D.int)) }),
      b: D.optional(D.array(D.nullable(D.int))),
    }),
    ['a.qty=&a.qty=&b=&b=', { a: { qty: [0, 0] }, b: some([none, none]) }],
    ['b=', { a: { qty: [] }, b: none }],
  ),

  'names that nothing reads': reads(
    form({ q: D.optional(D.string) }),
    ['q=a&utm=1&utm.source=x', { q: some('a') }],
    ['q=a&x[][y]=1', { q: some('a') }],
    ['0=1', { q: none }],
    ['0[0]=1&1=2', { q: none }],
    ['q=a&q.b=1', CLASH],
    [`x${'.a'.repeat(40)}=1`, /limit/],
  ),
  'names that nothing reads, further in': reads(
    form({ a: D.array(D.object({ isOn: D.boolean })) }),
    ['a[0].x=1&a[0].x.y=2&a[1][0]=1', { a: [{ isOn: false }, { isOn: false }] }],
    ['a[0].isOn=1&a[0].isOn.y=2', CLASH],
  ),
  'names that nothing reads, beside bind': onlyReads(
    fromForm(D.bind('q', () => D.field('q', D.string))(D.Do)),
    ['q=a&utm=1&utm.source=x', { q: 'a' }],
    ['q=a&q.b=1', CLASH],
  ),
  'names that loose reads': reads(fromForm(D.loose(D.object({}))), ['utm=1&utm.source=x', CLASH]),

  'a whole number, as a number input sends it': reads(
    fromForm(D.field('n', D.int)),
    ...Object.entries({ '5.0': 5, '1e3': 1000, '-1.50E1': -15, '1000.000': 1000, '-0.0': 0 }).map(
      ([n, value]) => [{ n }, value],
    ),
    ['n=1.000', /no point, which could mark either decimals or thousands, got "1.000"/],
    ...['1.5', '1e-1', '1.00000000000000001', '1e99', '1e999999999', 'e1', '.'].map((n) => [
      { n },
      new RegExp(`decimal digits, got "${n}"$`),
    ]),
  ),
  'a whole number, for a bigint, an item and a member': reads(
    form({
      a: D.bigint,
      b: commaSeparated(D.int),
      c: D.oneOf(D.int, D.literal('all'), D.boolean, D.null),
    }),
    ['a=9007199254740993.0&b=1.0,1e1&c=2.0', { a: 9007199254740993n, b: [1, 10], c: 2 }],
  ),

  'a field of spaces': reads(
    form({ a: D.optional(address), b: D.withDefault(() => 1)(D.int), c: D.optionalKey(address) }),
    ['a=+&b=+&c=%09', { a: none, b: 1 }],
    ['a=+x', /^a: expected an email address/],
  ),
  'a field of spaces, for a wire format or in a group': reads(
    form({
      a: D.optional(D.intFromString),
      b: D.optional(D.dateFromIso),
      c: D.optional(D.object({ email: D.optional(address) })),
      d: D.array(D.optional(patch({ age: D.nullable(D.int) }))),
    }),
    ['a=+&b=+&c.email=+&d[0].age=+', { a: none, b: none, c: none, d: [none] }],
  ),
  'a field of spaces, where they count': reads(
    form({ a: D.optional(pipe(D.string, D.minLength(2))), b: address }),
    ['a=+&b=+', /^a: expected at least 2 characters, got " "\nb: expected an email address/],
  ),

  'an empty text that is trimmed is written': writes(search, [{ q: '', page: 1 }, 'q=+&page=1']),
  'each empty text is written as its own field needs': writes(
    form({
      q: D.trim(D.string),
      note: D.optional(D.trim(D.string)),
      tags: D.array(D.trim(D.string)),
      title: D.withDefault(() => '')(D.string),
    }),
    [{ q: '', note: some(''), tags: ['a', ''], title: '' }, 'q=+&note=+&tags=a&tags=+&title='],
  ),
  'a fallback is written as a text that is refused': writes(
    form({ a: D.withFallback(() => 0)(D.oneOf(D.min(1)(D.int), D.array(D.int))) }),
    [{ a: 0 }, 'a=%3F'],
  ),
  'what only text can say is written': writes(
    fromForm(D.allOf(D.record(D.optional(D.string)), D.object({ b: D.null, c: D.array(D.int) }))),
    [{ b: null, c: [] }, ''],
  ),
  'a field is cleared beside one that fails a check': {
    decoder: fromForm(patch({ bio, page: pipe(D.int, D.min(1)) })),
    check: (prepared) => {
      assert.equal(String(toEncoder(prepared)({ bio: none, page: 0 })), 'bio=&page=0')
    },
  },
  'a value that fails a check is written': {
    decoder: search,
    check: (prepared) => {
      assert.equal(String(toEncoder(prepared)({ q: 'a', page: 0 })), 'q=a&page=0')
      assert.equal(String(toEncoder(prepared)({ q: '', page: 0 })), 'q=&page=0')
    },
  },

  'no body': reads(
    form({ isOn: D.boolean, tags: D.array(D.string) }),
    [undefined, { isOn: false, tags: [] }],
    [null, /^expected FormData/],
  ),

  'a variable that is a JSON array': reads(
    fromEnv(D.field('A', D.array(D.string))),
    ...['["a","b"]', ' [ "a" ]', '[1, 2]', '[]'].map((A) => [{ A }, /^A: .* fromJson$/]),
    [{ A: '[::1],[::2]' }, ['[::1]', '[::2]']],
    [{ A: '[1]' }, ['[1]']],
  ),
  'items that look like a JSON array are written': writes(
    fromEnv(D.object({ A: D.array(D.string), B: D.array(D.fromJson(D.array(D.string))) })),
    [
      { A: ['["a"]'], B: [['a']] },
      { A: '["a"],', B: '["a"],' },
    ],
    [
      { A: ['a'], B: [['a']] },
      { A: 'a', B: '["a"]' },
    ],
  ),
  'an item that looks like a JSON array is no variable': onlyReads(
    fromEnv(D.object({ A: D.array(D.array(D.string)) })),
    [{ A: '["a"],b' }, { A: [['["a"]'], ['b']] }],
  ),
  'a variable that bind reads, where case is ignored': onlyReads(
    fromEnv(
      pipe(
        D.Do,
        D.bind('path', () => D.field('PATH', D.string)),
        D.bind('port', () => D.field('PORT', D.int)),
      ),
    ),
    [ignoringCase({ Path: 'C:', port: '80' }), { path: 'C:', port: 80 }],
    [{ Path: 'C:', port: '80' }, /^PATH: missing/],
  ),

  'a union reports the same member when another reads the variables again': refuses(
    fromEnv(D.oneOf(D.flatMap(() => D.string)(D.unknown), D.object({ A: D.int }))),
    {},
    'A: missing, expected a number',
  ),

  "what b9ff645's encoder wrote keeps its meaning": reads(
    form({
      a: D.oneOf(D.int, D.string),
      b: D.optional(D.trim(D.string)),
      c: D.withDefault(() => some(''))(bio),
      d: D.array(D.optional(bio)),
      e: D.oneOf(patch({ x: D.int }), D.array(D.string)),
      f: D.oneOf(D.object({ n: D.int }), D.object({ n: D.string })),
    }),
    [
      'a=5.0&b=+&c=&d[0]=&e[0]=x&f.n=1e3',
      { a: '5.0', b: some(''), c: some(''), d: [none], e: ['x'], f: { n: '1e3' } },
    ],
  ),
  'a member that takes anything gets the group as it was sent': reads(
    form({
      a: D.oneOf(D.record(D.int), D.unknown),
      b: D.oneOf(patch({ x: D.int }), D.unknown),
      c: D.oneOf(D.array(D.optional(D.int)), D.json),
    }),
    ['a.x=+&b[0]=y&c=+&c=1', { a: { x: ' ' }, b: ['y'], c: [' ', '1'] }],
  ),
  "a query keeps a name like a server action's": writes(fromForm(D.record(D.int)), [
    { $ACTION_KEY: 1 },
    '%24ACTION_KEY=1',
  ]),

  flag: reads(form({ debug: flag }), ['?debug', { debug: true }], ['', { debug: false }]),
  commaSeparated: writes(form({ ids: commaSeparated(D.int) }), [{ ids: [3, 4] }, 'ids=3%2C4']),
  'commaSeparated reads its items as a row does': reads(
    fromRow(D.object({ codes: commaSeparated(D.int) })),
    [{ Codes: '3, 4' }, { codes: [3, 4] }],
    [{ Codes: '1.23457E+11' }, /no exponent/],
  ),
  fromRow: refuses(
    fromRow(D.object({ count: D.int })),
    { '\ufeff COUNT': 'x' },
    'count: expected a whole number in decimal digits, got "x"',
  ),
}
