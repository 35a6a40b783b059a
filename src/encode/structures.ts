import type { Intersection, Node, ObjectOf, RecordOf } from '../core/description.js'
import { isInherited, read, write } from '../core/properties.js'
import { some } from '../core/result.js'
import type { Struct } from '../core/values.js'
import { optionNode } from '../decoders/option.js'
import { takenKeys } from '../decoders/unknown-keys.js'
import { same } from '../derive/call.js'
import { overlay } from '../derive/overlay.js'
import { atItems, atKey, type Place } from '../derive/place.js'
import { nameNode } from './membership.js'
import { viewsOf, without } from './shares.js'
import type { Encode, Way } from './trial.js'

export type Derive = (node: Node, place: Place) => Encode

/** An optional key that is there is encoded as a Some, since neither may be written as absent. */
export const asPresent = (node: Node): Node => optionNode(node, [undefined])

export const objectEncoder = (description: ObjectOf, place: Place, derive: Derive): Encode => {
  const fields = description.fields.map(({ key, name, node, optional }) => {
    const part = optional ? asPresent(node) : node
    const needsCare = optional || isInherited(name)
    return { key, name, optional, needsCare, encode: derive(part, atKey(place, key)) }
  })
  const taken = description.unknownKeys === 'loose' && takenKeys(description)
  return (value, memo) => {
    const output: Struct = {}
    for (const { key, name, optional, needsCare, encode } of fields) {
      const field = needsCare ? read(value as Struct, name) : (value as Struct)[name]
      if (optional && field === undefined) continue
      const encoded = encode === same ? field : encode(optional ? some(field) : field, memo)
      if (encoded !== undefined) write(output, key, encoded)
    }
    return taken ? { ...output, ...without(value as Struct, taken) } : output
  }
}

export const recordEncoder = ({ key, value }: RecordOf, place: Place, derive: Derive): Encode => {
  const at = `${atItems(place)} (the key)`
  const encodeKey = key && derive(key, at) !== same ? derive(nameNode(key), at) : same
  const encode = derive(value, atItems(place))
  return (record, memo) => {
    const output: Struct = {}
    for (const name of Object.keys(record as Struct)) {
      write(output, `${encodeKey(name)}`, encode((record as Struct)[name], memo))
    }
    return output
  }
}

/** `succeed` and `Do` encode to whatever they like, which must not displace another's encoding. */
const ignoresInput = ({ description: own }: Node): boolean =>
  own.kind === 'intersection'
    ? own.members.every(ignoresInput)
    : own.kind === 'map' &&
      !!own.isPure &&
      (own.inner.description.kind === 'unknown' || ignoresInput(own.inner))

/** The members' encodings, one over another. Where they differ, each may have to come first. */
export const overlays = (own: Intersection, place: Place, derive: Derive): Way[] =>
  viewsOf(own).flatMap((members) => {
    const all = members.map((member) => derive(member, place))
    const telling = all.filter((_, index) => !ignoresInput(own.members[index]!))
    return (telling.length > 0 ? telling : all).map((first, _, used): Way => ({
      encode: (value, memo) => {
        let output = first(value, memo)
        for (const next of used) if (next !== first) output = overlay(output, next(value, memo))
        return output
      },
    }))
  })
