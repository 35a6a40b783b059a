import type { Node } from '../../core/node/description.js'
import { assert } from '../../core/util/assert.js'
import { fromEntries } from '../../core/util/properties.js'
import { isStruct } from '../../core/util/values.js'
import { refusingTooDeep } from '../shared/too-deep.js'
import { Builder } from './build/builder.js'
import { assertProfile, type Profile } from './build/options.js'
import { publicHolders } from './build/secrets.js'
import { type Describable, inputNodeOf } from './described.js'
import {
  alternativesOf,
  isSchema,
  type JsonSchema,
  listAt,
  propertiesOf,
  requires,
  type Resolve,
} from './json.js'
import { link } from './print/definitions.js'
import { type Dialect, dialectOfOpenApi, isNull } from './print/dialect.js'
import { Printer } from './print/printer.js'
import { allOf } from './schema.js'

/** The texts that an object must have at a key, or none if it may have anything else. */
const tagsAt = (object: JsonSchema, key: string, resolve: Resolve): string[] => {
  const isRequired = object.type === 'object' && !object.nullable && requires(object, key)
  const alternatives = isRequired
    ? alternativesOf(propertiesOf(object).get(key) ?? {}, resolve)
    : []
  const tags = alternatives.flatMap((one) => one.enum ?? [one.const])
  return tags.every((tag) => typeof tag === 'string') ? tags : []
}

const discriminatorOf = (
  members: readonly JsonSchema[],
  resolve: Resolve,
): JsonSchema | undefined => {
  const objects = members.map((member) => resolve(member) ?? {})
  for (const propertyName of propertiesOf(objects[0] ?? {}).keys()) {
    const tags = objects.map((object) => tagsAt(object, propertyName, resolve))
    const mapping = tags.flatMap((own, at) => own.map((tag) => [tag, members[at]?.$ref] as const))
    if (tags.every((own) => own.length > 0) && new Set(tags.flat()).size === mapping.length) {
      return { propertyName, mapping: fromEntries(mapping) }
    }
  }
  return undefined
}

/** No value has two tags, so `oneOf` says what `anyOf` does, and it is what code generators know. */
const discriminate = (schema: JsonSchema, resolve: Resolve): JsonSchema => {
  const all = listAt(schema, 'anyOf')
  const oneOf = all.filter((member) => !isNull(member))
  const discriminator = oneOf.length > 1 && discriminatorOf(oneOf, resolve)
  if (!discriminator) return schema
  const { anyOf: _, ...others } = schema
  const tagged = { oneOf, discriminator }
  return oneOf.length === all.length
    ? { ...others, ...tagged }
    : { ...others, anyOf: [tagged, ...all.filter(isNull)] }
}

const SUBSCHEMAS = ['anyOf', 'allOf', 'prefixItems', 'items', 'additionalProperties']

const withDiscriminators = (schema: JsonSchema, resolve: Resolve): JsonSchema => {
  const visit = (part: unknown): unknown =>
    Array.isArray(part)
      ? part.map(visit)
      : isSchema(part)
        ? withDiscriminators(part, resolve)
        : part
  const copy = { ...schema }
  for (const keyword of SUBSCHEMAS) if (keyword in copy) copy[keyword] = visit(copy[keyword])
  if (copy.properties)
    copy.properties = fromEntries([...propertiesOf(copy)].map(([key, part]) => [key, visit(part)]))
  return discriminate(copy, resolve)
}

/** `int` or `string` is the same decoder wherever it is used, so naming it once doesn't name them all. */
const isPlainScalar = ({ description, metadata }: Node): boolean => {
  if (metadata) return false
  if (description.kind === 'check' || description.kind === 'parse')
    return isPlainScalar(description.inner)
  return ['string', 'number', 'boolean', 'unknown'].includes(description.kind)
}

const componentsOf = (
  nodes: ReadonlyMap<string, Node>,
  dialect: Dialect,
  profile: Profile | undefined,
): Record<string, JsonSchema> => {
  const builder = new Builder({
    side: 'input',
    profile,
    isPublic: publicHolders([...nodes.values()]),
  })
  const taken = new Set<object>()
  const schemas = [...nodes].map(([id, node]) => {
    const own = builder.write(node)
    const schema = taken.has(own) || isPlainScalar(node) ? allOf(own) : own
    taken.add(schema)
    return Object.assign(schema, { id })
  })

  const { definitions, resolve } = link(new Printer(dialect).components(schemas), dialect)
  return Object.fromEntries(
    Object.entries(definitions).map(([name, schema]) => [
      name,
      withDiscriminators(schema, resolve),
    ]),
  )
}

/**
 * Gives the `components.schemas` of an OpenAPI document: the input of each decoder under its key,
 * and the named and recursive parts that they refer to. For a document that you publish, pass the `request`
 * profile for what clients send, and `encoded` for responses.
 *
 * @example
 * import { toOpenApiSchemas } from 'fp-decode/json-schema'
 * const user = D.object({ name: D.string })
 * toOpenApiSchemas({ User: user, Users: D.array(user) }, { version: '3.1' }).Users
 * // => { type: 'array', items: { $ref: '#/components/schemas/User' } }
 */
export const toOpenApiSchemas = (
  decoders: Readonly<Record<string, Describable>>,
  options: {
    readonly version: '3.0' | '3.1'
    readonly profile?: 'request' | 'encoded' | undefined
  },
): Record<string, JsonSchema> => {
  assert(isStruct(decoders), 'toOpenApiSchemas: pass an object of decoders', decoders)
  const dialect = dialectOfOpenApi(options?.version)
  const { profile } = options
  assertProfile(profile, ['request', 'encoded'])

  const nodes = new Map(
    Object.entries(decoders).map(([id, decoder]) => [id, inputNodeOf(decoder, id)]),
  )
  return refusingTooDeep('toOpenApiSchemas', 'use withJsonSchema', () =>
    componentsOf(nodes, dialect, profile),
  )
}
