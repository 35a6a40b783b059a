import Ajv from 'ajv/dist/2020.js'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import { toOpenApiSchemas } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { isJson } from '../../support/ajv.js'
import { cases } from '../../support/random.js'
import { ALL_SAMPLES, SAMPLES } from './samples.js'
import { fromFile, generated, integer, object, openApi, SHELTER, string, to } from './support.js'

describe.each([{}, { plain: true, camelCase: true }])('beside Ajv, with %j', (options) => {
  const { api, warnings } = generated(ALL_SAMPLES, options)
  const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(ALL_SAMPLES, 'all')

  it('has no warning', () => expect(warnings).toEqual([]))

  it.each(Object.entries(SAMPLES))('%s', (name, [, ...inputs]) => {
    const validate = ajv.getSchema(`all#/$defs/${name}`)!
    for (const input of [...inputs, null, true, 1, [], {}]) {
      expect([input, api[name].is(input)]).toEqual([input, validate(input)])
      if (!validate(input)) continue
      const encoded = toEncoder(api[name])(api[name].forceDecode(input))
      expect([encoded, validate(encoded)]).toEqual([encoded, true])
    }
  })
})

it('a random decoder has the same verdicts after toOpenApiSchemas and back', () => {
  fc.assert(
    fc.property(cases('exact'), ([{ decoder }, inputs]) => {
      const schemas = toOpenApiSchemas({ Root: decoder }, { version: '3.1' })
      const { api, warnings } = generated(openApi(schemas, {}, '3.1.0'))
      expect(warnings).toEqual([])
      for (const input of inputs.filter(isJson)) {
        expect([input, api.Root.is(input)]).toEqual([input, decoder.is(input)])
      }
    }),
  )
})

it('from OpenAPI 3.0, which can say less, it accepts at least what it did', () => {
  fc.assert(
    fc.property(cases('exact'), ([{ decoder }, inputs]) => {
      const { api } = generated(openApi(toOpenApiSchemas({ Root: decoder }, { version: '3.0' })))
      const accepted = inputs.filter((input) => isJson(input) && decoder.is(input))
      expect(accepted.filter((input) => !api.Root.is(input))).toEqual([])
    }),
  )
})

describe('values', () => {
  const { api } = fromFile(SHELTER)
  const sent = { id: 1, full_name: 'Ada', phone: null, password: 'secret' }

  it('has one Option for what is optional, nullable or both, and no writeOnly field', () => {
    const input = {
      ...sent,
      joined_at: '1970-01-01T00:00:00Z',
      address: { city: 'Oslo' },
      channel: 'fax',
    }
    expect(api.Owner.forceDecode(input)).toStrictEqual({
      id: 1,
      full_name: 'Ada',
      email: O.none,
      phone: O.none,
      joined_at: O.some(new Date(0)),
      address: O.some({ city: 'Oslo' }),
      channel: O.some(E.left('fax')),
      referrer: O.none,
    })
    expect(api.Address(null)).toEqual(E.right(O.none))
  })

  it('keeps absent and null apart in a request, which has no readOnly field', () => {
    const value = api.OwnerRequest.forceDecode({ ...sent, address: null })
    expect(value).toStrictEqual({
      full_name: 'Ada',
      password: 'secret',
      phone: O.none,
      address: O.none,
    })
    expect(toEncoder(api.OwnerRequest)(value)).toStrictEqual({
      full_name: 'Ada',
      password: 'secret',
      phone: null,
      address: null,
    })
  })

  it('sees writeOnly through a reference that is nullable', () => {
    const fields = {
      a: { allOf: [to('Secret')], nullable: true },
      b: { anyOf: [to('Secret'), { type: 'null' }] },
    }
    const { A } = generated(
      openApi({ A: object(fields, 'a', 'b'), Secret: { ...string, writeOnly: true } }),
    ).api
    expect(A({})).toEqual(E.right({}))
  })

  it('has a request form only for what is sent, and differs', () => {
    expect(Object.keys(api).filter((name) => name.endsWith('Request'))).toEqual(['OwnerRequest'])
  })

  it('has no Options and no Dates under --plain', () => {
    const joined_at = '1970-01-01T00:00:00Z'
    const { Owner } = fromFile(SHELTER, { plain: true }).api
    expect(Owner.forceDecode({ ...sent, joined_at })).toStrictEqual({
      id: 1,
      full_name: 'Ada',
      phone: null,
      joined_at,
    })
  })

  it('renames keys under --camel-case, but not two that would meet', () => {
    const schema = object(
      { a_b: integer, aB: integer, c_d: object({ 'e-f': integer }, 'e-f') },
      'a_b',
      'aB',
      'c_d',
    )
    const { A } = generated(openApi({ A: schema }), { camelCase: true }).api
    const input = { a_b: 1, aB: 2, c_d: { 'e-f': 3 } }
    expect(A.forceDecode(input)).toEqual({ a_b: 1, aB: 2, cD: { eF: 3 } })
    expect(toEncoder(A)(A.forceDecode(input))).toEqual(input)
  })

  it('checks the formats that the library has, unless they are skipped', () => {
    const document = openApi({
      Hash: { ...string, format: 'byte' },
      At: { ...string, format: 'date-time' },
    })
    expect(generated(document).api.Hash.is('abc')).toBe(false)
    const { Hash, At } = generated(document, { skipFormats: ['byte', 'date-time'] }).api
    expect([Hash('abc'), At('now')]).toEqual([E.right('abc'), E.right('now')])
  })

  it('tells apart items that differ only in keys that it drops', () => {
    const { DistinctObjects } = generated(ALL_SAMPLES).api
    expect(DistinctObjects.is([{ b: 1 }, { b: 2 }])).toBe(true)
  })
})

describe('dialects', () => {
  it.each([
    [{ ...string, enum: ['a'], nullable: true }],
    [{ ...to('Word'), nullable: true }],
    [{ allOf: [to('Word')], nullable: true }],
    [{ allOf: [to('Word'), { nullable: true }] }],
    [{ ...to('Word'), 'x-nullable': true }],
  ])('reads %j as nullable', (schema) => {
    const { A } = generated(openApi({ A: schema, Word: string })).api
    expect([A(null), A('a'), A.is(1)]).toEqual([E.right(O.none), E.right(O.some('a')), false])
  })

  it("reads draft 4's bounds, tuples and ids", () => {
    const { api } = generated({
      $schema: 'http://json-schema.org/draft-04/schema#',
      id: 'https://example.com/row.json',
      title: 'a row',
      type: 'array',
      items: [{ $ref: 'https://example.com/row.json#/definitions/positive' }, { $ref: '#word' }],
      additionalItems: false,
      definitions: {
        positive: { type: 'number', minimum: 0, exclusiveMinimum: true },
        word: { id: '#word', ...string },
      },
    })
    const inputs = [
      [1, 'a'],
      [0, 'a'],
      [1, 1],
      [1, 'a', 1],
    ]
    expect(inputs.map((input) => api.ARow.is(input))).toEqual([true, false, false, false])
  })

  it('follows $anchor, and a pointer from a nested $id', () => {
    const inner = {
      $id: 'inner',
      type: 'array',
      items: { $ref: '#/$defs/item' },
      $defs: { item: integer },
    }
    const $defs = { inner, item: { $anchor: 'it', ...string } }
    const { Document } = generated({
      ...object({ a: { $ref: 'inner' }, b: { $ref: '#it' } }),
      $defs,
    }).api
    expect([{ a: [1], b: 'x' }, { a: ['x'] }, { b: 1 }].map((input) => Document.is(input))).toEqual(
      [true, false, false],
    )
  })

  it('takes a schema with properties and no type for an object', () => {
    const { A } = generated(openApi({ A: { properties: { a: integer } } })).api
    expect([A.is({}), A.is('text')]).toEqual([true, false])
  })
})

describe('unions', () => {
  const [Cat, Dog] = [
    object({ kind: string, lives: integer }, 'kind'),
    object({ kind: string, bark: string }, 'kind'),
  ]
  const kindsOf = (decoder: D.Decoder<unknown>) =>
    ['Pet', 'Cat', 'Dog', 'Pup', 'cat', undefined].filter((kind) => decoder.is({ kind }))
  const heir = (parent: string, own: object) => ({ allOf: [to(parent), own] })

  it('tags members by their mapping, or else their name', () => {
    const discriminator = { propertyName: 'kind', mapping: { cat: to('Cat').$ref, Pup: 'Cat' } }
    const { Pet } = generated(
      openApi({ Pet: { oneOf: [to('Cat'), to('Dog')], discriminator }, Cat, Dog }),
    ).api
    expect(kindsOf(Pet)).toEqual(['Dog', 'Pup', 'cat'])
    expect(Pet({ kind: 'Dog', bark: 'woof', lives: 'x' })).toEqual(
      E.right({ kind: 'Dog', bark: O.some('woof') }),
    )
  })

  it('keeps the name and the tag of a member that has its own', () => {
    const Pet = { oneOf: [to('Cat'), to('Dog')], discriminator: { propertyName: 'kind' } }
    const tagged = (tag: string) => object({ kind: { enum: [tag] } }, 'kind')
    const { api, text } = generated(openApi({ Pet, Cat: tagged('cat'), Dog: tagged('Pup') }))
    expect(kindsOf(api.Pet)).toEqual(['Pup', 'cat'])
    expect(text).toContain('D.oneOf(Cat, Dog)')
  })

  it('leaves an optional tag optional, and then loses no field', () => {
    const Pet = { oneOf: [to('Cat'), to('Dog')], discriminator: { propertyName: 'kind' } }
    const members = { Cat: object({ kind: string }), Dog: object({ kind: string, bark: string }) }
    const { api } = generated(openApi({ Pet, ...members }))
    expect(kindsOf(api.Pet)).toEqual(['Cat', 'Dog', undefined])
    expect(api.Pet({ bark: 'woof' })).toEqual(E.right({ kind: O.none, bark: O.some('woof') }))
  })

  it('makes a union of a base and its heirs', () => {
    const Pet = { ...object({ kind: string }, 'kind'), discriminator: 'kind' }
    const { api } = generated(
      openApi({ Pet, Cat: heir('Pet', Cat), Dog: heir('Pet', Dog), Pup: heir('Dog', {}) }),
    )
    expect(kindsOf(api.Pet)).toEqual(['Pet', 'Cat', 'Dog', 'Pup'])
    expect(api.Pet.is({ kind: 'Pup', bark: 1 })).toBe(false)
    expect(Object.keys(D.fieldsOf(api.Cat))).toEqual(['kind', 'lives'])
  })

  it('finds a discriminator among the parts of an heir', () => {
    const discriminator = { propertyName: 'kind', mapping: { cat: 'Pup' } }
    const Pet = { ...object({ kind: string }), discriminator }
    const { api } = generated(
      openApi({ Pet, Dog: heir('Pet', { ...Dog, discriminator }), Pup: heir('Dog', {}) }),
    )
    expect([kindsOf(api.Pet), kindsOf(api.Dog)]).toEqual([['Dog', 'cat'], ['cat']])
  })

  it('loosens members that contain their own union, and comes to an end', () => {
    const next = { anyOf: [to('A'), to('B')] }
    const node = (key: string) => object({ next, at: object({ [key]: integer }) })
    const { api } = generated(openApi({ A: node('a'), B: node('b') }))
    const input = { next: { at: { a: 1, b: 2 } } }
    expect(toEncoder(api.A)(api.A.forceDecode(input))).toEqual(input)
  })

  it('lets members inherit from the union that lists them', () => {
    const Pet = {
      ...object({ name: string }),
      oneOf: [to('Cat'), to('Pup')],
      discriminator: { propertyName: 'kind' },
    }
    const { api } = generated(
      openApi({ Pet, Cat: heir('Pet', Cat), Dog: heir('Pet', Dog), Pup: heir('Dog', {}) }),
    )
    expect(kindsOf(api.Pet)).toEqual(['Cat', 'Pup'])
    expect(api.Cat.is({ name: 1 })).toBe(false)
  })

  const id = { id: integer }
  it.each([
    [
      'a member has more fields',
      object(id, 'id'),
      object({ ...id, b: integer }, 'id'),
      { id: 1, b: 2 },
    ],
    [
      'it requires a field',
      object({ a: integer, c: integer }),
      object({ b: integer }, 'b'),
      { b: 2 },
    ],
    ['nothing is required', object({ a: integer }), object({ b: integer }), { a: 1, b: 2 }],
    [
      'the field is nested',
      object({ a: object(id) }),
      object({ a: object({ ...id, b: integer }) }),
      { a: { id: 1, b: 2 } },
    ],
    [
      'it is in an array',
      { type: 'array', items: object(id) },
      { type: 'array', items: object({ ...id, b: integer }) },
      [{ id: 1, b: 2 }],
    ],
    [
      'it is bad, so the smaller member matches',
      object({ a: integer, b: string }),
      object({ a: integer }),
      { a: 1, b: 2 },
    ],
    [
      'nested objects require nothing',
      object({ a: object(id) }),
      object({ a: object({ b: integer }) }),
      { a: { id: 1, b: 2 } },
    ],
  ])('loses no declared field where %s', (_, First, Second, input) => {
    for (const oneOf of [
      [to('First'), to('Second')],
      [to('Second'), to('First')],
    ]) {
      const { A } = generated(openApi({ A: { oneOf }, First, Second })).api
      expect(toEncoder(A)(A.forceDecode(input))).toEqual(input)
    }
  })
})

describe('warnings', () => {
  it.each([
    [{ not: string }, '/not: not is not checked'],
    [{ if: string, then: string }, '/if: if is not checked'],
    [{ type: 'array', items: { contains: string } }, '/items/contains: contains is not checked'],
    [{ dependentRequired: {} }, '/dependentRequired: dependentRequired is not checked'],
    [{ patternProperties: { a: string } }, '/patternProperties: patternProperties is not checked'],
    [{ pattern: '\\Aa\\z' }, "/pattern: pattern is not checked, as its syntax isn't JavaScript's"],
    [{ pattern: '(' }, '/pattern: pattern is not checked'],
    [
      { ...string, minLength: '1' },
      '/minLength: minLength is not checked, as it should be a whole',
    ],
    [{ type: 'text' }, '/type: type is not checked, as "text" is no type'],
    [{ ...string, enum: [1] }, ': its keywords contradict each other'],
    [
      { allOf: [{ additionalProperties: false }, object({ b: string })] },
      ': additionalProperties: false is taken',
    ],
    [{ 'x-one-of': true, allOf: [string, integer] }, '/x-one-of: x-one-of is no standard keyword'],
    [{ enum: [] }, ': its keywords contradict each other'],
    ['string', ': this is no schema'],
  ])('has one for %j, with a comment at the field', (a, warning) => {
    const { text, warnings } = generated(openApi({ A: object({ a }) }))
    expect(warnings).toEqual([
      expect.stringContaining(`#/components/schemas/A/properties/a${warning}`),
    ])
    expect(text).toMatch(/\/\/ Warning: .*#\/components\/schemas\/A\/properties\/a.*\n +a: /)
  })

  it('reads a pattern with needless escapes, as other languages allow', () => {
    const { api, warnings } = generated(openApi({ A: { pattern: '^[\\p{L}\\_]\\-\\:$' } }))
    expect([api.A.is('é-:'), api.A.is('{-:'), warnings]).toEqual([true, false, []])
  })
})
