import type {
  ArrayOf,
  Composition,
  Intersection,
  Node,
  ObjectOf,
  RecordOf,
} from '../../../core/node/description.js'
import { some } from '../../../core/node/result.js'
import { isPure } from '../../../core/questions/purity.js'
import { restNodeOf } from '../../../core/questions/rest.js'
import { peel } from '../../../core/questions/walk.js'
import { same } from '../../../core/util/call.js'
import { alike } from '../../../core/util/equal.js'
import { isInherited, read, write } from '../../../core/util/properties.js'
import type { Struct } from '../../../core/util/values.js'
import { takenKeys } from '../../../decoders/object/rest.js'
import { optionNode } from '../../../decoders/option.js'
import { mapNode } from '../../../decoders/steps/transform.js'
import { respell } from '../../../formats/respell.js'
import { overlay } from '../../shared/overlay.js'
import { atItems, atKey, type Place } from '../../shared/place.js'
import { asNumber, fits } from '../membership.js'
import { viewsOf } from '../shares.js'
import { diverts, reads } from './branches.js'
import {
  cannotEncode,
  doubtsIn,
  type Encode,
  endsAllWays,
  trial,
  type Way,
  written,
} from './trial.js'

const REFUSED =
  'the decoder before compose, or fromJson, refuses the encoding of the one after it: use withEncoder'
const DIVERTED = 'a member of the intersection would misread what another one writes'

export type Derive = (node: Node, place: Place) => Encode

/** An optional key that is there is encoded as a Some, since neither may be written as absent. */
export const asPresent = (node: Node): Node => optionNode(node, [undefined])

export const arrayEncoder = (description: ArrayOf, place: Place, derive: Derive): Encode => {
  const items = description.items.map((item, index) => derive(item, atKey(place, index)))
  const rest = restNodeOf(description)
  if (!rest)
    return (value, memo) => items.map((encode, index) => encode((value as [])[index], memo))
  const encodeRest = derive(rest, atItems(place))
  return (value, memo) => {
    // A loop, since `map` would take two more frames of the stack at each level.
    const output: unknown[] = []
    for (const item of value as unknown[]) {
      output.push((output.length < items.length ? items[output.length]! : encodeRest)(item, memo))
    }
    return output
  }
}

export const objectEncoder = (description: ObjectOf, place: Place, derive: Derive): Encode => {
  const fields = description.fields.map(({ key, name, node, optional }) => {
    const part = optional ? asPresent(node) : node
    const needsCare = optional || isInherited(name)
    return { key, name, optional, needsCare, encode: derive(part, atKey(place, key)) }
  })
  const [rest, taken] = [restNodeOf(description), takenKeys(description)]
  const encodeRest = rest && derive(rest, atItems(place))
  return (value, memo) => {
    const output: Struct = {}
    for (const { key, name, optional, needsCare, encode } of fields) {
      const field = needsCare ? read(value as Struct, name) : (value as Struct)[name]
      if (optional && field === undefined) continue
      const encoded = encode === same ? field : encode(optional ? some(field) : field, memo)
      if (encoded !== undefined) write(output, key, encoded)
    }
    if (!encodeRest) return output
    for (const key of Object.keys(value as Struct)) {
      if (!taken.has(key)) write(output, key, encodeRest((value as Struct)[key], memo))
    }
    return output
  }
}

/** An object's keys are all text, also those that the key's decoder gave as numbers. */
const keyEncoder = (key: Node, place: Place, derive: Derive): Encode => {
  const encode = derive(key, place)
  if (encode === same) return same
  const branch = mapNode({ kind: 'map', inner: key, to: String })
  const ways = [same, asNumber].map((from): Way => ({
    encode: (name, memo) => `${encode(from(name), memo)}`,
    branch,
  }))
  const either = trial(branch, ways, place)
  return (name) => {
    const number = asNumber(name)
    if (number === name || !fits(key, number, new Map())) return encode(name)
    return fits(key, name, new Map()) ? either(name) : encode(number)
  }
}

export const recordEncoder = ({ key, value }: RecordOf, place: Place, derive: Derive): Encode => {
  const encodeKey = key ? keyEncoder(key, `${atItems(place)} (the key)`, derive) : same
  const encode = derive(value, atItems(place))
  return (record, memo) => {
    const output: Struct = {}
    for (const name of Object.keys(record as Struct)) {
      write(output, `${encodeKey(name)}`, encode((record as Struct)[name], memo))
    }
    return output
  }
}

/** The first decoder may take only some spellings of what the second one's encoder writes. */
export const compositionEncoder = (
  node: Node,
  own: Composition,
  place: Place,
  derive: Derive,
): Encode => {
  const [inner, next] = [derive(own.inner, place), derive(own.next, place)]
  const choose = trial(node, [], place)
  return (value, outer) => {
    const between = next(value, outer)
    const encoded = inner(between, outer)
    const memo = outer ?? new Map()
    // Only a text that was made from the value has a spelling, which is worth a user's callback.
    const isChecked = isPure(own.inner) || (typeof between === 'string' && between !== value)
    if (!isChecked || reads(own.inner, encoded, memo) || !reads(own.next, between, memo))
      return encoded
    const others = respell(between).map((text): Way => ({ encode: (_, memo) => inner(text, memo) }))
    return choose(value, outer, [written(encoded, cannotEncode(place, REFUSED)), ...others])
  }
}

/** `succeed` and `Do` encode to whatever they like, which must not displace another's encoding. */
const ignoresInput = ({ description: own }: Node): boolean =>
  own.kind === 'intersection'
    ? own.members.every(ignoresInput)
    : own.kind === 'map' && !!own.isPure && (own.variant === 'constant' || ignoresInput(own.inner))

/** Whether one member may write a key, as for its default, that another needs to be left out. */
const isContested = ({ members }: Intersection): boolean => {
  const fields = members.map((member) =>
    peel([member]).flatMap(({ description: own }) => (own.kind === 'object' ? own.fields : [])),
  )
  return fields.some((mine) =>
    mine.some(
      ({ key, optional }) =>
        optional &&
        fields.some(
          (theirs) =>
            theirs !== mine && theirs.some((other) => other.key === key && !other.optional),
        ),
    ),
  )
}

/**
 * Lays the members' encodings over one another. There is a choice only where the result depends on
 * which member comes first, or on the view that shares out the value's keys.
 */
export const intersectionEncoder = (
  node: Node,
  own: Intersection,
  place: Place,
  derive: Derive,
): Encode => {
  const views = viewsOf(own).map((members) => members.map((member) => derive(member, place)))
  const indexes = [...own.members.keys()]
  const telling = indexes.filter((at) => !ignoresInput(own.members[at]!))
  const used = telling.length > 0 ? telling : indexes
  const others: Way[] = isContested(own) ? [{ encode: () => ({}) }] : []
  const choose = trial(node, [], place)
  return (value, outer) => {
    const memo = outer ?? new Map()
    const doubts = doubtsIn(memo)
    const before = doubts.length
    const wholes: { encoded: unknown; doubt: Error | undefined }[] = []
    for (const view of views) {
      const parts: unknown[] = []
      try {
        for (const at of used) parts.push(view[at]!(value, memo))
        for (const first of parts) {
          const encoded = parts.reduce(
            (top, part) => (part === first ? top : overlay(top, part)),
            first,
          )
          const isDiverted = used.some((at, n) =>
            diverts(own.shared()[at]!, parts[n], encoded, memo),
          )
          const doubt = doubts[before] ?? (isDiverted ? cannotEncode(place, DIVERTED) : undefined)
          if (!wholes.some((known) => alike(known.encoded, encoded)))
            wholes.push({ encoded, doubt })
        }
      } catch (error) {
        if (endsAllWays(error) || (wholes.length === 0 && view === views[views.length - 1]))
          throw error
      } finally {
        doubts.length = before
      }
    }
    const ways = wholes.map(({ encoded, doubt }, at) =>
      written(encoded, doubt, at === 0 ? node : undefined),
    )
    return choose(value, outer, [...ways, ...others])
  }
}
