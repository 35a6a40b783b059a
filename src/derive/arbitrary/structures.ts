import * as fc from 'fast-check'
import type {
  ArrayOf,
  Field,
  FieldsCheck,
  Node,
  ObjectOf,
  RecordOf,
} from '../../core/node/description.js'
import { accepts } from '../../core/node/node.js'
import { checkedRestOf, restNodeOf } from '../../core/questions/rest.js'
import { peel } from '../../core/questions/walk.js'
import { fromEntries, read } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { takenKeys } from '../../decoders/object/rest.js'
import { overlay } from '../shared/overlay.js'
import { atItems, atKey } from '../shared/place.js'
import { combine, type Constraints } from './constraints.js'
import { Filtered } from './filter.js'
import { type Inputs, oneOf } from './scalars.js'
import { ABSENT, all, type Scope, within } from './scope.js'

type Entry = readonly [string, unknown]

const lists = (item: Inputs, { constraints, isInRecursion, budget }: Scope): Inputs => {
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

export const arrays = (description: ArrayOf, scope: Scope): Inputs => {
  const { place, constraints, inputsOf } = scope
  const { items } = description
  const listed = all(items.map((item, index) => inputsOf(item, within(scope, atKey(place, index)))))
  const rest = restNodeOf(description)
  if (!rest) return listed
  const { minLength = 0, maxLength = Infinity } = constraints
  const lengths = {
    minLength: Math.max(0, minLength - items.length),
    maxLength: maxLength - items.length,
  }
  const further = lists(inputsOf(rest, within(scope, atItems(place))), {
    ...scope,
    constraints: lengths,
  })
  return items.length > 0 ? all([listed, further])?.map((halves) => halves.flat()) : further
}

/** Adds keys for an object's rest to decode. */
export const withOtherKeys = (inputs: Inputs, description: ObjectOf, scope: Scope): Inputs => {
  const value = checkedRestOf(description)
  if (!value) return inputs
  const taken = takenKeys(description)
  return all([inputs, records({ kind: 'record', value }, scope)])?.map(([own, others]) =>
    fromEntries([
      ...Object.entries(own as Struct),
      ...Object.entries(others as Struct).filter(([key]) => !taken.has(key)),
    ]),
  )
}

export const records = ({ key, value }: RecordOf, scope: Scope): Inputs => {
  const inner = within(scope, atItems(scope.place))
  const keys = key ? scope.inputsOf(key, inner) : fc.string()
  const entries = lists(all([keys, scope.inputsOf(value, inner)]), inner)!
  return entries.map((found) => fromEntries(found as Entry[]))
}

/** Several fields with one key are those of an intersection's members. */
export const objects = (fields: readonly Field[], scope: Scope): Inputs => {
  const byKey = new Map<string, Field[]>()
  for (const field of fields) byKey.set(field.key, [...(byKey.get(field.key) ?? []), field])
  const keys = [...byKey.keys()]
  const values = [...byKey].map(([key, sharing]) => {
    const inner = within(scope, atKey(scope.place, key))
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
export const candidatesForAll = (nodes: readonly Node[], scope: Scope): Inputs => {
  const fields = fieldsOfAll(nodes)
  if (fields) {
    const checks = peel(nodes).flatMap(({ description }) =>
      description.kind === 'object' ? (description.checks ?? []) : [],
    )
    return withEqualFields(objects(fields, scope), checks)
  }
  const constraints = nodes.reduce((sum, node) => factsOf(node, sum), scope.constraints)
  const each = nodes.map((node) => scope.inputsOf(node, { ...scope, constraints }))
  const together = all(each)
  if (!together) return undefined
  return oneOf([
    together.map((inputs) => inputs.reduce(overlay)),
    together.map((inputs) => inputs.reduceRight(overlay)),
    ...each,
  ])
}

const forAll = (nodes: readonly Node[], scope: Scope): Inputs => {
  if (nodes.length === 1) return scope.inputsOf(nodes[0]!, scope)
  const candidates = candidatesForAll(nodes, scope)
  // The intersection around them has the last word, since there strict ones share their keys.
  const isStructured = (input: unknown): boolean => typeof input === 'object' && input !== null
  const passes = (input: unknown): boolean =>
    isStructured(input) || nodes.every((node) => accepts(node, input))
  return candidates && new Filtered(candidates, passes, scope)
}
