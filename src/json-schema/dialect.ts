import { hasOwn } from '../core/properties.js'
import type { Annotations } from '../core/types.js'
import type { Literal } from '../core/values.js'

// All that differs between the targets.

export type Schema = Record<string, unknown>

export interface Dialect {
  readonly header: Schema
  readonly definitions: '$defs' | 'definitions'
  /** OpenAPI 3.0 has no null type, `const`, `propertyNames` or tuples. */
  readonly isOpenApi: boolean
  readonly tuple: (items: readonly Schema[], isClosed: boolean) => Schema
}

export const DIALECTS: Record<string, Dialect> = {
  'draft-2020-12': {
    header: { $schema: 'https://json-schema.org/draft/2020-12/schema' },
    definitions: '$defs',
    isOpenApi: false,
    tuple: (items) => (items.length ? { prefixItems: items } : {}),
  },
  'draft-07': {
    header: { $schema: 'http://json-schema.org/draft-07/schema#' },
    definitions: 'definitions',
    isOpenApi: false,
    tuple: (items) => (items.length ? { items } : {}),
  },
  'openapi-3.0': {
    header: {},
    definitions: 'definitions',
    isOpenApi: true,
    tuple: (items, isClosed) => ({ items: isClosed && items.length ? { anyOf: items } : {} }),
  },
}

const isEmpty = (schema: Schema): boolean => Object.keys(schema).length === 0
const isNothing = ({ not }: Schema): boolean => not !== undefined && isEmpty(not as Schema)
export const isOnly = (schema: Schema, keyword: string): boolean =>
  Object.keys(schema).join() === keyword

/** The older targets ignore the keywords that stand beside a `$ref`, so there it is set apart. */
export const openToKeywords = (dialect: Dialect, schema: Schema): Schema =>
  '$ref' in schema && dialect.definitions !== '$defs' ? { allOf: [schema] } : schema

export const extending = (dialect: Dialect, schema: Schema, keywords: Schema): Schema =>
  isEmpty(keywords) ? schema : { ...openToKeywords(dialect, schema), ...keywords }

export const allOf = (schemas: readonly Schema[]): Schema => {
  const parts = schemas.filter((schema) => !isEmpty(schema))
  return parts.length > 1 ? { allOf: parts } : (parts[0] ?? {})
}

const OPEN_API_NULL: Schema = { type: 'string', nullable: true, enum: [null] }

export const anyOf = (schemas: readonly Schema[]): Schema => {
  const members = schemas
    .flatMap((schema) => (isOnly(schema, 'anyOf') ? (schema.anyOf as Schema[]) : [schema]))
    .filter((schema) => !isNothing(schema))
  if (members.some(isEmpty)) return {}
  const [other, ...more] = members.filter((schema) => schema !== OPEN_API_NULL)
  const isNullable =
    other?.type && !other.enum && !other.allOf && !more.length && members.length > 1
  if (isNullable) return { ...other, nullable: true }
  return members.length > 1 ? { anyOf: members } : (members[0] ?? { not: {} })
}

/** `undefined` is absence, which the object around it says. JSON can't say a bigint or Infinity. */
export const literals = ({ isOpenApi }: Dialect, values: readonly Literal[]): Schema => {
  if (
    values.some((value) => typeof value === 'bigint' || value === Infinity || value === -Infinity)
  )
    return {}
  const ofType = ['string', 'number', 'boolean'].flatMap((type) => {
    const found = [...new Set(values)].filter((value) => typeof value === type)
    if (found.length === 0) return []
    return found.length === 1 && !isOpenApi ? { type, const: found[0] } : { type, enum: found }
  })
  const ofNull = isOpenApi ? OPEN_API_NULL : { type: 'null' }
  return anyOf(values.includes(null) ? [...ofType, ofNull] : ofType)
}

/** Validators skip a property called "__proto__", so a pattern has to name it. */
export const propertyKeywords = (
  { isOpenApi }: Dialect,
  properties: Readonly<Record<string, Schema>>,
  isClosed: boolean,
): Schema => {
  const closing = isClosed ? { additionalProperties: false } : {}
  if (!hasOwn(properties, '__proto__')) return { properties, ...closing }
  if (isOpenApi) return { properties }
  const { ['__proto__']: schema, ...others } = properties
  return { properties: others, patternProperties: { '^__proto__$': schema }, ...closing }
}

export const annotationKeywords = (
  { isOpenApi }: Dialect,
  { id: _, examples, ...others }: Annotations,
): Schema => {
  if (!examples?.length) return others
  return isOpenApi ? { ...others, example: examples[0] } : { ...others, examples }
}
