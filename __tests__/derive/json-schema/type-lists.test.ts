import Ajv from 'ajv'
import * as D from 'fp-decode'
import { toJsonSchema, withJsonSchema } from 'fp-decode/json-schema'
import { oracle } from '../../support/ajv.js'

type Any = D.Decoder<unknown>

const target = 'draft-07'

/** It has the options that Fastify gives it. */
const ajv = new Ajv({ coerceTypes: 'array', useDefaults: true, allowUnionTypes: true })

it.each<[string, Any, unknown[]]>([
  ['a number', D.nullable(D.number), [null, 0]],
  ['a described text', D.nullable(D.annotate({ title: 'A' })(D.string)), [null, '']],
  ['a boolean', D.nullish(D.boolean), [null, false]],
  ['an array', D.nullable(D.array(D.int)), [null, [0]]],
  ['an enum', D.nullable(D.literalUnion(0, 1)), [null, 0]],
  ['a named part', D.nullable(D.annotate({ id: 'N' })(D.number)), [null, 0]],
  ['two ranges', D.nullable(D.oneOf(D.max(0)(D.int), D.min(9)(D.number))), [null, 0]],
  ['several types', D.oneOf(D.int, D.string, D.boolean, D.null), ['1', 1, true, null]],
])('Ajv coerces no valid value in a union of null and %s', (_, field, values) => {
  const validate = ajv.compile(toJsonSchema(D.object({ field }), { target }))
  for (const value of values) {
    const body = { field: structuredClone(value) }
    expect([validate(body), body]).toEqual([true, { field: value }])
  }
})

it.each<[string, Any, unknown, unknown]>([
  ['a literal beside a type', D.oneOf(D.literal('auto'), D.number), 1, 'other'],
  ['an integer beside a number', D.oneOf(D.int, D.min(9)(D.number)), 1, 1.5],
  [
    'a keyword for any type',
    D.nullable(withJsonSchema({ type: 'string', not: { const: null } })(D.string)),
    null,
    1,
  ],
])('types stay apart for %s', (_, decoder, good, bad) => {
  expect(toJsonSchema(decoder, { target })).toHaveProperty('anyOf')
  expect([good, bad].map(oracle(decoder, target))).toEqual([true, false])
})

it("doesn't describe one type in the words of another", () => {
  const old = D.annotate({ deprecated: true })(D.string)
  expect(toJsonSchema(D.oneOf(old, D.number), { target })).not.toHaveProperty('deprecated')
})
