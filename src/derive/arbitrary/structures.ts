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
import { objectsAmong, peel } from '../../core/questions/walk.js'
import { checkedPart, layersOf } from '../../core/questions/wrappers.js'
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

/** A list of distinct items is picked from this many times as many, as some of those repeat. */
const SPARE = 4

/** Lists within the bounds on their length. With `keyOf`, no two items have the same key. */
const lists = (
  item: Inputs,
  { constraints, isInRecursion, budget }: Scope,
  keyOf?: (item: unknown) => string,
): fc.Arbitrary<unknown[]> | undefined => {
  const { minLength = 0, maxLength = Infinity } = constraints
  if (minLength > maxLength || (!item && minLength > 0)) return undefined
  const upTo = (longest: number): fc.Arbitrary<unknown[]> => {
    // `fc.uniqueArray` would try for ever where there are too few different items.
    const drawn = keyOf && minLength > 1 ? SPARE : 1
    const list = fc.array(item ?? ABSENT, {
      minLength: minLength * drawn,
      maxLength: longest * drawn,
    })
    if (!keyOf) return list
    return list.map((items) => {
      const distinct = new Map(items.map((one) => [keyOf(one), one]))
      return [...distinct.values()].slice(0, Math.floor(items.length / drawn))
    })
  }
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
  const further = lists(
    inputsOf(rest, within(scope, atItems(place))),
    { ...scope, constraints: lengths },
    constraints.isUnique ? fc.stringify : undefined,
  )
  return items.length > 0 ? all([listed, further])?.map((halves) => halves.flat()) : further
}

/** Adds keys for an object's rest to decode. */
export const withOtherKeys = (inputs: Inputs, description: ObjectOf, scope: Scope): Inputs => {
  const { minKeys = 0, maxKeys } = scope.constraints
  const missing = Math.max(0, minKeys - description.fields.length)
  // A loose object gets other keys only where `minKeys` needs them.
  const value = missing > 0 ? restNodeOf(description) : checkedRestOf(description)
  if (!value) return inputs
  const taken = takenKeys(description)
  const constraints = { minKeys: missing, maxKeys }
  return all([inputs, records({ kind: 'record', value }, { ...scope, constraints })])?.map(
    ([own, others]) =>
      fromEntries([
        ...Object.entries(own as Struct),
        ...Object.entries(others as Struct).filter(([key]) => !taken.has(key)),
      ]),
  )
}

export const records = ({ key, value }: RecordOf, scope: Scope): Inputs => {
  const inner = within(scope, atItems(scope.place))
  const keys = key ? scope.inputsOf(key, inner) : fc.string()
  const { minKeys: minLength, maxKeys: maxLength } = scope.constraints
  const entries = lists(
    all([keys, scope.inputsOf(value, inner)]),
    { ...scope, constraints: { minLength, maxLength } },
    minLength ? (entry) => String((entry as Entry)[0]) : undefined,
  )
  return entries?.map((found) => fromEntries(found as Entry[]))
}

/** The members of an intersection may give several fields with one key. Its value is made for all of them. */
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

/** A check across fields often wants them equal, as a password and its repeat. Chance would seldom do that. */
export const withEqualFields = (inputs: Inputs, checks: readonly FieldsCheck[] = []): Inputs =>
  checks.reduce((before: Inputs, { fields }) => {
    const equalize = (input: Struct): Struct => {
      const first = read(input, fields[0]!.key)
      const copies = first === undefined ? [] : fields.map(({ key }): Entry => [key, first])
      return fromEntries([...Object.entries(input), ...copies])
    }
    return oneOf([before, before?.map((input) => equalize(input as Struct))])
  }, inputs)

/** Adds what a node's checks ask of its value. */
const withChecksOf = (constraints: Constraints, node: Node): Constraints =>
  layersOf(node, checkedPart).reduce(
    (sum, { description }) =>
      description.kind === 'check' ? combine(sum, description.facts) : sum,
    constraints,
  )

/** The fields of a decoder that reads nothing but an object's fields. */
const fieldsOf = (node: Node): readonly Field[] | undefined => {
  const layers = layersOf(node, (own) => (own.kind === 'map' ? own.inner : checkedPart(own)))
  if (layers.some(({ metadata }) => metadata?.overrides?.arbitrary)) return undefined
  const { description } = layers.pop() ?? node
  if (description.kind === 'object') return description.fields
  return description.kind === 'intersection' ? fieldsOfAll(description.members) : undefined
}

const fieldsOfAll = (nodes: readonly Node[]): Field[] | undefined => {
  const found = nodes.map(fieldsOf)
  return found.every((fields) => fields !== undefined) ? found.flat() : undefined
}

const overlaid = (first: unknown, second: unknown): unknown => overlay(first, second)

/** Inputs that all the decoders might accept. */
export const candidatesForAll = (nodes: readonly Node[], scope: Scope): Inputs => {
  const fields = fieldsOfAll(nodes)
  if (fields) {
    const checks = objectsAmong(peel(nodes)).flatMap((object) => object.checks ?? [])
    return withEqualFields(objects(fields, scope), checks)
  }
  const constraints = nodes.reduce(withChecksOf, scope.constraints)
  const each = nodes.map((node) => scope.inputsOf(node, { ...scope, constraints }))
  const together = all(each)
  if (!together) return undefined
  return oneOf([
    together.map((inputs) => inputs.reduce(overlaid)),
    together.map((inputs) => inputs.reduceRight(overlaid)),
    ...each,
  ])
}

const forAll = (nodes: readonly Node[], scope: Scope): Inputs => {
  if (nodes.length === 1) return scope.inputsOf(nodes[0]!, scope)
  const candidates = candidatesForAll(nodes, scope)
  // Objects are left to the filter of the intersection, in which a strict one tolerates the others' keys.
  const isStructured = (input: unknown): boolean => typeof input === 'object' && input !== null
  const passes = (input: unknown): boolean =>
    isStructured(input) || nodes.every((node) => accepts(node, input))
  return candidates && new Filtered(candidates, passes, scope)
}
