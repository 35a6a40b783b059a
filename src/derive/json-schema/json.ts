import { isStruct } from '../../core/util/values.js'

/**
 * A JSON Schema, as plain JSON.
 *
 * @example
 * import type { JsonSchema } from 'fp-decode/json-schema'
 * const schema: JsonSchema = { type: 'string' }
 */
export type JsonSchema = Record<string, unknown>

/** Gives the definition that a schema's `$ref` leads to, if it is in the document. */
export type Resolve = (schema: JsonSchema) => JsonSchema | undefined

export const isEmpty = (schema: JsonSchema): boolean => Object.keys(schema).length === 0

export const isNothing = ({ not }: JsonSchema): boolean => isStruct(not) && isEmpty(not)

/** The schemas under a keyword that has a list of them, such as `anyOf`. */
export const listAt = (schema: JsonSchema, keyword: string): JsonSchema[] =>
  Array.isArray(schema[keyword]) ? schema[keyword] : []

export const propertiesOf = ({ properties = {} }: JsonSchema): Map<string, JsonSchema> =>
  new Map(Object.entries(properties as Record<string, JsonSchema>))

export const requires = ({ required }: JsonSchema, key: string): boolean =>
  Array.isArray(required) && required.includes(key)

export const isSchema = (value: unknown): value is JsonSchema => isStruct(value)

/** What a value may match, through unions and references. Of an `allOf` it takes the first part. */
export const alternativesOf = (root: JsonSchema, resolve: Resolve): JsonSchema[] => {
  const found = new Set([root])
  const leaves: JsonSchema[] = []
  for (const schema of found) {
    const next = [resolve(schema) ?? [], listAt(schema, 'anyOf'), listAt(schema, 'allOf')[0] ?? []]
    if (schema.type || next.flat().length === 0) leaves.push(schema)
    else for (const one of next.flat()) found.add(one)
  }
  return leaves
}
