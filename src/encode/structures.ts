import type {
  Composition,
  Intersection,
  Node,
  ObjectOf,
  RecordOf,
  Union,
} from '../core/description.js'
import { accepts } from '../core/node.js'
import { read, write } from '../core/properties.js'
import { mapNode } from '../core/steps.js'
import type { Struct } from '../core/values.js'
import { alternativesOf, objectsIn } from '../decoders/alternatives.js'
import { planUnion, routeFor } from '../decoders/union-plan.js'
import { takenKeys } from '../decoders/unknown-keys.js'
import { overlay } from '../derive/overlay.js'
import { atItems, atKey, type Place, showPlace } from '../derive/place.js'
import { fits } from './fits.js'
import { type Encode, encodeClosely, encodeExactly, respellings } from './trial.js'

export type Derive = (node: Node, place: Place) => Encode

export const objectEncoder = (description: ObjectOf, place: Place, derive: Derive): Encode => {
  const fields = description.fields.map((field) => ({
    ...field,
    encode: derive(field.node, atKey(place, field.key)),
  }))
  const taken = description.unknownKeys === 'loose' && takenKeys(description)
  return (value) => {
    const output: Struct = {}
    for (const { key, name, optional, encode } of fields) {
      const field = read(value as Struct, name)
      const encoded = optional && field === undefined ? undefined : encode(field)
      if (encoded !== undefined) write(output, key, encoded)
    }
    if (taken) {
      for (const [key, other] of Object.entries(value as Struct)) {
        if (!taken.has(key)) write(output, key, other)
      }
    }
    return output
  }
}

/** An object's keys are all text, also those that the key's decoder gave as numbers. */
const keyEncoder = (node: Node, encode: Encode): ((name: string) => string) => {
  const asText = mapNode({ kind: 'map', inner: node, to: String, isPure: true })
  const ways = [encode, (name: unknown) => encode(Number(name))].map(
    (way) => (name: unknown) => String(way(name)),
  )
  return (name) => encodeExactly(asText, ways, name, ways[0]!) as string
}

export const recordEncoder = ({ key, value }: RecordOf, place: Place, derive: Derive): Encode => {
  const encodeKey = key ? keyEncoder(key, derive(key, `${atItems(place)} (the key)`)) : String
  const encodeValue = derive(value, atItems(place))
  return (record) =>
    Object.fromEntries(
      Object.entries(record as Struct).map(([name, item]) => [encodeKey(name), encodeValue(item)]),
    )
}

/** The first decoder may take only some spellings of what the second one's encoder writes. */
export const compositionEncoder = (
  node: Node,
  { inner, next }: Composition,
  place: Place,
  derive: Derive,
): Encode => {
  const [encodeInner, encodeNext] = [derive(inner, place), derive(next, place)]
  const refuse = (): never => {
    const problem = 'the decoder before compose refuses the encoding of the one after it'
    throw new TypeError(`at ${showPlace(place)}, ${problem}: use withEncoder`)
  }
  return (value) => {
    const between = encodeNext(value)
    const encoded = encodeInner(between)
    if (accepts(inner, encoded) || !accepts(next, between)) return encoded
    const others = respellings(() => between, value).map((way) => () => encodeInner(way(value)))
    return encodeExactly(node, [() => encoded, ...others], value, refuse)
  }
}

export const unionEncoder = (
  node: Node,
  { members }: Union,
  place: Place,
  derive: Derive,
): Encode => {
  const plan = planUnion(members)
  const all = members.map((member) => ({ member, encode: derive(member, place) }))
  return (value) => {
    const fitting = all.filter(({ member }) => fits(member, value))
    const [first, second] = fitting
    if (!first) {
      throw new TypeError(`at ${showPlace(place)}, no member of the union gives such a value`)
    }
    const ways = fitting.map(({ encode }) => encode)
    if (!second) {
      const encoded = first.encode(value)
      if (routeFor(plan, encoded).members[0]?.node === first.member) return encoded
      ways[0] = () => encoded
    }
    const encoded = encodeClosely(
      node,
      [...ways, ...ways.flatMap((way) => respellings(way, value))],
      value,
    )
    const taker = routeFor(plan, encoded).members.find((member) => accepts(member.node, encoded))
    if (!taker || fits(taker.node, value)) return encoded
    throw new TypeError(
      `at ${showPlace(place)}, an earlier member of the union would decode this value's encoding as another: keep the members apart, or use withEncoder`,
    )
  }
}

/** A member that takes any key must leave alone those that others declare, and have decoded. */
const withoutFieldsOf = (others: readonly Node[], member: Node): Encode => {
  const { description } = member
  const isLoose = description.kind === 'object' && description.unknownKeys === 'loose'
  if (!isLoose && description.kind !== 'record') return (value) => value
  const objects = objectsIn(others.flatMap((other) => alternativesOf(other, () => true)))
  const theirs = new Set(objects.flatMap(({ fields }) => fields.map(({ name }) => name)))
  if (isLoose) for (const { name } of description.fields) theirs.delete(name)
  return (value) =>
    Object.fromEntries(Object.entries(value as Struct).filter(([name]) => !theirs.has(name)))
}

/** `succeed` and `Do` encode to whatever they like, which must not displace another's encoding. */
const ignoresInput = (node: Node): boolean => {
  const { description } = node
  if (description.kind === 'intersection') return description.members.every(ignoresInput)
  if (description.kind !== 'map' || !description.isPure) return false
  return description.inner.description.kind === 'unknown' || ignoresInput(description.inner)
}

export const intersectionEncoder = (
  { members, merges }: Intersection,
  place: Place,
  derive: Derive,
): Encode => {
  const encoders = members.map((member, index): Encode => {
    const encode = derive(member, place)
    const share = merges
      ? withoutFieldsOf(
          members.filter((other) => other !== member),
          member,
        )
      : (values: unknown) => (values as unknown[])[index]
    return (value) => encode(share(value))
  })
  const telling = encoders.filter((_, index) => !ignoresInput(members[index]!))
  const used = telling.length > 0 ? telling : encoders.slice(0, 1)
  return (value) => used.map((encode) => encode(value)).reduce(overlay)
}
