import * as fc from 'fast-check'
import type { Field, FieldsCheck, Node, RecordOf } from '../core/description.js'
import { accepts } from '../core/node.js'
import { peel } from '../core/walk.js'
import { overlay } from '../derive/overlay.js'
import { atItems, atKey } from '../derive/place.js'
import { fromEntries, read } from '../util/properties.js'
import type { Struct } from '../util/values.js'
import { combine, type Constraints } from './constraints.js'
import { Filtered } from './filter.js'
import { type Inputs, oneOf } from './scalars.js'
import { ABSENT, all, type Context, within } from './scope.js'

type Entry = readonly [string, unknown]

export const lists = (item: Inputs, { constraints, isInRecursion, budget }: Context): Inputs => {
  const { minLength = 0, maxLength = Infinity } = constraints
  if (minLength > maxLength || (!item && minLength > 0)) return undefined
  const upTo = (longest: number): fc.Arbitrary<unknown[]> =>
    fc.array(item ?? ABSENT, { minLength, maxLength: longest })
  const shortest = upTo(minLength)
  if (!item) return shortest
  return budget.limiting(
    upTo(Math.min(maxLength, minLength + (isInRecursion ? 3 : 6))),
    () => shortest,
  )
}

export const records = ({ key, value }: RecordOf, context: Context): Inputs => {
  const inner = within(context, atItems(context.place))
  const keys = key ? context.inputsOf(key, inner) : fc.string()
  const entries = lists(all([keys, context.inputsOf(value, inner)]), inner)!
  return entries.map((found) => fromEntries(found as Entry[]))
}

/** Several fields with one key are those of an intersection's members. */
export const objects = (fields: readonly Field[], context: Context): Inputs => {
  const byKey = new Map<string, Field[]>()
  for (const field of fields) byKey.set(field.key, [...(byKey.get(field.key) ?? []), field])
  const keys = [...byKey.keys()]
  const values = [...byKey].map(([key, sharing]) => {
    const inner = within(context, atKey(context.place, key))
    const present = forAll(
      sharing.map(({ node }) => node),
      inner,
    )
    return sharing.every(({ optional }) => optional) ? oneOf([ABSENT, present]) : present
  })
  return all(values)?.map((found) =>
    fromEntries(
      keys.flatMap((key, index): Entry[] =>
        found[index] === undefined ? [] : [[key, found[index]]],
      ),
    ),
  )
}

/** Many a check across fields wants them equal, which chance alone would hardly bring about. */
export const withEqualFields = (inputs: Inputs, checks: readonly FieldsCheck[] = []): Inputs =>
  checks.reduce((before: Inputs, { fields }) => {
    const equalize = (input: Struct): Struct => {
      const first = read(input, fields[0]!.key)
      const copies = first === undefined ? [] : fields.map(({ key }): Entry => [key, first])
      return fromEntries([...Object.entries(input), ...copies])
    }
    return oneOf([before, before?.map((input) => equalize(input as Struct))])
  }, inputs)

const factsOf = (node: Node, constraints: Constraints): Constraints => {
  const { description } = node
  return description.kind === 'check'
    ? factsOf(description.inner, combine(constraints, description.facts))
    : constraints
}

/** The fields of a decoder that reads nothing but an object's fields. */
const fieldsOf = (node: Node): readonly Field[] | undefined => {
  const { description } = node
  if (node.metadata?.overrides?.arbitrary) return undefined
  if (description.kind === 'object') return description.fields
  if (description.kind === 'intersection') return fieldsOfAll(description.members)
  return description.kind === 'check' || description.kind === 'map'
    ? fieldsOf(description.inner)
    : undefined
}

const fieldsOfAll = (nodes: readonly Node[]): Field[] | undefined => {
  const found = nodes.map(fieldsOf)
  return found.every((fields) => fields !== undefined) ? found.flat() : undefined
}

/** Inputs that all the decoders might accept. */
export const candidatesForAll = (nodes: readonly Node[], context: Context): Inputs => {
  const fields = fieldsOfAll(nodes)
  if (fields) {
    const checks = peel(nodes).flatMap(({ description }) =>
      description.kind === 'object' ? (description.checks ?? []) : [],
    )
    return withEqualFields(objects(fields, context), checks)
  }
  const constraints = nodes.reduce((sum, node) => factsOf(node, sum), context.constraints)
  const each = nodes.map((node) => context.inputsOf(node, { ...context, constraints }))
  const together = all(each)
  if (!together) return undefined
  return oneOf([
    together.map((inputs) => inputs.reduce(overlay)),
    together.map((inputs) => inputs.reduceRight(overlay)),
    ...each,
  ])
}

const forAll = (nodes: readonly Node[], context: Context): Inputs => {
  if (nodes.length === 1) return context.inputsOf(nodes[0]!, context)
  const candidates = candidatesForAll(nodes, context)
  // The intersection around them has the last word, since there strict ones share their keys.
  const isStructured = (input: unknown): boolean => typeof input === 'object' && input !== null
  const passes = (input: unknown): boolean =>
    isStructured(input) || nodes.every((node) => accepts(node, input))
  return candidates && new Filtered(candidates, passes, context)
}
