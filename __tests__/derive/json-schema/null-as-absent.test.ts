import fc from 'fast-check'
import * as D from 'fp-decode'
import { commaSeparated } from 'fp-decode/coerce'
import { compile } from 'fp-decode/compile'
import { toJsonSchema, toStandardJsonSchema, withJsonSchema } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { isJson, TARGETS, validatorOf } from '../../support/ajv.js'
import { cases } from '../../support/random.js'
import { runs } from '../../support/runs.js'

type Any = D.Decoder<unknown>

const profile = 'structured-output'

const forModel = (decoder: Any) => {
  const { validate, jsonSchema } = toStandardJsonSchema(decoder, { profile })['~standard']
  return {
    validate: (input: unknown) =>
      validate(input) as { value?: unknown; issues?: readonly D.Issue[] },
    offers: (input: unknown, target: (typeof TARGETS)[number] = 'draft-2020-12') =>
      validatorOf(jsonSchema.input({ target }), target)(input),
  }
}

const kinds = [
  ['optional', D.object({ a: D.optional(D.int) })],
  ['optionalKey', D.object({ a: D.optionalKey(D.int) })],
  ['partial', D.strict(D.partial(D.object({ a: D.int })))],
  ['an optional section', D.loose(D.object({ optional: { a: D.int } }))],
  ['withDefault', D.object({ a: D.withDefault(() => 7)(D.int) })],
  ['getOrElse', D.object({ a: D.getOrElse(() => 7)(D.optional(D.int)) })],
  ['a renamed field', D.renameKeys({ a: 'b' })(D.object({ a: D.optionalKey(D.int) }))],
  [
    'refineFields',
    pipe(
      D.object({ a: D.int }),
      D.refineFields(['a'], ({ a }) => a > 0, 'low'),
      D.partial,
    ),
  ],
  ['withJsonSchema', D.object({ a: D.optional(withJsonSchema({ type: 'integer' })(D.int)) })],
  ['a record of listed keys', D.record(D.literal('a'), D.int)],
] as [string, Any][]

const places: [string, (decoder: Any) => Any, (input: object) => unknown][] = [
  ['the root', (d) => d, (input) => input],
  ['compile', (d) => compile(D.array(d)), (input) => [input]],
  ['an optional field', (d) => D.object({ b: D.optional(d) }), (b) => ({ b })],
  ['a union', (d) => D.oneOf(D.object({ a: D.nullable(D.int), b: D.int }), d), (input) => input],
  [
    'allOf',
    (d) => D.allOf(D.object({ x: d }), D.oneOf(D.object({ b: D.int }), D.object({ c: D.int }))),
    (x) => ({ x, c: 1 }),
  ],
  ['recursion', (d) => D.recursive(() => D.annotate({ id: 'A' })(d)), (input) => input],
  [
    'steps',
    (d) =>
      pipe(
        D.unknown,
        D.compose(d),
        D.sensitive,
        D.map((value) => [value]),
      ),
    (input) => input,
  ],
]

describe.each(kinds)('%s', (_, kind) => {
  it.each(places)('takes null for absent in %s', (_, around, at) => {
    const decoder = around(kind)
    const { validate, offers } = forModel(decoder)
    const input = at(Object.freeze({ a: null }))
    expect(offers(input)).toBe(true)
    expect(validate(input)).toStrictEqual({ value: decoder.forceDecode(at({})) })
    expect(validate(at({ a: 1 }))).toStrictEqual({ value: decoder.forceDecode(at({ a: 1 })) })
    expect(decoder.is(input)).toBe(false)
  })

  it.each(TARGETS)('is offered null in %s, but not by toJsonSchema', (target) => {
    expect(forModel(kind).offers({ a: null }, target)).toBe(true)
    expect(validatorOf(toJsonSchema(kind, { profile, target }), target)({ a: null })).toBe(false)
    expect(toStandardJsonSchema(kind)['~standard'].validate({ a: null })).toHaveProperty('issues')
  })
})

it("doesn't let a member of a union take a later member's null", () => {
  const failure = D.object({ error: D.optional(D.string) })
  const { validate, offers } = forModel(
    D.field('a', D.oneOf(failure, D.object({ error: D.null, data: D.int }))),
  )
  const success = { error: null, data: 1 }
  expect([offers({ a: success }), offers({ a: { error: null } })]).toEqual([true, true])
  expect(validate({ a: success })).toEqual({ value: success })
  expect(validate({ a: { error: null } })).toEqual({ value: { error: none } })
})

it('leaves a null that means something, and one that is wrong', () => {
  const { validate } = forModel(
    D.object({ a: D.optionalKey(D.nullable(D.int)), b: D.optional(D.null), c: D.int }),
  )
  expect(validate({ a: null, b: null, c: 1 })).toEqual({ value: { a: none, b: some(null), c: 1 } })
  expect(validate({ c: null }).issues).toMatchObject([
    { path: ['c'], message: 'expected a number, got null' },
  ])
})

it.each([
  { type: ['string', 'null'] },
  { type: 'string', nullable: true },
  { enum: ['a', null] },
  { anyOf: [{ type: 'string' }, { const: null }] },
])('leaves a null that withJsonSchema allows: %j', (schema) => {
  const { validate } = forModel(D.object({ a: withJsonSchema(schema)(D.unknown) }))
  expect(validate({ a: null })).toStrictEqual({ value: { a: null } })
})

it('reads null in place of a commaSeparated, and offers none inside one', () => {
  const item = D.object({ b: D.optional(D.int) })
  const { validate, offers } = forModel(D.object({ a: D.optional(commaSeparated(item)) }))
  expect([null, [{ b: 1 }], [{ b: null }]].map((a) => offers({ a }))).toEqual([true, true, false])
  expect(validate({ a: null })).toEqual({ value: { a: none } })
  expect(validate({ a: [{ b: 1 }] })).toEqual({ value: { a: some([{ b: some(1) }]) } })
})

it('offers no null under keepInput, whose value would have it', () => {
  const { validate, offers } = forModel(D.keepInput(D.object({ a: D.optional(D.int) })))
  expect([offers({ a: 1 }), offers({ a: null })]).toEqual([true, false])
  expect(validate({ a: null })).toHaveProperty('issues')
})

it("keeps a union's errors, and reads an optional tag", () => {
  const decoder = D.oneOf(
    D.object({ kind: D.optionalKey(D.literal('room')), floor: D.int }),
    D.object({ kind: D.literal('call'), link: D.string, pin: D.optional(D.sensitive(D.int)) }),
  )
  const { validate } = forModel(decoder)
  expect(validate({ kind: null, floor: 1 })).toStrictEqual({ value: { floor: 1 } })
  const wrong = { kind: 'call', link: 1, pin: 'hunter2' }
  expect(validate(wrong)).toEqual(decoder['~standard'].validate(wrong))
  expect(JSON.stringify(validate(wrong))).not.toContain('hunter2')
})

it('lets null end a recursion, and keeps its limit', () => {
  const list: Any = D.object({ next: D.optional(D.recursive(() => list)) })
  const { validate, offers } = forModel(list)
  expect(offers({ next: { next: null } })).toBe(true)
  expect(validate({ next: { next: null } })).toEqual({ value: { next: some({ next: none }) } })
  const cycle: Record<string, unknown> = {}
  cycle.next = cycle
  expect(validate(cycle).issues).toMatchObject([{ code: 'limit' }])
})

it('reports a getter that throws', () => {
  const input = Object.defineProperty({}, 'a', { get: () => JSON.parse('') })
  expect(forModel(kinds[0][1]).validate(input).issues).toMatchObject([{ code: 'thrown' }])
})

/** Each copy of the value that has null at one place. */
const withOneNull = (value: unknown): unknown[] => {
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, part]) =>
    [null, ...withOneNull(part)].map((other) =>
      Array.isArray(value)
        ? Object.assign([...value], { [key]: other })
        : { ...value, [key]: other },
    ),
  )
}

it('validates all that it offers, for random decoders', () => {
  let offered = 0
  fc.assert(
    fc.property(cases('exact'), ([sample, inputs]) => {
      const decoder = D.object({ a: D.optionalKey(sample.decoder) })
      const { validate, jsonSchema } = toStandardJsonSchema(decoder, { profile })['~standard']
      const schema = E.tryCatch(() => jsonSchema.input({ target: 'draft-2020-12' }), String)
      if (E.isLeft(schema)) return expect(schema.left).toMatch(/structured-output: at /)
      const all = inputs.map((a) => ({ a })).filter(isJson)
      for (const input of [...all, ...all.flatMap(withOneNull)].filter(validatorOf(schema.right))) {
        expect([input, validate(input)]).toEqual([input, { value: expect.anything() }])
        if (!decoder.is(input)) offered++
      }
    }),
    { numRuns: runs(1) },
  )
  expect(offered).toBeGreaterThan(0)
})
