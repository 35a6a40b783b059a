import fc from 'fast-check'
import * as D from 'fp-decode'
import { commaSeparated } from 'fp-decode/coerce'
import { toInputArbitrary } from 'fp-decode/arbitrary'
import { toJsonSchema, toStandardJsonSchema, withJsonSchema } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { isJson, TARGETS, validatorOf } from '../../support/ajv.js'
import { cases } from '../../support/random.js'
import { runs } from '../../support/runs.js'

type Any = D.Decoder<unknown>

const profile = 'structured-output'
const closed = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})
const string = { type: 'string' }

it('closes every object, and requires every key that can be there', () => {
  const decoder = D.allOf(
    pipe(D.object({ at: D.dateFromIso, note: D.nullish(D.string) }), D.strict, D.withMessage('no')),
    D.object({
      title: D.optional(D.string),
      tone: pipe(
        D.string,
        D.withDefault(() => 'plain'),
      ),
      mood: pipe(
        D.string,
        D.withFallback(() => ''),
      ),
      gone: D.optional(D.never),
      more: D.loose(D.object({ a: D.string })),
      names: D.record(D.literalUnion('en', 'fr'), D.string),
      pair: D.tuple(D.string, D.string),
      own: pipe(D.unknown, withJsonSchema({ type: 'object', properties: { a: string } })),
    }),
  )
  expect(toJsonSchema(decoder, { profile })).toEqual({
    $schema: expect.any(String),
    ...closed({
      at: { type: 'string', format: 'date-time' },
      note: { anyOf: [string, { type: 'null' }] },
      title: string,
      tone: string,
      mood: string,
      more: closed({ a: string }),
      names: closed({ en: string, fr: string }),
      pair: { type: 'array', items: string, minItems: 2, maxItems: 2 },
      own: closed({ a: string }),
    }),
  })
})

it.each(TARGETS)('has no keyword beside a reference, and no allOf around one, in %s', (target) => {
  const name = D.annotate({ id: 'Name' })(D.string)
  const decoder = D.object({ name: D.annotate({ description: 'Given' })(name) })
  expect(toJsonSchema(decoder, { profile, target }).properties).toEqual({
    name: { anyOf: [{ $ref: expect.stringMatching(/\/Name$/) }], description: 'Given' },
  })
})

it.each(TARGETS)('has enum in place of const, in %s', (target) => {
  const decoder = D.object({
    const: D.literal('a'),
    own: withJsonSchema(Object.freeze({ const: 1 }))(D.unknown),
  })
  expect(toJsonSchema(decoder, { profile, target }).properties).toEqual({
    const: { type: 'string', enum: ['a'] },
    own: { enum: [1] },
  })
})

it('asks for an array in place of commaSeparated, and gives uri by its pattern', () => {
  const decoder = D.object({ ids: D.minLength(1)(commaSeparated(D.int)), at: D.uri })
  expect(toJsonSchema(decoder, { profile }).properties).toEqual({
    ids: { type: 'array', items: { type: 'integer' }, minItems: 1 },
    at: { type: 'string', pattern: expect.any(String) },
  })
  expect(decoder.is({ ids: [1], at: 'a:b' })).toBe(true)
})

it("has the user's bounds, and none that a built-in decoder brings", () => {
  const builtIn = Object.values(D).filter((one) => 'forceDecode' in Object(one)) as Any[]
  const printed = builtIn.flatMap((decoder) => {
    const schema = E.tryCatch(() => toJsonSchema(decoder, { profile }), String)
    return E.isRight(schema) ? Object.keys(schema.right) : []
  })
  expect(printed).toContain('format')
  expect(printed.filter((keyword) => /^(min|max|exclusive)/.test(keyword))).toEqual([])
  const decoder = D.object({ n: pipe(D.int, D.min(1)), to: pipe(D.email, D.maxLength(300)) })
  expect(toJsonSchema(decoder, { profile }).properties).toEqual({
    n: { type: 'integer', minimum: 1 },
    to: expect.objectContaining({ format: 'email', maxLength: 300 }),
  })
})

it('gives a format that the providers know with no pattern beside it', () => {
  const { email, hostname, ipv4, ipv6, uuid } = D
  const dates = { date: D.isoDate, time: D.isoTime, 'date-time': D.isoDateTime }
  const formats = { email, hostname, ipv4, ipv6, uuid, duration: D.isoDuration, ...dates }
  for (const [format, a] of Object.entries(formats))
    expect(toJsonSchema(D.object({ a }), { profile }).properties).toEqual({
      a: { type: 'string', format },
    })
  expect(toJsonSchema(pipe(D.email, D.pattern(/org$/)), { profile })).toMatchObject({
    format: 'email',
    pattern: 'org$',
  })
})

const chain = (link: (next: Any) => Any): Any => {
  const node: Any = D.object({ next: link(D.recursive(() => node)) })
  return node
}

it.each([
  [D.unknown, /at a\[\].b, no JSON type is known: .*withJsonSchema/],
  [D.json, /at a\[\].b, no JSON type/],
  [D.date, /at a\[\].b, no JSON type/],
  [D.annotate({ id: 'Named' })(D.object({ c: E.right })), /at a\[\].b.c, no JSON type/],
  [D.record(D.int), /at a\[\].b, the keys can't be listed/],
  [D.tuple(D.int, D.string), /at a\[\].b, a tuple's items differ/],
  [pipe(D.regex(/a/), D.pattern(/b/)), /at a\[\].b, .*two patterns/],
  [D.array(D.never), /at a\[\].b\[\], nothing is accepted/],
  [chain(D.optional), /at a\[\].b, the recursion has no end .*nullable/],
  [chain(D.nonEmptyArray), /recursion has no end/],
] as [Any, RegExp][])('refuses what it cannot say, with its place (%#)', (b, message) => {
  const derive = () => toJsonSchema(D.object({ a: D.array(D.object({ b })) }), { profile })
  expect(derive).toThrow(message)
  expect(derive).toThrow(TypeError)
})

it('takes recursion that can end', () => {
  for (const target of TARGETS) {
    const [list, tree] = [D.nullish, D.array].map((link) =>
      validatorOf(toJsonSchema(chain(link), { profile, target }), target),
    )
    expect([{ next: { next: null } }, { next: {} }].map(list)).toEqual([true, false])
    expect([{ next: [{ next: [] }] }, { next: [{ next: [], a: 1 }] }].map(tree)).toEqual([
      true,
      false,
    ])
  }
})

it('is for the input of a Standard JSON Schema', () => {
  const decoder = D.object({ a: D.nullish(D.string) })
  const [narrow, plain] = [{ profile } as const, {}].map(
    (options) => toStandardJsonSchema(decoder, options)['~standard'].jsonSchema,
  )
  const target = 'draft-07'
  expect(narrow.input({ target })).toEqual(toJsonSchema(decoder, { target, profile }))
  expect(narrow.output({ target })).toEqual(plain.output({ target }))
  for (const derive of [toJsonSchema, toStandardJsonSchema]) {
    expect(() => derive(decoder, { profile: 'strict' as never })).toThrow(/profile: pass/)
  }
})

it('keeps its rules for random decoders, and lets by only what they accept', () => {
  let passed = 0
  fc.assert(
    fc.property(cases('exact'), fc.nat(), ([{ decoder }, inputs], seed) => {
      const schema = E.tryCatch(() => toJsonSchema(decoder, { profile }), String)
      if (E.isLeft(schema)) return expect(schema.left).toMatch(/structured-output: at /)
      JSON.stringify(schema.right, (key, part) => {
        expect(key).not.toBe('allOf')
        expect(key).not.toBe('const')
        if (part?.$ref) expect(Object.keys(part)).toEqual(['$ref'])
        if (part?.type === 'object') expect(part).toMatchObject(closed(part.properties))
        return part
      })
      const all = [...inputs, ...fc.sample(toInputArbitrary(decoder), { seed, numRuns: 4 })]
      const valid = all.filter(isJson).filter(validatorOf(schema.right))
      expect(valid.filter((input) => !decoder.is(input))).toEqual([])
      passed += valid.length
    }),
    { numRuns: runs(1 / 2) },
  )
  expect(passed).toBeGreaterThan(runs(1 / 2))
})
