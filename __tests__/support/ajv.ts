import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import type * as D from 'fp-decode'
import { type JsonSchemaTarget, toJsonSchema } from 'fp-decode/json-schema'

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const

// Strict, so that an unknown keyword or an invalid schema throws. Open tuples are meant.
const options = { strictTuples: false, strictTypes: false, ownProperties: true }
const draft2020 = addFormats(new Ajv2020(options))
const draft07 = addFormats(new Ajv({ ...options, keywords: ['example'] }))

/** Ajv doesn't know that OpenAPI 3.0 makes a bound exclusive with a flag. */
const withoutFlags = (_: string, part: Record<string, unknown> | null) => {
  if (part?.exclusiveMinimum === true) part.exclusiveMinimum = part.minimum
  if (part?.exclusiveMaximum === true) part.exclusiveMaximum = part.maximum
  return part
}

/**
 * fast-check makes objects with no prototype, on which Ajv's `uniqueItems` throws. Jest's `structuredClone`
 * would make them in another realm, where Ajv finds no two equal.
 */
const withPrototypes = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map(withPrototypes)
  if (Object.prototype.toString.call(value) !== '[object Object]') return value
  const entries = Object.entries(value as object)
  return Object.fromEntries(entries.map(([key, part]) => [key, withPrototypes(part)]))
}

export const validatorOf = (given: object, target: JsonSchemaTarget = 'draft-2020-12') => {
  const schema = target === 'openapi-3.0' ? JSON.parse(JSON.stringify(given), withoutFlags) : given
  const ajv = target === 'draft-2020-12' ? draft2020 : draft07
  const validate = ajv.compile(schema)
  ajv.removeSchema(schema)
  return (input: unknown) => validate(withPrototypes(input)) as boolean
}

/** Ajv's verdict on a decoder's schema. */
export const oracle = (decoder: D.Decode<unknown>, target: JsonSchemaTarget = 'draft-2020-12') =>
  validatorOf(toJsonSchema(decoder, { target }), target)

/** Whether JSON can hold the value as it is. */
export const isJson = (value: unknown): boolean =>
  typeof value === 'object'
    ? value === null || Object.values(value).every(isJson)
    : typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
