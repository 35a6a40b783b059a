import {
  allAt,
  ANY,
  type Case,
  type List,
  type Literal,
  NEVER,
  NULL,
  type Numeric,
  type Property,
  type Schema,
  type Struct,
  type Text,
} from '../model.js'
import type { Keywords } from './keywords.js'
import { toPattern } from './pattern.js'
import { isObject, type Place } from './place.js'

// The keywords that are about values of one type, in the spelling of each dialect.

export interface Context {
  readonly read: (place: Place) => Schema
  /** Whether a format is checked. Any other is only a note. */
  readonly checksFormat: (format: string) => boolean
}

const listOf = <A>(value: A | undefined): A[] | undefined =>
  value === undefined ? undefined : [value]

const part = ({ place }: Keywords, keyword: string, { read }: Context): Schema | undefined =>
  place.has(keyword) ? read(place.child(keyword)) : undefined

const text = (keywords: Keywords, { checksFormat }: Context): Text => {
  const [format, source] = [keywords.text('format'), keywords.text('pattern')]
  const pattern = source ? toPattern(source) : undefined
  if (source && !pattern)
    keywords.warn('pattern', "is not checked, as its syntax isn't JavaScript's")
  return {
    kind: 'string',
    formats: format && checksFormat(format) ? [format] : undefined,
    patterns: listOf(pattern),
    minLength: keywords.count('minLength') || undefined,
    maxLength: keywords.count('maxLength'),
  }
}

/** Up to draft 4 and OpenAPI 3.0, a flag makes the bound exclusive. Later, that is a bound of its own. */
const bounds = (
  keywords: Keywords,
  inclusive: string,
  exclusive: string,
): (number | undefined)[] => {
  const [bound, flag] = [keywords.number(inclusive), keywords.place.get(exclusive)]
  if (typeof flag !== 'boolean') return [bound, keywords.number(exclusive)]
  return flag ? [undefined, bound] : [bound]
}

const numeric = (keywords: Keywords): Numeric => {
  const [min, greaterThan] = bounds(keywords, 'minimum', 'exclusiveMinimum')
  const [max, lessThan] = bounds(keywords, 'maximum', 'exclusiveMaximum')
  let step = keywords.number('multipleOf')
  if (step !== undefined && step <= 0) {
    step = keywords.warn('multipleOf', 'is not checked, as it should be above 0')
  }
  return { kind: 'number', min, max, greaterThan, lessThan, steps: listOf(step) }
}

const list = (keywords: Keywords, context: Context): List => {
  const isOldTuple = Array.isArray(keywords.place.get('items'))
  return {
    kind: 'array',
    leading: keywords.list(isOldTuple ? 'items' : 'prefixItems')?.map(context.read),
    rest: part(keywords, isOldTuple ? 'additionalItems' : 'items', context),
    minLength: keywords.count('minItems') || undefined,
    maxLength: keywords.count('maxItems'),
    isUnique: keywords.flag('uniqueItems') || undefined,
  }
}

/** The key that a pattern such as `^__proto__$` stands for, if it matches only one. */
const onlyKeyOf = ({ key }: Place): string | undefined => /^\^(\w+)\$$/.exec(key)?.[1]

/** One pattern, with no other key allowed, is a record. A decoder has no other way to choose by key. */
const patterned = (
  keywords: Keywords,
  patterns: readonly Place[],
  context: Context,
): Pick<Struct, 'rest' | 'keys'> => {
  const { place } = keywords
  const keys = part(keywords, 'propertyNames', context)
  const first = patterns.find((one) => !onlyKeyOf(one))
  if (!first) return { keys, rest: part(keywords, 'additionalProperties', context) }
  const pattern = toPattern(first.key)
  const isClosed = place.get('additionalProperties') === false
  if (pattern && isClosed && patterns.length === 1 && !keys && !place.has('properties')) {
    return { keys: { kind: 'string', patterns: [pattern] }, rest: context.read(first) }
  }
  keywords.warn('patternProperties', 'is not checked, so any undeclared key is kept as it is')
  return { keys, rest: ANY }
}

const struct = (keywords: Keywords, context: Context): Struct => {
  const patterns = keywords.entries('patternProperties') ?? []
  const { keys, rest } = patterned(keywords, patterns, context)
  // A parameter has `required: true` among the keywords of its schema, in OpenAPI 2.0.
  const isFlag = keywords.place.get('required') === false || keywords.place.has('in')
  const names = isFlag ? [] : (keywords.list('required') ?? [])
  const required = new Set(names.map(({ value }) => String(value)))
  const properties = new Map<string, Property>()
  for (const place of keywords.entries('properties') ?? []) {
    properties.set(place.key, { schema: context.read(place), isRequired: required.has(place.key) })
  }
  for (const place of patterns) {
    const key = onlyKeyOf(place)
    if (key === undefined) continue
    const schema = allAt(place.at, [properties.get(key)?.schema ?? ANY, context.read(place)])
    properties.set(key, { schema, isRequired: required.has(key) })
  }
  for (const key of required) {
    if (!properties.has(key)) properties.set(key, { schema: rest ?? ANY, isRequired: true })
  }
  return {
    kind: 'object',
    properties: properties.size > 0 ? properties : undefined,
    rest,
    keys,
    leftover: part(keywords, 'unevaluatedProperties', context),
    minKeys: keywords.count('minProperties') || undefined,
    maxKeys: keywords.count('maxProperties'),
  }
}

const hasCondition = (one: Case): boolean =>
  Object.values(one).filter((value) => value !== undefined).length > 1

const ofType = (type: unknown, keywords: Keywords, context: Context): Schema => {
  const format = keywords.place.get('format')
  switch (type) {
    case 'null':
    case null:
      return NULL
    case 'boolean':
      return { kind: 'boolean' }
    case 'number':
      return numeric(keywords)
    case 'integer':
      return { ...numeric(keywords), isInteger: true }
    case 'string':
      // A file is a Blob, a Buffer or a stream, as the host has it.
      if (format === 'binary') return ANY
      if (format !== 'int-or-string') return text(keywords, context)
      return {
        kind: 'union',
        members: [{ kind: 'number', isInteger: true }, text(keywords, context)],
      }
    case 'array':
      return list(keywords, context)
    case 'object':
      return struct(keywords, context)
    case 'file':
      return ANY
    default:
      return keywords.warn('type', `is not checked, as ${JSON.stringify(type)} is no type`) ?? ANY
  }
}

/** What `type` allows, with the conditions on each type. */
export const readTypes = (keywords: Keywords, type: unknown, context: Context): Schema => {
  if (Array.isArray(type)) {
    return { kind: 'union', members: type.map((one) => ofType(one, keywords, context)) }
  }
  if (type !== undefined) return ofType(type, keywords, context)
  const cases = [struct, list, text, numeric].map((read) => read(keywords, context))
  return cases.some(hasCondition) ? { kind: 'untyped', cases: cases.filter(hasCondition) } : ANY
}

const exactly = (value: object): Case => {
  if (Array.isArray(value)) {
    const leading = value.map((item) => among([item]))
    return { kind: 'array', leading, rest: NEVER, minLength: value.length }
  }
  const properties = Object.entries(value).map(
    ([key, item]) => [key, { schema: among([item]), isRequired: true }] as const,
  )
  return { kind: 'object', properties: new Map(properties), rest: NEVER }
}

const SCALARS = ['string', 'number', 'boolean'] as const

const ofKind = (kind: (typeof SCALARS)[number], values: readonly unknown[]): Literal[] =>
  [...new Set(values)].filter(
    (value): value is Literal =>
      typeof value === kind && (kind !== 'number' || Number.isFinite(value)),
  )

/** Just these values, as `enum` lists them. */
export const among = (values: readonly unknown[]): Schema => ({
  kind: 'union',
  members: [
    ...SCALARS.map((kind) => ({ kind, values: ofKind(kind, values) })).filter(
      (scalar) => scalar.values.length > 0,
    ),
    ...values.filter((value) => isObject(value) || Array.isArray(value)).map(exactly),
    ...(values.includes(null) ? [NULL] : []),
  ],
})

/** An `x-extensible-enum` lists values, or objects that each have a `value` and its description. */
export const knowing = (entries: readonly Place[]): Schema => {
  const values = entries.map((entry) => entry.get('value') ?? entry.value)
  const cases = SCALARS.map((kind) => ({ kind, known: ofKind(kind, values) })).filter(
    ({ known }) => known.length > 0,
  )
  return cases.length > 0 ? { kind: 'untyped', cases } : ANY
}
