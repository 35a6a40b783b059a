import type { Node } from '../../core/node/description.js'
import { partsAt, peel } from '../../core/questions/walk.js'
import { assert } from '../../core/util/assert.js'
import { withoutUndefined } from '../../core/util/properties.js'
import { atKey, type Place, Refusal } from '../shared/place.js'
import { refusingTooDeep } from '../shared/too-deep.js'
import { Builder } from './build/builder.js'
import { isReadAsForm, mayBeUnsent, withoutSource } from './build/form.js'
import { readsCommas } from './build/lists.js'
import { assertProfile, type Profile } from './build/options.js'
import { publicHolders } from './build/secrets.js'
import { type Describable, inputNodeOf } from './described.js'
import { isNothing, isSchema, type JsonSchema, listAt, propertiesOf, requires } from './json.js'
import { link } from './print/definitions.js'
import { type Dialect, dialectOfOpenApi } from './print/dialect.js'
import { Printer } from './print/printer.js'

type Location = 'query' | 'path' | 'header'

/** OpenAPI's Parameter Object. */
type Parameter = {
  name: string
  in: Location
  required: boolean
  description?: string
  deprecated?: boolean
  style?: 'form' | 'deepObject'
  explode?: boolean
  /** @deprecated It is never set: in OpenAPI it means that an empty value is as good as none. */
  allowEmptyValue?: boolean
  schema: JsonSchema
}

/** A field, under the name that it is sent by. */
interface Sent {
  readonly name: string
  readonly place: Place
  readonly required: boolean
  readonly schema: JsonSchema
  /** The nodes that are given its value. They know how it is spelled, which its schema doesn't. */
  readonly receivers: readonly Node[]
}

const refuse = (place: Place, problem: string, wayOut: string): never => {
  throw new Refusal('toOpenApiParameters', place, problem, wayOut)
}

const AS_JSON = 'send it in the body, or as one text with fromJson'

const alternativesIn = (schema: JsonSchema): JsonSchema[] => {
  const members = [...listAt(schema, 'anyOf'), ...(schema.type ? [] : listAt(schema, 'allOf'))]
  return members.length > 0 ? members.flatMap(alternativesIn) : [schema]
}

const isText = (schema: JsonSchema): boolean =>
  alternativesIn(schema).every(({ type, $ref }) => !$ref && type !== 'object' && type !== 'array')

const partsIn = (schema: JsonSchema): JsonSchema[] =>
  [
    ...propertiesOf(schema).values(),
    ...listAt(schema, 'prefixItems'),
    schema.items,
    schema.additionalProperties,
  ].filter(isSchema)

/** A parameter has only one style. So in `record(commaSeparated(d))`, each list is described as a text. */
const withListsAsText = (schema: JsonSchema, receivers: readonly Node[]): JsonSchema => {
  const keyword = schema.type === 'array' ? 'items' : 'additionalProperties'
  const isOfLists =
    !schema.properties &&
    !schema.prefixItems &&
    isSchema(schema[keyword]) &&
    readsCommas(partsAt(receivers, undefined))
  return isOfLists ? { ...schema, [keyword]: { type: 'string' } } : schema
}

const fieldsOf = (parent: Sent): Sent[] => {
  const object = parent.schema
  if (object.patternProperties)
    refuse(atKey(parent.place, '__proto__'), 'tools would pass over this name', 'rename it')
  return [...propertiesOf(object)]
    .filter(([, schema]) => !isNothing(schema))
    .map(([key, schema]) => ({
      name: parent.name ? `${parent.name}[${key}]` : key,
      place: atKey(parent.place, key),
      required: parent.required && requires(object, key),
      schema,
      receivers: peel(partsAt(parent.receivers, key)),
    }))
}

const parametersFor = (field: Sent, location: Location): Parameter[] => {
  const { name, place, receivers } = field
  const { description, deprecated, ...schema } = withListsAsText(field.schema, receivers)
  const written = (how?: Partial<Parameter>): Parameter[] => [
    withoutUndefined({
      name,
      in: location,
      required: field.required || location === 'path',
      description,
      deprecated,
      ...how,
      schema,
    }) as Parameter,
  ]
  if (isText(schema)) return written()

  const alternatives = alternativesIn(schema)
  if (alternatives.some(({ $ref }) => $ref)) refuse(place, 'a parameter is recursive', AS_JSON)
  const isFlat = alternatives.flatMap(partsIn).every(isText)
  // A path and a header have commas by default.
  if (isFlat && readsCommas(receivers))
    return written(location === 'query' ? { style: 'form', explode: false } : {})
  const objects = alternatives.filter(({ type }) => type === 'object')
  const isList = isFlat && objects.length === 0
  if (isList && location === 'header') return written()
  if (location !== 'query')
    refuse(
      place,
      `a ${location} parameter is one text`,
      'use commaSeparated for a list, or fromJson',
    )
  if (isList) return written({ style: 'form', explode: true })
  if (isFlat && objects.length === alternatives.length)
    return written({ style: 'deepObject', explode: true })
  // OpenAPI defines `deepObject` for one level only, so each field of a deeper object stands alone.
  if (schema.type === 'object' && propertiesOf(schema).size > 0)
    return fieldsOf(field).flatMap((part) => parametersFor(part, location))
  return refuse(place, 'OpenAPI has no style for a value of this shape', AS_JSON)
}

/** OpenAPI ignores a parameter for one of these. They belong to `security`, and to the keys of `content`. */
const RESERVED_HEADER = /^(?:accept|content-type|authorization)$/i

const parametersOf = (
  given: Node,
  location: Location,
  dialect: Dialect,
  profile: Profile | undefined,
): Parameter[] => {
  const node = withoutSource(given)
  const isHeader = location === 'header' && !isReadAsForm(given)
  const builder = new Builder({
    side: 'input',
    profile,
    mayBeUnsent: (field) => mayBeUnsent(field, isHeader),
    isPublic: publicHolders([node]),
  })
  const { root } = link(new Printer(dialect).root(builder.write(node)), dialect)
  if (root.type !== 'object' || !root.properties)
    refuse('', 'there is no one list of names', 'pass an object decoder, or an allOf of them')
  const whole: Sent = { name: '', place: '', required: true, schema: root, receivers: peel([node]) }
  return fieldsOf(whole)
    .filter(({ name }) => location !== 'header' || !RESERVED_HEADER.test(name))
    .flatMap((field) => parametersFor(field, location))
}

/**
 * Gives the `parameters` of an OpenAPI operation: one for each field of an object decoder, as
 * `fromForm` reads it, or `fromHeaders` for a header. So a boolean or an array in a query is not
 * required. The decoder may have either around it already. A field that no parameter can describe is a `TypeError`.
 *
 * @example
 * import { toOpenApiParameters } from 'fp-decode/json-schema'
 * toOpenApiParameters(D.object({ exact: D.boolean }), { in: 'query', version: '3.1' })
 * // => [{ name: 'exact', in: 'query', required: false, schema: { type: 'boolean' } }]
 */
export const toOpenApiParameters = (
  decoder: Describable,
  options: {
    readonly in: 'query' | 'path' | 'header'
    readonly version: '3.0' | '3.1'
    readonly profile?: 'request' | undefined
  },
): Parameter[] => {
  const node = inputNodeOf(decoder, 'toOpenApiParameters')
  const location = options?.in
  assert(
    ['query', 'path', 'header'].includes(location),
    "in: pass 'query', 'path' or 'header'",
    location,
  )
  const dialect = dialectOfOpenApi(options.version)
  assertProfile(options.profile, ['request'])
  return refusingTooDeep('toOpenApiParameters', 'use withJsonSchema', () =>
    parametersOf(node, location, dialect, options.profile),
  )
}
