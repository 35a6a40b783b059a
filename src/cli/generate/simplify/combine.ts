import {
  ANY,
  type Case,
  isNever,
  type List,
  type Numeric,
  type Property,
  type Scalar,
  type Schema,
  type Struct,
  type Text,
} from '../model.js'

// What two cases of one kind accept together. Each function gives one of its own arguments where the
// other adds nothing, so that `allOf: [Pet, { type: 'object' }]` can be seen to be `Pet`.

export interface Tools {
  /** A schema for what both accept, which is worked out only when it is needed. */
  readonly both: (a: Schema, b: Schema) => Schema
  readonly warn: (message: string) => void
}

const either = <A>(a: A | undefined, b: A | undefined, join: (a: A, b: A) => A): A | undefined =>
  a === undefined ? b : b === undefined ? a : join(a, b)

const joined = <A>(a: readonly A[], b: readonly A[]): readonly A[] => {
  const all = [...new Map([...a, ...b].map((item) => [JSON.stringify(item), item])).values()]
  return all.length === a.length ? a : all.length === b.length ? b : all
}

const shared = <A>(a: readonly A[], b: readonly A[]): readonly A[] => {
  const inB = new Set(b)
  const common = a.filter((item) => inB.has(item))
  return common.length === a.length ? a : common.length === b.length ? b : common
}

const listing = (a: Scalar, b: Scalar): Pick<Scalar, 'values' | 'known'> => ({
  values: either(a.values, b.values, shared),
  known: either(a.known, b.known, joined),
})

const texts = (a: Text, b: Text): Text => ({
  kind: 'string',
  ...listing(a, b),
  formats: either(a.formats, b.formats, joined),
  patterns: either(a.patterns, b.patterns, joined),
  minLength: either(a.minLength, b.minLength, Math.max),
  maxLength: either(a.maxLength, b.maxLength, Math.min),
})

const numbers = (a: Numeric, b: Numeric): Numeric => {
  const { values, known } = listing(a, b)
  const isInteger = a.isInteger ?? b.isInteger
  return {
    kind: 'number',
    values: values && isInteger ? shared(values, values.filter(Number.isInteger)) : values,
    known,
    isInteger,
    min: either(a.min, b.min, Math.max),
    max: either(a.max, b.max, Math.min),
    greaterThan: either(a.greaterThan, b.greaterThan, Math.max),
    lessThan: either(a.lessThan, b.lessThan, Math.min),
    steps: either(a.steps, b.steps, joined),
  }
}

const lists = (a: List, b: List, { both }: Tools): List => {
  const itemAt = ({ leading, rest }: List, index: number) => leading?.[index] ?? rest ?? ANY
  const longer = either(a.leading, b.leading, (x, y) => (x.length < y.length ? y : x))
  const leading = longer?.map((_, index) => both(itemAt(a, index), itemAt(b, index)))
  return {
    kind: 'array',
    leading: leading?.every((item, index) => item === longer?.[index]) ? longer : leading,
    rest: either(a.rest, b.rest, both),
    minLength: either(a.minLength, b.minLength, Math.max),
    maxLength: either(a.maxLength, b.maxLength, Math.min),
    isUnique: a.isUnique ?? b.isUnique,
    isCommaSeparated: a.isCommaSeparated ?? b.isCommaSeparated,
  }
}

const propertiesOf = (a: Struct, b: Struct, tools: Tools): Struct['properties'] => {
  const schemaIn = ({ properties, rest = ANY }: Struct, key: string): Schema => {
    const schema = properties?.get(key)?.schema
    if (schema || !isNever(rest)) return schema ?? rest
    // To the letter, an heir of a closed object can have no field of its own. No author means that.
    tools.warn('additionalProperties: false is taken to allow the fields of the other members')
    return ANY
  }
  const merged = new Map<string, Property>()
  for (const key of new Set([a, b].flatMap(({ properties }) => [...(properties?.keys() ?? [])]))) {
    merged.set(key, {
      schema: tools.both(schemaIn(a, key), schemaIn(b, key)),
      isRequired: [a, b].some(({ properties }) => properties?.get(key)?.isRequired),
    })
  }
  const same = [a, b].find(({ properties }) =>
    [...merged].every(([key, { schema, isRequired }]) => {
      const own = properties?.get(key)
      return own?.schema === schema && own.isRequired === isRequired
    }),
  )
  return same ? same.properties : merged
}

const structs = (a: Struct, b: Struct, tools: Tools): Struct => ({
  kind: 'object',
  properties: propertiesOf(a, b, tools),
  rest: either(a.rest, b.rest, (x, y) => [x, y].find(isNever) ?? tools.both(x, y)),
  leftover: either(a.leftover, b.leftover, tools.both),
  keys: either(a.keys, b.keys, tools.both),
  minKeys: either(a.minKeys, b.minKeys, Math.max),
  maxKeys: either(a.maxKeys, b.maxKeys, Math.min),
})

const ofOneKind = (a: Case, b: Case, tools: Tools): Case | undefined => {
  if (a.kind === 'null' && b.kind === 'null') return a
  if (a.kind === 'boolean' && b.kind === 'boolean') return { kind: 'boolean', ...listing(a, b) }
  if (a.kind === 'string' && b.kind === 'string') return texts(a, b)
  if (a.kind === 'number' && b.kind === 'number') return numbers(a, b)
  if (a.kind === 'array' && b.kind === 'array') return lists(a, b, tools)
  if (a.kind === 'object' && b.kind === 'object') return structs(a, b, tools)
  return undefined
}

/** The case of the values that are in both, or nothing if there are none. */
export const combine = (a: Case, b: Case, tools: Tools): Case | undefined => {
  const result = ofOneKind(a, b, tools)
  if (!result || ('values' in result && result.values?.length === 0)) return undefined
  const entries = Object.entries(result)
  const isResult = (one: Case) => entries.every(([key, value]) => Reflect.get(one, key) === value)
  return [a, b].find(isResult) ?? result
}
