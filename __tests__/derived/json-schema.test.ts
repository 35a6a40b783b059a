import webhooks from '@octokit/webhooks-examples'
import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toJsonSchema, toStandardJsonSchema, withJsonSchema } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { event } from '../../docs/examples/github.js'
import { isJson, oracle, TARGETS, validatorOf } from '../support/ajv.js'
import { nest } from '../support/check.js'
import { cases } from '../support/random.js'

type Any = D.Decoder<unknown>

const body = (decoder: D.Decode<unknown>) => {
  const { $schema: _, ...rest } = toJsonSchema(decoder)
  return rest
}

/** The inputs must include good and bad ones, or the agreement would prove little. */
const agrees = (
  decoder: Any,
  inputs: unknown[],
  targets: readonly (typeof TARGETS)[number][] = TARGETS,
) => {
  const verdicts = inputs.map((input) => decoder.is(input))
  expect(new Set(verdicts).size).toBe(2)
  for (const target of targets) expect(inputs.map(oracle(decoder, target))).toEqual(verdicts)
}

it('carries checks and annotations over', () => {
  const user = D.object({
    name: pipe(
      D.string,
      D.minLength(1),
      D.minLength(2),
      D.maxLength(9),
      D.annotate({ title: 'Name', examples: ['Al'] }),
    ),
    score: D.optional(pipe(D.number, D.min(0), D.multipleOf(0.5))),
    tags: D.nonEmptyArray(D.literalUnion('a', 'b')),
  })
  expect(
    body(pipe(user, D.annotate({ description: 'A user', 'x-owner': 'core' }), D.strict)),
  ).toEqual({
    type: 'object',
    description: 'A user',
    'x-owner': 'core',
    properties: {
      name: { type: 'string', minLength: 2, maxLength: 9, title: 'Name', examples: ['Al'] },
      score: { type: 'number', minimum: 0, multipleOf: 0.5 },
      tags: { type: 'array', items: { type: 'string', enum: ['a', 'b'] }, minItems: 1 },
    },
    required: ['name', 'tags'],
    additionalProperties: false,
  })
  expect(body(D.email)).toMatchObject({ format: 'email' })
})

it('writes OpenAPI 3.0 in its own words', () => {
  const decoder = D.object({
    a: D.nullable(pipe(D.string, D.annotate({ examples: ['x'] }))),
    b: D.literal(1),
  })
  expect(toJsonSchema(decoder, { target: 'openapi-3.0' }).properties).toEqual({
    a: { type: 'string', example: 'x', nullable: true },
    b: { type: 'number', enum: [1] },
  })
  expect(() => toJsonSchema(decoder, { target: 'draft-04' as never })).toThrow(TypeError)
})

describe('definitions', () => {
  const name = pipe(D.string, D.annotate({ id: 'a/b~c d', title: 'Name' }))

  it('are made of named parts, once each', () => {
    const $ref = '#/$defs/a~1b~0c%20d'
    const decoder = D.object({ a: name, b: pipe(name, D.annotate({ description: 'B' })) })
    expect(body(decoder)).toMatchObject({
      properties: { a: { $ref }, b: { $ref, description: 'B' } },
    })
    expect(body(decoder).$defs).toEqual({ 'a/b~c d': { type: 'string', title: 'Name' } })
    expect(body(name)).toEqual({ type: 'string', title: 'Name' })
    agrees(D.array(D.nullable(pipe(name, D.minLength(2)))), [['ab', null], ['a'], [1]])
  })

  it('keep apart two parts with one id', () => {
    const [a, b] = [D.string, D.int].map((part: Any) => D.annotate({ id: '__proto__' })(part))
    agrees(D.object({ a, b }), [
      { a: '', b: 1 },
      { a: '', b: '' },
    ])
  })

  const inputs = [nest(9, [], (inner) => [inner]), nest(9, [1], (inner) => [inner])]

  it('are made of recursion', () => {
    const list: Any = pipe(D.array(D.recursive(() => list)), D.annotate({ id: 'List' }))
    const schema = { type: 'array', items: { $ref: '#/$defs/List' } }
    expect(body(list)).toEqual({ ...schema, $defs: { List: schema } })
    const even: Any = D.array(D.recursive(() => D.array(even)))
    agrees(even, inputs)
  })

  it("are made of a factory's levels where those are alike or end, and widen where not", () => {
    const factory = (): Any => D.array(D.oneOf(D.recursive(factory), D.recursive(factory)))
    agrees(factory(), inputs)
    const countdown = (n: number): Any => (n ? D.array(D.recursive(() => countdown(n - 1))) : D.int)
    agrees(countdown(10), [inputs[1], nest(9, [''], (inner) => [inner])])
    const growing = (n: number): Any => D.maxLength(n)(D.array(D.recursive(() => growing(n + 1))))
    expect([inputs[0], [[], []]].map(oracle(growing(1)))).toEqual([true, false])
  })
})

describe('Ajv agrees', () => {
  it('on tuples', () => {
    const inputs = [[], [1], [1, 'x'], ['x']]
    for (const tuple of [D.tuple(D.int), D.strict(D.tuple(D.int))])
      agrees(tuple, inputs, TARGETS.slice(0, 2))
  })

  it('on allOf of strict objects', () => {
    const only = (key: string) =>
      pipe(D.object({ [key]: D.int }), D.strict, D.annotate({ id: key }))
    const inputs = [{ a: 1, b: 2 }, { a: 1 }, { a: 1, b: 2, c: 3 }]
    agrees(
      D.object({ one: D.optional(only('a')), both: D.allOf(only('a'), only('b')) }),
      inputs.map((both) => ({ both })),
    )
  })

  it('on real webhooks', () => {
    agrees(
      event,
      webhooks.flatMap(({ examples }): unknown[] => examples),
    )
  })

  it('on near-dates', () => {
    const validate = oracle(D.dateFromIso)
    const date = fc.stringMatching(
      /^([+-](00|01|26))?(1900|2000|202[345]|0000)-(0[0-4]|1[23])-(0[01]|2[89]|3[0-2])$/,
    )
    const time = fc.stringMatching(
      /^([Tt ](00|2[34]):(59|60)(:(00|60)([.,]1{0,4})?)? ?(Z|[+-](05|24)(:?(30|60))?)?)?(\[!?(UTC|a=b)\]){0,2} ?$/,
    )
    fc.assert(
      fc.property(date, time, (day, rest) =>
        expect(validate(day + rest)).toBe(D.dateFromIso.is(day + rest)),
      ),
      { numRuns: 5000 },
    )
  })
})

it.each([
  [
    'a check after a transform',
    pipe(
      D.string,
      D.map((text) => text.trim()),
      D.maxLength(1),
    ),
    ' a ',
  ],
  ['a check on a cropped tuple', pipe(D.tuple(D.int), D.maxLength(1)), [1, 2]],
  ['a decimal step', pipe(D.number, D.multipleOf(0.1)), 0.3],
  ['a flag', D.regex(/^a$/i), 'A'],
  ['UTF-16 units', D.regex(/^.{2}$/), '😀'],
  // eslint-disable-next-line no-useless-escape
  ['a lax escape', D.regex(/^\_$/), '_'],
  ['a URL that is no URI', D.url, 'https://bücher.ch/ü'],
] as [string, Any, unknown][])('is not narrower for %s', (_, decoder, input) => {
  expect([
    decoder.is(input),
    ...TARGETS.map((target) => oracle(decoder, target)(input)),
  ]).not.toContain(false)
})

it("takes a user's schema for what it can't see into", () => {
  expect(body(E.right)).toEqual({})
  const told = pipe(E.right, withJsonSchema({ type: 'string' }), D.annotate({ title: 'Told' }))
  expect(body(D.array(told)).items).toEqual({ type: 'string', title: 'Told' })
})

describe('toStandardJsonSchema', () => {
  const decoder = pipe(
    D.object({ a_b: D.nullable(D.numberFromString) }),
    D.renameKeys({ a_b: 'ab' }),
  )
  const standard = toStandardJsonSchema(decoder)['~standard']

  it('implements the specification', () => {
    expectTypeOf(toStandardJsonSchema(decoder)).toExtend<
      StandardJSONSchemaV1<D.Input<typeof decoder>, D.Output<typeof decoder>>
    >()
    expect(standard.validate({ a_b: null })).toEqual({ value: { ab: { _tag: 'None' } } })
    expect(standard.jsonSchema.input({ target: 'draft-07' })).toEqual(
      toJsonSchema(decoder, { target: 'draft-07' }),
    )
    expect(() => standard.jsonSchema.output({ target: 'toString' })).toThrow(TypeError)
    const validate = validatorOf(standard.jsonSchema.output({ target: 'draft-2020-12' }))
    expect([1, '1'].map((value) => validate({ ab: { _tag: 'Some', value } }))).toEqual([
      true,
      false,
    ])
  })

  it('admits a default that its decoder would refuse', () => {
    const tags = pipe(
      D.nonEmptyArray(D.string),
      D.withDefault(() => []),
    )
    const { jsonSchema } = toStandardJsonSchema(D.allOf(D.record(D.string), D.object({ tags })))[
      '~standard'
    ]
    const validate = validatorOf(jsonSchema.output({ target: 'draft-2020-12' }))
    expect([[], ['a'], [1]].map((value) => validate({ tags: value }))).toEqual([true, true, false])
  })

  it('describes the output of random decoders', () => {
    fc.assert(
      fc.property(
        cases('derivable'),
        fc.constantFrom(...TARGETS),
        ([{ decoder }, inputs], target) => {
          const validate = validatorOf(
            toStandardJsonSchema(decoder)['~standard'].jsonSchema.output({ target }),
            target,
          )
          const values = inputs.filter(decoder.is).map(decoder.forceDecode)
          expect(values.filter((value) => isJson(value) && !validate(value))).toEqual([])
        },
      ),
    )
  })
})
