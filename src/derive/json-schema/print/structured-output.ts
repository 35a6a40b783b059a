import { equal } from '../../../core/util/equal.js'
import { fromEntries } from '../../../core/util/properties.js'
import { atItems, atKey, type Place, Refusal } from '../../shared/place.js'
import {
  isNothing,
  isSchema,
  type JsonSchema,
  listAt,
  propertiesOf,
  type Resolve,
} from '../json.js'
import type { Linked } from './definitions.js'

// Model providers take a subset of JSON Schema. This narrows a finished document to it, in place.

const refuse = (place: Place, problem: string, wayOut: string): never => {
  throw new Refusal('structured-output', place, problem, wayOut)
}

const closeObject = (schema: JsonSchema, place: Place): void => {
  // A key that no value suits can only be absent.
  const properties = [...propertiesOf(schema)].filter(([, value]) => !isNothing(value))
  if (schema.patternProperties || (properties.length === 0 && schema.additionalProperties)) {
    refuse(
      place,
      "the keys can't be listed",
      'use an object, or an array of objects with a key and a value',
    )
  }
  delete schema.propertyNames
  schema.properties = fromEntries(properties)
  schema.required = properties.map(([key]) => key)
  schema.additionalProperties = false
}

const flattenTuple = (schema: JsonSchema, place: Place): void => {
  const [first, ...others] = [...listAt(schema, 'prefixItems'), ...listAt(schema, 'items')]
  if (!first) return
  const rest = schema.prefixItems ? schema.items : schema.additionalItems
  if (isSchema(rest) && schema.maxItems !== others.length + 1) others.push(rest)
  if (!others.every((other) => equal(other, first))) {
    refuse(place, "a tuple's items differ", 'use an object')
  }
  delete schema.prefixItems
  delete schema.additionalItems
  schema.items = first
}

/** Whether a value of it has an end, now that every key is required. */
const canEnd = (schema: JsonSchema, resolve: Resolve, ending: Set<JsonSchema>): boolean => {
  const ends = (part: JsonSchema): boolean => canEnd(part, resolve, ending)
  const target = resolve(schema)
  if (target) return ending.has(target)
  if (schema.anyOf) return listAt(schema, 'anyOf').some(ends)
  if (schema.nullable) return true
  if (schema.minItems && isSchema(schema.items)) return ends(schema.items)
  return [...propertiesOf(schema).values()].every(ends)
}

export const toStructuredOutput = (document: Linked<JsonSchema>): Linked<JsonSchema> => {
  const { root, resolve } = document
  /** The definitions, each with the first place that refers to it. */
  const places = new Map<JsonSchema, Place>()

  const narrow = (schema: JsonSchema, place: Place): void => {
    if (isNothing(schema)) refuse(place, 'nothing is accepted', 'correct the decoder')
    if (schema.allOf) {
      // The older targets wrap a reference that has annotations, for which a union of one does too.
      if (schema.type || listAt(schema, 'allOf').length > 1) {
        refuse(
          place,
          'there are rules that only allOf can join, such as two patterns',
          'use withJsonSchema',
        )
      }
      schema.anyOf = schema.allOf
      delete schema.allOf
    }
    if (schema.$ref && Object.keys(schema).length > 1) {
      // OpenAI and Gemini refuse a keyword beside a reference.
      schema.anyOf = [{ $ref: schema.$ref }]
      delete schema.$ref
    }
    if ('const' in schema) {
      // Gemini knows only `enum`.
      schema.enum = [schema.const]
      delete schema.const
    }
    if (!['type', '$ref', 'anyOf', 'oneOf', 'enum'].some((keyword) => keyword in schema)) {
      refuse(place, 'no JSON type is known', 'use a decoder of one, or withJsonSchema')
    }
    if (schema.type === 'object') closeObject(schema, place)
    flattenTuple(schema, place)

    const target = resolve(schema)
    if (target && !places.has(target)) places.set(target, place)
    for (const member of listAt(schema, 'anyOf')) narrow(member, place)
    for (const [key, value] of propertiesOf(schema)) narrow(value, atKey(place, key))
    if (isSchema(schema.items)) narrow(schema.items, atItems(place))
  }

  narrow(root, '')
  for (const [definition, place] of places) narrow(definition, place)

  const ending = new Set<JsonSchema>()
  for (let known = -1; known < ending.size;) {
    known = ending.size
    for (const definition of places.keys())
      if (canEnd(definition, resolve, ending)) ending.add(definition)
  }
  for (const [definition, place] of [...places].reverse()) {
    if (!ending.has(definition)) {
      refuse(
        place,
        'the recursion has no end once every key is required',
        'use nullable or nullish',
      )
    }
  }
  return document
}
