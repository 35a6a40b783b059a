import type { Facts } from '../../../core/node/facts.js'
import type { Annotations } from '../../../core/node/types.js'
import { assert } from '../../../core/util/assert.js'
import { fromEntries } from '../../../core/util/properties.js'
import type { Literal } from '../../../core/util/values.js'
import { isEmpty, isNothing, type JsonSchema, listAt } from '../json.js'
import { withoutCoercion } from './type-lists.js'

// All that differs between the targets.

export interface Dialect {
  readonly header: JsonSchema
  /** Where a document has its definitions. */
  readonly definitions: '$defs' | 'definitions' | 'components/schemas'
  /** The keywords beside a `$ref` are ignored. */
  readonly isRefAlone: boolean
  /**
   * It has no null type, `const`, `propertyNames` or tuples. Its exclusive bounds are flags, and its
   * patterns are those of ES5.
   */
  readonly isOpenApi30: boolean
  /** A union of types is written as `type: ['number', 'null']` where it can be. See type-lists.ts. */
  readonly hasTypeLists?: boolean
  /** The keywords for a tuple's items, and for those that follow them. */
  readonly tupleKeywords?: readonly [string, string]
}

export const DIALECTS = {
  'draft-2020-12': {
    header: { $schema: 'https://json-schema.org/draft/2020-12/schema' },
    definitions: '$defs',
    isRefAlone: false,
    isOpenApi30: false,
    tupleKeywords: ['prefixItems', 'items'],
  },
  'draft-07': {
    header: { $schema: 'http://json-schema.org/draft-07/schema#' },
    definitions: 'definitions',
    isRefAlone: true,
    isOpenApi30: false,
    hasTypeLists: true,
    tupleKeywords: ['items', 'additionalItems'],
  },
  'openapi-3.0': { header: {}, definitions: 'definitions', isRefAlone: true, isOpenApi30: true },
} satisfies Record<string, Dialect>

export const dialectOfOpenApi = (version: '3.0' | '3.1'): Dialect => {
  assert(version === '3.0' || version === '3.1', "version: pass '3.0' or '3.1'", version)
  const base = DIALECTS[version === '3.0' ? 'openapi-3.0' : 'draft-2020-12']
  return { ...base, definitions: 'components/schemas' }
}

const OPEN_API_NULL: JsonSchema = { type: 'string', nullable: true, enum: [null] }

export const isNull = ({ type, enum: values }: JsonSchema): boolean =>
  type === 'null' || (Array.isArray(values) && values.every((value) => value === null))

export const printNull = ({ isOpenApi30 }: Dialect): JsonSchema =>
  isOpenApi30 ? OPEN_API_NULL : { type: 'null' }

export const printValues = ({ isOpenApi30 }: Dialect, values: readonly Literal[]): JsonSchema =>
  values.length === 1 && !isOpenApi30 ? { const: values[0] } : { enum: values }

export const printBounds = (
  { isOpenApi30 }: Dialect,
  { min, max, isExclusive }: Facts,
): JsonSchema => {
  const inclusive = { minimum: min, maximum: max }
  if (!isExclusive) return inclusive
  if (!isOpenApi30) return { exclusiveMinimum: min, exclusiveMaximum: max }
  return { ...inclusive, [min === undefined ? 'exclusiveMaximum' : 'exclusiveMinimum']: true }
}

export const printUnion = (
  { hasTypeLists }: Dialect,
  schemas: readonly JsonSchema[],
): JsonSchema => {
  const flat = schemas.flatMap((one) =>
    Object.keys(one).join() === 'anyOf' ? listAt(one, 'anyOf') : [one],
  )
  const members = [...new Set(flat)].filter((schema) => !isNothing(schema))
  if (members.some(isEmpty)) return {}
  const [other, ...more] = members.filter((schema) => schema !== OPEN_API_NULL)
  const isNullable =
    other?.type && !other.enum && !other.allOf && !more.length && members.length > 1
  if (isNullable) return { ...other, nullable: true }
  if (members.length < 2) return members[0] ?? { not: {} }
  return hasTypeLists ? withoutCoercion(members) : { anyOf: members }
}

export const printItems = (
  dialect: Dialect,
  first: readonly JsonSchema[],
  rest: JsonSchema | undefined,
  hasRest: boolean,
): JsonSchema => {
  const { tupleKeywords } = dialect
  if (first.length === 0) return { items: rest ?? {} }
  if (!tupleKeywords) return { items: hasRest ? (rest ?? {}) : printUnion(dialect, first) }
  return { [tupleKeywords[0]]: first, ...(rest && { [tupleKeywords[1]]: rest }) }
}

/** Validators skip a property called "__proto__", so a pattern has to name it. */
export const printProperties = (
  { isOpenApi30 }: Dialect,
  all: ReadonlyMap<string, JsonSchema>,
  additionalProperties: JsonSchema | false | undefined,
): JsonSchema => {
  const properties = fromEntries(all)
  if (all.size === 0 && additionalProperties) return { additionalProperties }
  if (!all.has('__proto__')) return { properties, additionalProperties }
  if (isOpenApi30) return { properties }
  const { ['__proto__']: schema, ...others } = properties
  return { properties: others, patternProperties: { '^__proto__$': schema }, additionalProperties }
}

export const annotate = (
  { isRefAlone, isOpenApi30 }: Dialect,
  schema: JsonSchema,
  { examples, ...others }: Annotations,
): JsonSchema => {
  const shown = examples?.length && (isOpenApi30 ? { example: examples[0] } : { examples })
  const keywords = { ...others, ...(shown || {}) }
  if (isEmpty(keywords)) return schema
  return { ...(isRefAlone && '$ref' in schema ? { allOf: [schema] } : schema), ...keywords }
}
