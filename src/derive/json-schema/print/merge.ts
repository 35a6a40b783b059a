import { allOf, type Constraint, constraint, NOTHING, type Schema } from '../schema.js'

// Hosts close each member of an `allOf` by itself, so that nothing passes, or refuse the keyword.
// So what must all hold of one value is merged into one schema.

/** All that must hold of the value, each once. A definition is one part unless it is `opened`. */
export const partsOf = (root: Schema, definitions: 'opened' | 'whole'): Schema[] => {
  const seen = new Set<Schema>()
  const visit = (schema: Schema): Schema[] => {
    if (seen.has(schema)) return []
    seen.add(schema)
    const opens = schema.kind === 'allOf' && (schema.id === undefined || definitions === 'opened')
    return opens ? schema.parts.flatMap(visit) : [schema]
  }
  return visit(root)
}

const common = <A>(a?: readonly A[], b?: readonly A[]): readonly A[] | undefined =>
  a && b ? a.filter((one) => b.includes(one)) : (a ?? b)

const both = (a?: Schema, b?: Schema): Schema | undefined => (a && b ? allOf(a, b) : (a ?? b))

const valueAt = (object: Constraint, key: string): Schema | undefined =>
  object.properties?.get(key) ??
  (object.isClosed && !object.tolerated?.includes(key) ? NOTHING : object.additionalProperties)

const mergeObjects = (a: Constraint, b: Constraint): Partial<Constraint> => {
  const keys = [a, b].flatMap(({ properties }) => [...(properties?.keys() ?? [])])
  return {
    properties: new Map(keys.map((key) => [key, allOf(valueAt(a, key), valueAt(b, key))])),
    required: [...new Set([...(a.required ?? []), ...(b.required ?? [])])],
    propertyNames: both(a.propertyNames, b.propertyNames),
    additionalProperties: both(a.additionalProperties, b.additionalProperties),
    isClosed: a.isClosed || b.isClosed,
    tolerated: common(a.tolerated, b.tolerated),
  }
}

const mergeArrays = (a: Constraint, b: Constraint): Partial<Constraint> => ({
  prefixItems: Array.from(
    { length: Math.max(a.prefixItems?.length ?? 0, b.prefixItems?.length ?? 0) },
    (_, at) => allOf(a.prefixItems?.[at] ?? a.items, b.prefixItems?.[at] ?? b.items),
  ),
  items: both(a.items, b.items),
})

/** Merges one level, and leaves an `allOf` at each place below. Gives nothing if nothing passes. */
export const merge = (constraints: readonly Constraint[]): Constraint | undefined => {
  let sum = constraint({})
  for (const next of constraints) {
    const values = common(sum.values, next.values)
    if ((sum.type && next.type && sum.type !== next.type) || values?.length === 0) return undefined
    sum = {
      ...sum,
      ...next,
      ...(sum.properties && next.properties && mergeObjects(sum, next)),
      ...(sum.prefixItems && next.prefixItems && mergeArrays(sum, next)),
      type: sum.type ?? next.type,
      values,
      facts: [...(sum.facts ?? []), ...(next.facts ?? [])],
      given: [...(sum.given ?? []), ...(next.given ?? [])],
    }
  }
  return sum
}
