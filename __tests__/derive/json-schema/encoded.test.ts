import fc from 'fast-check'
import * as D from 'fp-decode'
import { commaSeparated, flag } from 'fp-decode/coerce'
import { toEncoder, withEncoder } from 'fp-decode/encode'
import { toJsonSchema, toOpenApiSchemas, toStandardJsonSchema } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { isJson, TARGETS, validatorOf } from '../../support/ajv.js'
import { cases } from '../../support/random.js'
import { build } from '../../support/random/recipe.js'
import { runs } from '../../support/runs.js'

type Any = D.Decoder<unknown>

const profile = 'encoded'
const dateTime = { type: 'string', format: 'date-time' }

const body = (decoder: Any) => {
  const { $schema: _, ...rest } = toJsonSchema(decoder, { profile })
  return rest
}

const expectToFit = (decoder: Any, input: unknown) => {
  const written = toEncoder(decoder)(decoder.forceDecode(input))
  for (const target of TARGETS) {
    const fits = validatorOf(toJsonSchema(decoder, { profile, target }), target)
    expect([written, fits(written)]).toEqual([written, true])
  }
}

it('names a format without its pattern', () => {
  expect(body(D.dateFromIso)).toEqual(dateTime)
  expect(body(D.compose(D.dateFromIso)(D.string))).toEqual(dateTime)
  expect(body(D.uuid)).toEqual({ type: 'string', format: 'uuid' })
  expect(body(pipe(D.ipv4, D.pattern(/^10/)))).toEqual({
    type: 'string',
    format: 'ipv4',
    pattern: '^10',
  })
})

it.each([
  ['a default', true, D.withDefault(() => 20)(D.int)],
  [
    'a default that is encoded',
    true,
    D.withDefault(() => ({ n: 1 }))(D.object({ n: D.intFromString })),
  ],
  ['a default that is computed', true, D.withDefault(() => new Date(0))(D.dateFromIso)],
  [
    'a default and a check',
    true,
    pipe(
      D.int,
      D.withDefault(() => 1),
      D.min(0),
    ),
  ],
  ['getOrElse', true, D.getOrElse(() => '')(D.optional(D.string))],
  [
    'a default that passes a refine',
    true,
    pipe(
      D.intFromString,
      D.refine((n) => n > 0, 'low'),
      D.withDefault(() => 1),
    ),
  ],
  [
    'a default that fails a refine',
    false,
    pipe(
      D.int,
      D.refine((n) => n > 0, 'low'),
      D.withDefault(() => 0),
    ),
  ],
  ['a default that lacks a field', false, D.withDefault(() => ({}))(D.object({ n: D.int }))],
  [
    'a default that an inverse rounds',
    false,
    pipe(
      D.numberFromString,
      withEncoder((n) => n.toFixed(1)),
      D.withDefault(() => 0.25),
    ),
  ],
  ['an empty array for a default', true, D.withDefault(() => [])(D.array(D.dateFromIso))],
  ['getOrElse of null', true, D.getOrElse(() => null)(D.nullish(D.string))],
  ['nullish', true, D.nullish(D.string)],
  ['optional', false, D.optional(D.string)],
  ['optionalKey', false, D.optionalKey(D.string)],
  ['a default of null', false, D.withDefault(() => null)(D.string)],
  ['a default of undefined', false, D.withDefault(() => undefined)(D.string)],
  ['a default that fails a check', false, D.withDefault(() => '')(D.email)],
  ['a default under keepInput', false, D.keepInput(D.withDefault(() => 1)(D.int))],
] as [string, boolean, Any][])('a field with %s is always written: %s', (_, isWritten, a) => {
  const decoder = D.object({ a })
  expect(body(decoder).required).toEqual(isWritten ? ['a'] : undefined)
  expect('a' in toEncoder(decoder)(decoder.forceDecode({}))).toBe(isWritten)
  expectToFit(decoder, {})
})

it.each([
  ['uri', D.uri, 'postgres://db/app', { type: 'string', format: 'uri' }],
  ['localTime', D.localTime, '09:30', { type: 'string', pattern: expect.any(String) }],
  [
    'localDateTime',
    D.localDateTime,
    '2024-02-29T09:30',
    { type: 'string', pattern: expect.any(String) },
  ],
  ['flag', flag, true, { type: 'boolean' }],
  ['commaSeparated', D.minLength(2)(commaSeparated(D.int)), [3, 4], { type: 'string' }],
  ['an empty commaSeparated', commaSeparated(D.int), [], { type: 'string' }],
  [
    'withRest',
    D.withRest(D.dateFromIso)(D.object({})),
    { at: '2024-02-29' },
    { type: 'object', additionalProperties: dateTime },
  ],
] as [string, Any, unknown, object][])('describes a field of %s', (_, a, input, schema) => {
  expect(body(D.object({ a }))).toEqual({
    type: 'object',
    properties: { a: schema },
    required: ['a'],
  })
  expectToFit(D.object({ a }), { a: input })
})

it('allows for a fallback that is written as an input that fails', () => {
  expectToFit(D.object({ a: D.withFallback(() => null)(D.dateFromIso) }), { a: 1 })
})

it("doesn't call a default that is no literal", () => {
  let calls = 0
  body(D.object({ id: D.withDefault(() => ++calls)(D.int) }))
  expect(calls).toBe(0)
})

describe.each([
  ['trim', D.trim],
  ['toLowerCase', D.toLowerCase],
  ['toUpperCase', D.toUpperCase],
  ['normalizeNewlines', D.normalizeNewlines],
])('%s', (_, cleanUp) => {
  it('keeps the checks after it', () => {
    const name = pipe(D.string, cleanUp, D.minLength(1), D.maxLength(9))
    expect(body(name)).toEqual({ type: 'string', minLength: 1, maxLength: 9 })
    expect(body(pipe(D.string, D.trim, cleanUp, D.compose(D.email)))).toEqual(body(D.email))
    expect(toJsonSchema(name)).not.toHaveProperty('minLength')
  })

  it('keeps only a format from before it, since it may undo a check', () => {
    const text = ' ß\r\nİ '
    expectToFit(pipe(D.string, D.minLength(6), D.maxLength(6), cleanUp), text)
    expectToFit(cleanUp(D.literal(text)), text)
    expect(body(cleanUp(D.email))).toEqual({ type: 'string', format: 'email' })
  })
})

it.each([
  ['withEncoder', withEncoder((at: Date) => at.toISOString().slice(0, 10))(D.dateFromIso)],
  ['keepInput', D.keepInput(D.dateFromIso)],
  ['a union that reads the usual text first', D.oneOf(D.isoDateTime, D.dateFromIso)],
  ['a check before compose', D.compose(D.dateFromIso)(D.isoDate)],
] as [string, Any][])('allows for another spelling under %s', (_, decoder) => {
  expectToFit(decoder, '2024-02-29')
})

it('reaches through allOf, unions and recursion', () => {
  const post: Any = D.allOf(
    D.object({ at: D.dateFromIso, replies: D.array(D.recursive(() => post)) }),
    D.oneOf(D.object({ seen: D.dateFromIso }), D.object({ gone: D.boolean })),
  )
  expect(JSON.stringify(body(post))).not.toContain('pattern')
  const reply = { at: '2024-02-29', seen: '2024-03-01', replies: [] }
  expectToFit(post, { ...reply, replies: [reply] })
})

it('is for OpenAPI, and for both sides of a Standard JSON Schema', () => {
  for (const version of ['3.0', '3.1'] as const)
    expect(toOpenApiSchemas({ At: D.dateFromIso }, { version, profile })).toEqual({ At: dateTime })
  expect(() => toOpenApiSchemas({}, { version: '3.1', profile: 'x' as never })).toThrow(
    /profile: pass/,
  )
  const { input, output } = toStandardJsonSchema(D.dateFromIso, { profile })['~standard'].jsonSchema
  expect([input, output].map((side) => side({ target: 'openapi-3.0' }))).toEqual([
    dateTime,
    dateTime,
  ])
})

it('shows no example of a secret', () => {
  const token = pipe(D.string, D.annotate({ examples: ['hunter2'] }), D.trim, D.sensitive)
  expect(JSON.stringify(body(D.object({ token })))).not.toContain('hunter2')
})

/** The recipes' defaults are spies. As literals, the profile can see that their decoders don't give them. */
const withLiteralDefaults = {
  ...D,
  withEncoder,
  withDefault: () => D.withDefault(() => 'default'),
  getOrElse: () => D.getOrElse(() => 'else'),
} as unknown as typeof D

it('is met by what the encoders of random decoders write', () => {
  let checked = 0
  fc.assert(
    fc.property(cases('encodable'), fc.constantFrom(...TARGETS), ([{ recipe }, inputs], target) => {
      const decoder = build(withLiteralDefaults, recipe, () => {})
      const fits = validatorOf(toJsonSchema(decoder, { profile, target }), target)
      const encode = E.tryCatchK(toEncoder(decoder), String)
      for (const input of inputs.filter(isJson)) {
        const written = pipe(decoder(input), E.chainW(encode))
        if (E.isLeft(written) || !isJson(written.right)) continue
        expect([written.right, fits(written.right)]).toEqual([written.right, true])
        checked++
      }
    }),
    { numRuns: runs(2) },
  )
  expect(checked).toBeGreaterThan(runs(2))
})
