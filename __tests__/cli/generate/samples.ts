// Schemas in draft 2020-12 that a decoder can check in full, each with inputs on both sides of it.

const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const object = (properties: object, ...required: string[]) => ({
  type: 'object',
  properties,
  required,
})
const to = (name: string) => ({ $ref: `#/$defs/${name}` })

export const SAMPLES: Record<string, [schema: object | boolean, ...inputs: unknown[]]> = {
  Anything: [true, 1],
  Nothing: [{ not: {} }, 1],
  Text: [
    { ...string, minLength: 2, maxLength: 3, pattern: '^\\p{L}+$' },
    'ab',
    'a',
    'abcd',
    'a1',
    'äö',
  ],
  Bounds: [
    { type: 'number', exclusiveMinimum: 0, maximum: 10, multipleOf: 2.5 },
    0,
    2.5,
    3,
    10,
    12.5,
  ],
  Types: [{ type: ['integer', 'string', 'null'], minimum: 1, minLength: 1 }, 0, 1, 1.5, '', 'a'],
  Mixed: [
    { enum: ['a', 1, true, null, { a: [1] }, []] },
    'a',
    'b',
    2,
    false,
    { a: [1] },
    { a: [1, 1] },
  ],
  Narrowed: [{ ...integer, enum: [1, 2, 2.5, 'a'], minimum: 2 }, 1, 2, 2.5, 'a'],
  Described: [{ oneOf: [{ const: 'a' }, { const: 'b' }, integer] }, 'a', 'b', 'c', 1],
  Open: [{ ...string, maxLength: 2, 'x-extensible-enum': ['a'] }, 'a', 'b', 'abc'],
  Distinct: [
    { type: 'array', items: integer, uniqueItems: true, maxItems: 2 },
    [1, 1],
    [1, 2],
    [1, 2, 3],
  ],
  DistinctObjects: [
    { type: 'array', items: object({ a: integer }), uniqueItems: true },
    [{ a: 1 }, { a: 1 }],
    [{ a: 1 }, { a: 2 }],
  ],
  Tuple: [
    { type: 'array', prefixItems: [string, integer] },
    ['a'],
    ['a', 1],
    ['a', 'b'],
    ['a', 1, null],
    [1],
  ],
  Pair: [
    { type: 'array', prefixItems: [string, integer], minItems: 2, items: false },
    ['a'],
    ['a', 1],
    ['a', 1, 2],
  ],
  Tail: [
    { type: 'array', prefixItems: [string], items: integer, minItems: 2, maxItems: 3 },
    ['a'],
    ['a', 1],
    ['a', 'b'],
    ['a', 1, 2, 3],
  ],
  Undeclared: [object({ b: to('Anything') }, 'a', 'b'), { a: null, b: 1 }, { a: 1 }, { b: 1 }],
  Closed: [{ ...object({ a: integer }), additionalProperties: false }, { a: 1 }, { b: 1 }],
  Rest: [
    { ...object({ a: string }, 'b'), additionalProperties: integer },
    { a: 'x', b: 1 },
    { b: 'x' },
    { b: 1, c: 'x' },
  ],
  Counted: [
    { ...object({ a: integer }), minProperties: 1, maxProperties: 2 },
    { a: 1 },
    { b: 1 },
    { a: 1, b: 1, c: 1 },
  ],
  Keys: [
    {
      type: 'object',
      propertyNames: { maxLength: 1 },
      additionalProperties: integer,
      minProperties: 1,
    },
    { a: 1 },
    { ab: 1 },
  ],
  ListedKeys: [
    { type: 'object', propertyNames: { enum: ['a', 'b'] }, additionalProperties: integer },
    { a: 1 },
    { c: 1 },
  ],
  Patterned: [
    { type: 'object', patternProperties: { '^x-': string }, additionalProperties: false },
    { 'x-a': 'a' },
    { 'x-a': 1 },
    { a: 'a' },
  ],
  Unevaluated: [
    { allOf: [object({ a: integer }), object({ b: integer })], unevaluatedProperties: false },
    { a: 1, b: 1 },
    { c: 1 },
  ],
  OneOfTwo: [
    { ...object({ a: integer, b: integer }), anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    { a: 1 },
    { b: 1 },
    { a: 1, b: 'x' },
  ],
  Nested: [
    {
      allOf: [
        object({ a: { ...object({ b: { type: ['string', 'null'] } }), type: ['object', 'null'] } }),
        object({ a: object({ b: string }, 'b') }, 'a'),
      ],
    },
    { a: { b: 'x' } },
    { a: { b: null } },
    { a: null },
  ],
  Overlap: [
    { anyOf: [to('Chain'), object({ next: to('Overlap'), b: string }), to('Counted')] },
    { a: 'x', b: 'x' },
    { a: 1, b: 1 },
    { a: 'x', b: 1 },
  ],
  Sibling: [{ ...to('Text'), maxLength: 2 }, 'ab', 'abc'],
  Chain: [
    object({ next: to('Chain'), a: integer }),
    { next: { next: { a: 1 } } },
    { next: { next: { a: 'x' } } },
  ],
  OtherChain: [object({ next: to('OtherChain'), b: integer }, 'b'), { b: 1, next: { b: 2 } }],
  BothChains: [
    { allOf: [to('Chain'), to('OtherChain')] },
    { b: 1, next: { b: 1, next: { b: 1, next: { b: 1, a: 1 } } } },
    { b: 1, next: { b: 1, next: { b: 1, next: { b: 1, a: 'x' } } } },
    { b: 1, next: { b: 1, next: { a: 1 } } },
  ],
  Json: [
    {
      anyOf: [
        { type: ['null', 'string'] },
        { type: 'array', items: to('Json') },
        { type: 'object', additionalProperties: to('Json') },
      ],
    },
    [[null, { a: ['x'] }]],
    [[{ a: [1] }]],
  ],
  Stamp: [
    { ...string, format: 'date-time', pattern: ':\\d\\dZ$' },
    '2024-02-29T00:00:00Z',
    '2024-02-29T00:00:00.5Z',
  ],
}

export const ALL_SAMPLES = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  $defs: Object.fromEntries(Object.entries(SAMPLES).map(([name, [schema]]) => [name, schema])),
}

/** Text that would end a comment, a string, a template or a pattern, or give the compiler an order. */
export const HOSTILE =
  '*/ throw 1 /* \' " ` ${a} \\ / \n // @ts-expect-error \r \u2028 \u202e \0 \ud800 @internal'

export const AWKWARD_NAMES = [
  'Date',
  'D',
  'default',
  '2fa',
  'pet',
  'Pet',
  'Option',
  'Either',
  'Object',
  'RegExp',
  'Array',
  'PetJson',
  'PetRequest',
  '',
  '名前',
  '__proto__',
  HOSTILE,
]

const fields = Object.fromEntries(
  ['__proto__', 'constructor', 'required', '0', '', 'a-b', 'a_b', 'c_d', HOSTILE].map((key) => [
    key,
    { enum: [HOSTILE], description: HOSTILE, default: HOSTILE },
  ]),
)
const awkward = {
  ...object({
    ...fields,
    at: { ...string, format: 'date-time' },
    open: { 'x-extensible-enum': ['a'] },
    slashes: { ...string, pattern: '^/\n\u2028[/]\\/$' },
    legacy: { ...string, pattern: "^[\\w-.]{'\n$", format: HOSTILE },
  }),
  description: HOSTILE,
}
const content = { 'application/json': { schema: { $ref: '#/components/schemas/Pet' } } }

export const AWKWARD = {
  openapi: '3.1.0',
  paths: Object.fromEntries(
    ['default', 'pipe', 'Pet', '2fa', 'delete', HOSTILE].map((operationId, index) => [
      `/${index}${HOSTILE}`,
      {
        post: {
          operationId,
          summary: HOSTILE,
          parameters: [{ name: HOSTILE, in: 'cookie' }],
          requestBody: { content },
          responses: { [HOSTILE]: { content }, ['__proto__']: {} },
        },
      },
    ]),
  ),
  components: {
    schemas: Object.fromEntries(AWKWARD_NAMES.map((name) => [name, { ...awkward, if: {} }])),
  },
}
