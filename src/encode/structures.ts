import {
  describe,
  type Intersection,
  type ObjectOf,
  type RecordOf,
  type Union,
} from '../core/description.js'
import { read, write } from '../core/properties.js'
import { show } from '../core/text.js'
import type { Decoder } from '../core/types.js'
import type { Struct } from '../core/values.js'
import { alternativesOf, mightAccept, objectsIn } from '../decoders/alternatives.js'
import { planUnion, routeFor } from '../decoders/union-plan.js'
import { takenKeys } from '../decoders/unknown-keys.js'
import { fits } from '../derive/fits.js'
import { overlay } from '../derive/overlay.js'
import { atItems, atKey, type Place, showPlace } from '../derive/place.js'
import { type Encode, encodeByTrial, onceInTrials } from './trial.js'

export type Derive = (decoder: Decoder<unknown>, place: Place) => Encode

export const objectEncoder = (description: ObjectOf, place: Place, derive: Derive): Encode => {
  const fields = description.fields.map((field) => ({
    ...field,
    encode: derive(field.decoder, atKey(place, field.key)),
  }))
  const taken = description.unknownKeys === 'loose' && takenKeys(description)
  return (value) => {
    const output: Struct = {}
    for (const { key, name, isOptional, encode } of fields) {
      const field = read(value as Struct, name)
      const encoded = isOptional && field === undefined ? undefined : encode(field)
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
const keyEncoder = (decoder: Decoder<unknown>, encode: Encode): ((name: string) => string) => {
  const asText = decoder.andThen(String)
  const ways = [encode, (name: unknown) => encode(Number(name))].map(
    (way) => (name: unknown) => String(way(name)),
  )
  return (name) => encodeByTrial(asText, ways, name) as string
}

export const recordEncoder = ({ key, value }: RecordOf, place: Place, derive: Derive): Encode => {
  const encodeKey = key ? keyEncoder(key, derive(key, `${atItems(place)} (the key)`)) : String
  const encodeValue = derive(value, atItems(place))
  return (record) =>
    Object.fromEntries(
      Object.entries(record as Struct).map(([name, item]) => [encodeKey(name), encodeValue(item)]),
    )
}

/**
 * Other ways to spell a number or a word, for when an earlier member would take the usual one:
 * after `booleanFromString`, the number 1 has to be "1.0".
 */
const respellings = (encode: Encode): Encode[] =>
  [(text: string) => `${text}.0`, (text: string) => `+${text}`, (text: string) => `${text} `].map(
    (respell) => (value) => {
      const encoded = encode(value)
      if (typeof encoded === 'string') return respell(encoded)
      throw new TypeError('only text has other spellings')
    },
  )

export const unionEncoder = (
  decoder: Decoder<unknown>,
  { members }: Union,
  place: Place,
  derive: Derive,
): Encode => {
  const plan = planUnion(members)
  const all = members.map((member) => ({ member, encode: onceInTrials(derive(member, place)) }))
  return (value) => {
    const fitting = all.filter(({ member }) => fits(member, value))
    const [first, second] = fitting
    if (!first) {
      throw new TypeError(`at ${showPlace(place)}, no member of the union gives ${show(value)}`)
    }
    const ways = fitting.map(({ encode }) => encode)
    if (!second) {
      const encoded = first.encode(value)
      if (routeFor(plan, encoded).members[0]?.decoder === first.member) return encoded
      ways[0] = () => encoded
    }
    const encoded = encodeByTrial(decoder, [...ways, ...ways.flatMap(respellings)], value)
    const taker = routeFor(plan, encoded).members.find((member) => member.decoder.is(encoded))
    if (!taker || fits(taker.decoder, value)) return encoded
    throw new TypeError(
      `at ${showPlace(place)}, an earlier member of the union would decode the encoding of ${show(value)} as another value: keep the members apart, or use withEncoder`,
    )
  }
}

/** A member that takes any key must leave alone those that others declare, and have decoded. */
const withoutFieldsOf = (others: readonly Decoder<unknown>[], member: Decoder<unknown>): Encode => {
  const description = describe(member)
  const isLoose = description.kind === 'object' && description.unknownKeys === 'loose'
  if (!isLoose && description.kind !== 'record') return (value) => value
  const objects = objectsIn(others.flatMap((other) => alternativesOf(other, () => true)))
  const theirs = new Set(objects.flatMap(({ fields }) => fields.map(({ name }) => name)))
  if (isLoose) for (const { name } of description.fields) theirs.delete(name)
  return (value) =>
    Object.fromEntries(Object.entries(value as Struct).filter(([name]) => !theirs.has(name)))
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
  // A member that would take even a symbol has the least to say about the input, so it goes last.
  const isPicky = members.map((member) => !mightAccept(alternativesOf(member), 'symbol'))
  const ordered = [true, false].flatMap((picky) =>
    encoders.filter((_, index) => isPicky[index] === picky),
  )
  return (value) => ordered.map((encode) => encode(value)).reduce(overlay)
}
