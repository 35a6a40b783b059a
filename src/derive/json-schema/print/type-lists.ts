import type { JsonSchema } from '../json.js'

// Fastify validates draft-07 with Ajv, which it tells to coerce types. Ajv does that inside each member of
// an `anyOf`, so `anyOf: [{ type: 'number' }, { type: 'null' }]` turns null into 0. It leaves a value
// alone that has one of the types in a list, as in `type: ['number', 'null']`.

/** The keywords that judge values of one type, and let all others pass. */
const OF_ONE_TYPE =
  /^(?:format|pattern|multipleOf|required|propertyNames|(?:min|max|exclusive).*|.*(?:[Ii]tems|[Pp]roperties))$/

const ANNOTATION = /^(?:title|description|examples|default|deprecated|readOnly|writeOnly|x-.*)$/

const typesOf = ({ type }: JsonSchema): unknown[] => [type].flat()

const valuesOf = (schema: JsonSchema): unknown =>
  schema.type === 'null' ? [null] : 'const' in schema ? [schema.const] : schema.enum

/** One schema that says what the members do, if each has types of its own. */
const joined = (members: readonly JsonSchema[]): JsonSchema | undefined => {
  const types = members.flatMap(typesOf)
  const kinds = types.map((type) => (type === 'integer' ? 'number' : type))
  if (kinds.includes(undefined) || new Set(kinds).size < kinds.length) return undefined

  const values = members.map(valuesOf)
  const isListed = values.every(Array.isArray)
  // What describes one member describes the whole, if the only other is null.
  const isNullable = members.length === 2 && members.some(({ type }) => type === 'null')
  const entries = members
    .flatMap((member) => Object.entries(member))
    .filter(([key]) => key !== 'type' && !(isListed && (key === 'const' || key === 'enum')))
  const keywords = Object.fromEntries(entries)
  const fits = (key: string): boolean =>
    OF_ONE_TYPE.test(key) || (isNullable && ANNOTATION.test(key))
  if (Object.keys(keywords).length < entries.length || !Object.keys(keywords).every(fits))
    return undefined
  return { type: types, ...(isListed && { enum: values.flat() }), ...keywords }
}

/** A union of several members, in the form that Ajv's coercion does the least harm to. */
export const withoutCoercion = (members: readonly JsonSchema[]): JsonSchema => {
  const others = members.filter(({ type }) => type !== 'null')
  // Ajv makes no object of null. Otherwise null goes first, with no type that 0 could be coerced to.
  const isNullSafe = others.every(({ type }) => type === 'object')
  const nulls = members.filter(({ type }) => type === 'null')
  const untyped = nulls.map(({ type: _, ...annotations }) => ({ const: null, ...annotations }))
  return joined(members) ?? { anyOf: isNullSafe ? members : [...untyped, ...others] }
}
