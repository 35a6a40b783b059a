import { mapped } from '../core/decoder.js'
import { describe, type Description, type ObjectOf } from '../core/description.js'
import { checked, composed, defaulted, parsed, recovered } from '../core/steps.js'
import type { Decoder } from '../core/types.js'
import { type Alternative, alternativesOf, objectsIn, partsOf, targetOf } from './alternatives.js'
import { array } from './array.js'
import { optionOf } from './option.js'
import { recordOf } from './record.js'
import { recursionOf } from './recursive.js'
import { tupleOf } from './tuple.js'
import { unionOf } from './union.js'
import { objectOf } from './unknown-keys.js'

// Two strict objects would each refuse the other's keys, so that their intersection accepted
// nothing. This rebuilds the members of one so that each tolerates the keys that the rest declare,
// at every level that they have in common.

type Any = Decoder<unknown>
type Intersect = (members: readonly Any[], merges: boolean) => Any

/** How many lazy decoders in a row are seen through. */
const HOPS = 4

const lookInto = (decoder: Any): Alternative[] =>
  partsOf(alternativesOf(decoder, () => true, HOPS)).filter(({ kind }) =>
    ['object', 'record', 'array', 'tuple'].includes(kind),
  )

const rewrap = (description: Extract<Description, { inner: Any }>): Any => {
  switch (description.kind) {
    case 'check':
      return checked(description)
    case 'map':
      return mapped(description)
    case 'parse':
      return parsed(description)
    case 'compose':
      return composed(description)
    case 'option':
      return optionOf(description)
    case 'default':
      return defaulted(description)
    case 'recover':
      return recovered(description)
  }
}

/** What the others might accept under a key or an index, or under any where it is left out. */
const under = (others: readonly Alternative[], at?: string | number): Alternative[] =>
  others
    .flatMap((other) => {
      if (other.kind === 'array') return other.item
      if (other.kind === 'record') return other.value
      if (other.kind === 'tuple') return other.items.filter((_, index) => (at ?? index) === index)
      if (other.kind !== 'object') return []
      return other.fields.filter(({ key }) => (at ?? key) === key).map(({ decoder }) => decoder)
    })
    .flatMap(lookInto)

const isSame = (before: readonly Any[], after: readonly Any[]): boolean =>
  before.every((decoder, index) => decoder === after[index])

export const shareKeys = (members: readonly Any[], intersect: Intersect): Any[] => {
  const widenObject = (
    decoder: Any,
    object: ObjectOf,
    others: readonly Alternative[],
    hops: number,
  ): Any => {
    const before = object.fields.map((field) => field.decoder)
    const after = object.fields.map((field) => widen(field.decoder, under(others, field.key), hops))
    if (object.unknownKeys !== 'strict' && isSame(before, after)) return decoder
    const theirs = objectsIn(others).flatMap(({ fields }) => fields.map(({ key }) => key))
    return objectOf({
      ...object,
      fields: object.fields.map((field, index) => ({ ...field, decoder: after[index]! })),
      tolerated: [...new Set([...(object.tolerated ?? []), ...theirs])],
    })
  }

  /** Gives the same decoder when it has nothing strict in it. */
  const widen = (decoder: Any, others: readonly Alternative[], hops: number): Any => {
    if (others.length === 0) return decoder
    // What is rebuilt accepts more than the original, so it can't go by the same name.
    const description = { ...describe(decoder), annotations: undefined, named: undefined }
    switch (description.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
      case 'literal':
      case 'function':
        return decoder
      case 'object':
        return widenObject(decoder, description, others, hops)
      case 'array': {
        const item = widen(description.item, under(others), hops)
        return item === description.item ? decoder : array(item)
      }
      case 'record': {
        const value = widen(description.value, under(others), hops)
        return value === description.value ? decoder : recordOf({ ...description, value })
      }
      case 'tuple': {
        const items = description.items.map((item, index) =>
          widen(item, under(others, index), hops),
        )
        return isSame(description.items, items) ? decoder : tupleOf({ ...description, items })
      }
      case 'union':
      case 'intersection': {
        const members = description.members.map((member) => widen(member, others, hops))
        if (isSame(description.members, members)) return decoder
        return description.kind === 'union'
          ? unionOf({ ...description, members })
          : intersect(members, description.merges)
      }
      case 'recursive': {
        const before = hops > 0 ? targetOf(description) : undefined
        // Members often share one recursive part, which has nothing to learn from itself.
        const own = before ? lookInto(before) : []
        const target =
          before &&
          widen(
            before,
            others.filter((other) => !own.includes(other)),
            hops - 1,
          )
        if (!target || target === before) return decoder
        const resolved = { target, gauge: description.resolve().gauge }
        return recursionOf({ ...description, resolve: () => resolved })
      }
      default: {
        const inner = widen(description.inner, others, hops)
        return inner === description.inner ? decoder : rewrap({ ...description, inner })
      }
    }
  }

  const alternatives = members.map(lookInto)
  return members.map((member, index) =>
    widen(member, alternatives.filter((_, other) => other !== index).flat(), HOPS),
  )
}
