import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import { toJsonSchema, toOpenApiSchemas, toStandardJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { oracle, TARGETS, validatorOf } from '../../support/ajv.js'

type Any = D.Decoder<unknown>
type Profile = 'request' | 'encoded' | 'structured-output'

const body = (decoder: Any, profile?: Profile) => {
  const { $schema: _, ...rest } = toJsonSchema(decoder, { profile })
  return rest
}

const counts = D.record(D.int)
const halves = { getOption: O.fromPredicate((n: number) => n < 9), reverseGet: (n: number) => n }

it.each<[string, Any, unknown, unknown]>([
  ['defined', D.object({ a: D.defined }), { a: null }, {}],
  ['decimal', D.decimal, '-0.50', '1e3'],
  ['prism', pipe(D.int, D.prism(halves, 'no')), 1, '1'],
  ['camelCaseKeys', D.camelCaseKeys(D.object({ user_id: D.int })), { user_id: 1 }, { userId: 1 }],
  ['unique', D.unique(D.array(D.object({ n: D.int }))), [{ n: 1 }, { n: 2 }], [{ n: 1 }, { n: 1 }]],
  [
    'uniqueBy',
    pipe(
      D.array(D.string),
      D.uniqueBy((text) => text.length),
    ),
    ['a', ''],
    ['a', 'a'],
  ],
  ['minKeys', pipe(counts, D.minKeys(1), D.minKeys(2)), { a: 1, b: 2 }, { a: 1 }],
  ['maxKeys', pipe(counts, D.withMessage('no'), D.maxKeys(1)), { a: 1 }, { a: 1, b: 2 }],
  ['minKeys after partial', pipe(D.object({ a: D.int }), D.partial, D.minKeys(1)), { a: 1 }, {}],
  ['maxKeys after loose', pipe(D.object({}), D.loose, D.maxKeys(0)), {}, { a: 1 }],
  ['an extensible enum', D.extensible(D.literalUnion('a', 'b')), 'c', 1],
  ['an extensible union', D.extensible(D.object({ type: D.literal('a') })), { type: 'b' }, {}],
  ['lenientArray', D.lenientArray(D.int), [1, 'two'], {}],
])('Ajv agrees with %s', (_, decoder, good, bad) => {
  for (const judge of [decoder.is, ...TARGETS.map((target) => oracle(decoder, target))])
    expect([good, bad].map((input) => judge(input))).toEqual([true, false])
  const { output } = toStandardJsonSchema(decoder)['~standard'].jsonSchema
  const value = decoder.forceDecode(good)
  for (const target of TARGETS) {
    const encoded = toJsonSchema(decoder, { target, profile: 'encoded' })
    expect(validatorOf(encoded, target)(toEncoder(decoder)(value))).toBe(true)
    expect(validatorOf(output({ target }), target)(value)).toBe(true)
  }
})

let id = 0

it.each<[string, Any, unknown]>([
  [
    'a default makes ids',
    D.unique(D.array(D.object({ id: D.withDefault(() => id++)(D.int) }))),
    [{}, {}],
  ],
  ['a map does', D.unique(D.array(D.map(() => id++)(D.int))), [1, 1]],
  [
    'the order of keys counts',
    D.unique(D.array(D.keyValuePairs(D.int))),
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
  ],
  ['a tuple crops', D.unique(D.tuple(D.int)), [1, 1]],
  ['an object drops keys', D.maxKeys(1)(D.object({ a: D.int })), { a: 1, b: 2 }],
  ['an object adds None', D.minKeys(1)(D.object({ a: D.optional(D.int) })), {}],
])('the schema leaves a check out where %s', (_, decoder, input) =>
  expect([decoder.is(input), oracle(decoder)(input)]).toEqual([true, true]),
)

it('gives a model no keyword for unique or minKeys, as no provider lists one', () => {
  const tags = pipe(D.array(D.string), D.unique, D.minLength(1))
  const decoder = pipe(D.object({ tags }), D.minKeys(1))
  expect(JSON.stringify(body(decoder))).toMatch(/uniqueItems.*minProperties/)
  expect(body(decoder, 'structured-output')).toEqual(
    body(D.object({ tags: D.minLength(1)(D.array(D.string)) }), 'structured-output'),
  )
})

const created = D.object({ type: D.literal('created'), note: D.optional(D.string) })
const deleted = D.object({ type: D.literal('deleted') })
const event = D.oneOf(created, deleted)

describe.each<Profile>(['request', 'structured-output'])('under %s', (profile) => {
  it('a sender is shown only the listed cases', () => {
    for (const listed of [event, D.recursive(() => event), D.literalUnion('a', 'b')] as Any[])
      expect(body(D.extensible(listed), profile)).toEqual(body(listed, profile))
  })

  it('a sender is shown only good items', () =>
    expect(body(D.lenientArray(event), profile)).toEqual(body(D.array(event), profile)))
})

it('the encoder of lenientArray writes only good items', () =>
  expect(body(D.lenientArray(D.dateFromIso), 'encoded')).toEqual(
    body(D.array(D.dateFromIso), 'encoded'),
  ))

it("a model's null is an absent key inside both", () => {
  const schema = toStandardJsonSchema(D.lenientArray(D.extensible(event)), {
    profile: 'structured-output',
  })
  const items = [{ _tag: 'Right', right: { type: 'created', note: O.none } }]
  expect(schema['~standard'].validate([{ type: 'created', note: null }, 1])).toMatchObject({
    value: { items, skipped: [1] },
  })
})

it('an extensible union keeps its discriminator in a request', () => {
  const decoders = { Event: D.extensible(event), Created: created, Deleted: deleted }
  expect(toOpenApiSchemas(decoders, { version: '3.1', profile: 'request' }).Event).toMatchObject({
    discriminator: { propertyName: 'type' },
  })
})
