import webhooks from '@octokit/webhooks-examples'
import type { StandardJSONSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf } from 'expect-type'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toJsonSchema, toStandardJsonSchema, withJsonSchema } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { event } from '../../../docs/examples/github.js'
import { isJson, oracle, TARGETS, validatorOf } from '../../support/ajv.js'
import { nest } from '../../support/check.js'
import { cases } from '../../support/random.js'
import { runs } from '../../support/runs.js'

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
    const $ref = '#/$defs/a_b_c_d'
    const decoder = D.object({ a: name, b: pipe(name, D.annotate({ description: 'B' })) })
    expect(body(decoder)).toMatchObject({
      properties: { a: { $ref }, b: { $ref, description: 'B' } },
    })
    expect(body(decoder).$defs).toEqual({ a_b_c_d: { type: 'string', title: 'Name' } })
    expect(body(name)).toEqual({ type: 'string', title: 'Name' })
    agrees(D.array(D.nullable(pipe(name, D.minLength(2)))), [['ab', null], ['a'], [1]])
  })

  it.each([
    ['Page<User>', 'Page_User'],
    ['v1.user-name', 'v1.user-name'],
    ['Größe', 'Gruf6udfe'],
    ['<>', '_'],
  ])('give the id %j a name that OpenAPI allows', (id, valid) => {
    expect(Object.keys(body(D.array(D.annotate({ id })(D.string))).$defs!)).toEqual([valid])
  })

  it('name recursion after its content, whatever is around it', () => {
    const tree = (leaf: Any): Any =>
      D.object({ leaf, kids: D.array(D.recursive(() => tree(leaf))) })
    const names = (decoder: Any) => Object.keys(body(decoder).$defs!)
    const [ofText, ofFlag] = [D.string, D.boolean].flatMap((leaf) => names(tree(leaf)))
    expect(ofText).toMatch(/^Recursive_[\da-f]{8}$/)
    expect(ofFlag).not.toBe(ofText)
    expect(names(D.tuple(tree(D.boolean), tree(D.string), tree(D.string)))).toEqual([
      ofFlag,
      ofText,
    ])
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

describe('allOf and compose give one schema', () => {
  const named = (id: string, decoder: Any): Any => D.annotate({ id, title: id })(decoder)
  const [a, b] = [D.object({ a: D.string }), D.object({ b: D.boolean })]
  const checked = (decoder: Any) => D.refine(() => true, 'never')(decoder)
  const tagged = (kind: string) => D.object({ kind: D.literal(kind) })

  it.each([
    ['objects', D.allOf(a, b)],
    ['named objects', D.allOf(named('A', a), named('B', b))],
    ['wrapped objects', D.allOf(D.withMessage('no')(a), checked(b))],
    [
      'a lazy object',
      D.allOf(
        D.recursive(() => a),
        b,
      ),
    ],
    [
      'fields',
      D.allOf(
        D.field('a', D.string).andThen((a) => ({ a })),
        b,
      ),
    ],
    ['a union that leaves one member', D.allOf(D.oneOf(D.int, a), b)],
  ] as [string, Any][])('for %s', (_, decoder) => {
    expect(body(decoder)).toEqual(body(D.object({ a: D.string, b: D.boolean })))
  })

  it('for one type', () => {
    const short = pipe(D.string, D.maxLength(9))
    const both = { type: 'string', minLength: 2, maxLength: 9 }
    expect(body(pipe(short, D.compose(D.minLength(2)(D.string))))).toEqual(both)
    expect(body(D.minLength(2)(withJsonSchema(body(short))(D.string)))).toEqual(both)
    expect(body(pipe(D.number, D.min(0), D.compose(D.max(5)(D.int))))).toEqual({
      type: 'integer',
      minimum: 0,
      maximum: 5,
    })
    expect(body(D.allOf(D.literalUnion('a', 'b', 1), D.literalUnion('b', 'c')))).toEqual({
      type: 'string',
      const: 'b',
    })
    expect(body(D.allOf(D.array(a), D.array(b)))).toEqual(body(D.array(D.allOf(a, b))))
  })

  it('for each member of a union, short of those that the tags rule out', () => {
    const shape = D.allOf(
      D.oneOf(...['x', 'y', 'z'].map(tagged)),
      a,
      D.oneOf(tagged('x'), tagged('y')),
    )
    expect(body(shape)).toEqual(body(D.oneOf(D.allOf(tagged('x'), a), D.allOf(tagged('y'), a))))
  })

  it('for members that are each recursive', () => {
    const left: Any = D.object({ a: D.string, kids: D.array(D.recursive(() => left)) })
    const right: Any = D.object({ b: D.boolean, kids: D.array(D.recursive(() => right)) })
    const both = D.allOf(named('Left', left), checked(right))
    const deep = (leaf: object) =>
      nest(4, { ...leaf, kids: [] }, (kid) => ({ a: '', b: true, kids: [kid] }))
    expect(JSON.stringify(body(both))).not.toContain('allOf')
    agrees(both, [{ a: '', b: true }, { a: '' }, { b: true }].map(deep))
  })

  it('for a record or a tuple beside another member', () => {
    const counts = D.allOf(D.record(D.int), D.object({ a: D.min(5)(D.number) }))
    agrees(counts, [{ a: 5, b: 1 }, { a: 5.5 }, { a: 4 }, { a: 5, b: '' }])
    const row = D.allOf(D.array(D.int), D.tuple(D.min(5)(D.number)))
    agrees(row, [[5, 1], [5.5], [4], [5, '']], TARGETS.slice(0, 2))
  })

  it('but not for more combinations of unions than anyone could read', () => {
    const either = (key: string) => D.oneOf(...[0, 1].map((n) => D.object({ [key]: D.literal(n) })))
    const keys = [...'abcdefghijklmnopqrst']
    const wide = D.allOf(...keys.map(either)) as Any
    expect(body(wide).type).toBe('object')
    agrees(
      wide,
      [1, 2].map((n) => Object.fromEntries(keys.map((key) => [key, n]))),
      ['draft-07'],
    )
  })

  it('that Ajv agrees with, for random members', () => {
    fc.assert(
      fc.property(cases('exact'), cases('exact'), ([first, some], [second, more]) => {
        const both = D.allOf(
          D.oneOf(first.decoder, second.decoder),
          D.recursive(() => first.decoder),
        )
        const validate = oracle(both)
        const isOnlyConflict = (input: unknown) =>
          E.match(
            (error: D.DecoderError) => error.issues.every(({ code }) => code === 'conflict'),
            () => true,
          )(both(input))
        for (const input of [...some, ...more].filter(isJson)) {
          if (both.is(input) || !isOnlyConflict(input))
            expect([input, validate(input)]).toEqual([input, both.is(input)])
        }
      }),
      { numRuns: runs(0.3) },
    )
  })
})

it('says that a union of objects is an object, and that a loose one is open', () => {
  const cat = D.annotate({ id: 'Cat' })(D.object({ lives: D.int }))
  for (const target of TARGETS) {
    expect(toJsonSchema(D.oneOf(cat, D.object({})), { target })).toMatchObject({
      type: 'object',
      additionalProperties: {},
    })
    expect(toJsonSchema(D.annotate({ title: 'Mine' })(cat), { target }).type).toBe('object')
    expect(toJsonSchema(D.oneOf(cat, D.string), { target })).not.toHaveProperty('type')
    expect(toJsonSchema(D.nullable(D.oneOf(cat, D.object({}))), { target })).not.toHaveProperty(
      'type',
    )
    expect(toJsonSchema(D.loose(D.object({ cat })), { target }).additionalProperties).toEqual({})
  }
})

describe('patterns', () => {
  const patternOf = (expression: RegExp, target: (typeof TARGETS)[number] = 'draft-2020-12') =>
    toJsonSchema(D.regex(expression), { target }).pattern as string | undefined

  it.each([
    [/^\u00e9\u20ac$/, '^\\xe9€$'],
    [/^\u{1F600}\p{Lu}$/u, '^😀\\p{Lu}$'],
    [/^(?<year>\d{4})$/, '^(?:\\d{4})$'],
    [/^[[(?=\u002d]\\u0041$/, '^[\\[(?=\\x2d]\\\\u0041$'],
  ])('are respelled, as %s is', (expression, pattern) =>
    expect(patternOf(expression)).toBe(pattern),
  )

  it.each([/^(?=a)/, /(?<!a)b/, /(a)\1/, /a[^]/, /a{1001}/, /\p{Script=Greek}/u, /\ud83d/])(
    'are left out where RE2 would refuse them, as %s is',
    (expression) => expect(patternOf(expression)).toBeUndefined(),
  )

  it('are left out for OpenAPI 3.0 where they need the flag u', () => {
    expect([/\p{L}/u, /^😀+$/u, /^a$/u].map((one) => patternOf(one, 'openapi-3.0'))).toEqual([
      undefined,
      undefined,
      '^a$',
    ])
  })

  it('are never narrower, however the validator counts characters', () => {
    const expressions = [
      /^.{3,8}$/,
      /^.{2}$/u,
      /^[^a]$/u,
      /^\S\S$/,
      /^[\u0080-\uffff]+$/,
      /^\u00e9+$/,
    ]
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom('a', 'é', '😀'), maxLength: 4 }), (text) => {
        for (const expression of expressions.filter((one) => one.test(text))) {
          const [modern, old] = [patternOf(expression)!, patternOf(expression, 'openapi-3.0')!]
          const readings = [RegExp(modern, 'u'), RegExp(old, 'u'), RegExp(old)]
          expect(readings.filter((reading) => !reading.test(text))).toEqual([])
        }
      }),
    )
  })
})

describe("users' functions", () => {
  const defaultOf = (decoder: Any, make: () => unknown) =>
    body(D.withDefault(make as () => 0)(decoder)).default

  it('give a default where they are a literal', () => {
    const tree: Any = D.object({ kids: D.array(D.recursive(() => tree)) })
    const page = D.object({ size: D.number, order: D.array(D.string) })
    expect(defaultOf(D.int, () => 20)).toBe(20)
    const orTwenty = D.getOrElse(() => 20)
    expect([D.nullish(D.int), D.nullable(D.int)].map((one) => body(orTwenty(one)).default)).toEqual(
      [20, undefined],
    )
    expect(defaultOf(D.intFromString, () => 8080)).toBe('8080')
    expect(defaultOf(D.array(tree), () => [])).toEqual([])
    expect(defaultOf(page, () => ({ size: -1.5, order: ["it's"] }))).toEqual({
      size: -1.5,
      order: ["it's"],
    })
    expect(
      defaultOf(D.boolean, function () {
        return !0
      }),
    ).toBe(true)
  })

  it('give none that may change, that the decoder refuses, or that is secret', () => {
    expect(defaultOf(D.number, () => Date.now())).toBeUndefined()
    expect(defaultOf(D.string, () => `${Math.random()}`)).toBeUndefined()
    expect(defaultOf(D.nonEmptyArray(D.int), () => [])).toBeUndefined()
    const key = pipe(
      D.string,
      D.withDefault(() => 'hunter2'),
    )
    for (const decoder of [
      D.sensitive(D.object({ key })),
      pipe(
        D.string,
        D.sensitive,
        D.withDefault(() => 'hunter2'),
      ),
    ] as Any[]) {
      const { input, output } = toStandardJsonSchema(decoder)['~standard'].jsonSchema
      expect(
        JSON.stringify([input, output].map((side) => side({ target: 'draft-07' }))),
      ).not.toContain('hunter2')
    }
  })

  it('are not run, unless nothing else can say whether a key is required', () => {
    const [spy, first] = [jest.fn(() => true), jest.fn((input: unknown) => input !== undefined)]
    const decoder = D.object({
      a: pipe(
        D.boolean,
        D.withDefault(() => spy()),
        D.refine(spy, 'no'),
      ),
      b: pipe(D.optional(D.int), D.map(spy)),
      c: pipe(D.int, D.withFallback(spy)),
      d: pipe(
        D.boolean,
        D.refine(spy, 'no'),
        D.withDefault(() => true),
      ),
      e: pipe(
        D.int,
        D.withMessage(() => String(spy())),
      ),
      f: pipe(D.unknown, D.refine(first, 'no')),
      g: D.optional(pipe(D.unknown, D.refine(spy, 'no'))),
    })
    expect(body(decoder).required).toEqual(['e', 'f'])
    expect(first.mock.calls).toEqual([[undefined]])
    const { output } = toStandardJsonSchema(decoder)['~standard'].jsonSchema
    expect(output({ target: 'draft-07' }).required).toEqual(['d', 'e', 'f', 'g'])
    expect(spy).not.toHaveBeenCalled()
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
      { numRuns: runs(25) },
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

  it("admits what any other member of an allOf adds to a record's values", () => {
    const counts = D.object({ counts: D.record(D.int) })
    const both = D.allOf(
      counts,
      D.unknown.andThen(() => ({ counts: { unit: 'kg' } })),
    )
    const { jsonSchema } = toStandardJsonSchema(both)['~standard']
    const validate = validatorOf(jsonSchema.output({ target: 'draft-2020-12' }))
    expect([both.forceDecode({ counts: { a: 1 } }), {}].map(validate)).toEqual([true, false])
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

it('a root that may be null is not called an object in OpenAPI 3.0', () => {
  const either = D.oneOf(D.nullable(D.object({ a: D.int })), D.object({ b: D.int }))
  expect(oracle(either, 'openapi-3.0')(null)).toBe(true)
})

describe('beside a secret', () => {
  const page = pipe(
    D.int,
    D.withDefault(() => 1),
    D.annotate({ examples: [2] }),
  )
  const shown = { default: 1, examples: [2] }

  it('other fields keep their defaults and examples, and a literal is shown', () => {
    const decoder = D.object({ page, key: D.sensitive(D.literal('x')) })
    expect(toJsonSchema(decoder).properties).toMatchObject({ page: shown, key: { const: 'x' } })
  })

  it('a recursive field keeps its examples', () => {
    const list: Any = D.array(D.recursive(() => list))
    const decoder = D.object({
      list: pipe(list, D.annotate({ examples: [[]] })),
      key: D.sensitive(D.string),
    })
    expect(toJsonSchema(decoder).properties).toMatchObject({ list: { examples: [[]] } })
  })

  it('the levels of a factory still repeat, and keep theirs', () => {
    const tree = (): Any =>
      D.object({
        page: pipe(
          D.int,
          D.withDefault(() => 1),
          D.annotate({ examples: [2] }),
        ),
        key: D.sensitive(D.string),
        children: D.array(D.recursive(tree)),
      })
    const definitions = Object.values(toJsonSchema(tree()).$defs as object)
    expect(definitions).toMatchObject([{ properties: { page: shown } }])
  })
})

it('refuses a definition that is too deep for the stack', () => {
  let deep: Any = D.int
  for (let level = 0; level < 20_000; level++) deep = D.tuple(deep)
  expect(() => toJsonSchema(deep)).toThrow(/too deep for the call stack: use withJsonSchema/)
})
