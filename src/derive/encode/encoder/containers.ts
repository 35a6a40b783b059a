import type { ArrayOf, Node, ObjectOf, RecordOf } from '../../../core/node/description.js'
import { restNodeOf } from '../../../core/questions/rest.js'
import { same } from '../../../core/util/call.js'
import { alike } from '../../../core/util/equal.js'
import { isInherited, read, write } from '../../../core/util/properties.js'
import type { Struct } from '../../../core/util/values.js'
import { takenKeys } from '../../../decoders/object/rest.js'
import { mapNode } from '../../../decoders/steps/transform.js'
import { atItems, atKey, type Place } from '../../shared/place.js'
import { asNumber, fits } from '../membership.js'
import { optionalFieldEncoder } from './absence.js'
import { readBack } from './branches.js'
import { after, Pending } from './pending.js'
import { type Derive, type Encode, type Scope, standalone } from './scope.js'
import { trial, type Way } from './trial.js'

// Each container fills its output in a loop. Where a part's encoding is `Pending`, the loop stops, and
// starts again at the next part once that encoding is made.

export const arrayEncoder = (description: ArrayOf, place: Place, derive: Derive): Encode => {
  const items = description.items.map((item, index) => derive(item, atKey(place, index)))
  const rest = restNodeOf(description)
  const encodeRest = rest ? derive(rest, atItems(place)) : same
  const fill = (output: unknown[], list: readonly unknown[], scope: Scope): unknown => {
    const { length } = rest ? list : items
    for (let at = output.length; at < length; at++) {
      const encoded = (at < items.length ? items[at]! : encodeRest)(list[at], scope)
      if (encoded instanceof Pending) {
        return after(encoded, (made) => {
          output.push(made)
          return fill(output, list, scope)
        })
      }
      output.push(encoded)
    }
    return output
  }
  // The spread throws for a value that is no list, which must not be written as an empty one.
  return (value, scope) =>
    fill([], rest && !Array.isArray(value) ? [...(value as [])] : (value as []), scope)
}

/** Adds the `names` of a struct to an output, for a record or for the rest of an object. */
const entriesEncoder = (encode: Encode, encodeKey: (name: string) => unknown) => {
  const fill = (output: Struct, value: Struct, names: string[], scope: Scope, at = 0): unknown => {
    while (at < names.length) {
      const name = names[at++]!
      const key = `${encodeKey(name)}`
      const encoded = encode(value[name], scope)
      if (encoded instanceof Pending) {
        return after(encoded, (made) => {
          write(output, key, made)
          return fill(output, value, names, scope, at)
        })
      }
      write(output, key, encoded)
    }
    return output
  }
  return fill
}

/** Whether a node gives this value for an absent key, as `nullish` does None. */
const isImplied = (node: Node, value: unknown): boolean =>
  alike(value, readBack(node, undefined, new Map()))

export const objectEncoder = (description: ObjectOf, place: Place, derive: Derive): Encode => {
  const fields = description.fields.map((field) => {
    const { key, name, node, optional } = field
    const at = atKey(place, key)
    const encode = optional ? optionalFieldEncoder(node, at, derive) : derive(node, at)
    return { key, name, node, optional, encode, mayBeInherited: optional || isInherited(name) }
  })
  const [rest, taken] = [restNodeOf(description), takenKeys(description)]
  const addRest = rest && entriesEncoder(derive(rest, atItems(place)), same)
  const isOther = (key: string): boolean => !taken.has(key)
  const fill = (output: Struct, value: Struct, scope: Scope, at: number): unknown => {
    while (at < fields.length) {
      const { key, name, node, optional, encode, mayBeInherited } = fields[at++]!
      const field = mayBeInherited ? read(value, name) : value[name]
      if (optional ? field === undefined : scope.isTerse && isImplied(node, field)) continue
      const encoded = encode === same ? field : encode(field, scope)
      if (encoded instanceof Pending) {
        return after(encoded, (made) => {
          if (made !== undefined) write(output, key, made)
          return fill(output, value, scope, at)
        })
      }
      if (encoded !== undefined) write(output, key, encoded)
    }
    return addRest ? addRest(output, value, Object.keys(value).filter(isOther), scope) : output
  }
  return (value, scope) => fill({}, value as Struct, scope, 0)
}

/**
 * A decoded record has text for keys, also where the key's decoder gave numbers. So `'1'` is encoded as
 * the number 1 for `intFromString`, and a trial decides for `oneOf(literal('1'), intFromString)`.
 */
const keyEncoder = (key: Node, place: Place, derive: Derive): ((name: string) => unknown) => {
  const encode = derive(key, place)
  if (encode === same) return same
  const branch = mapNode({ kind: 'map', inner: key, to: String })
  const ways = [same, asNumber].map((from): Way => ({
    encode: (name, scope) => after(encode(from(name), scope), String),
    branch,
  }))
  const choose = trial(branch, place)
  return standalone((name, scope) => {
    const number = asNumber(name)
    if (number === name || !fits(key, number, new Map())) return encode(name, scope)
    return fits(key, name, new Map()) ? choose(ways, name, scope) : encode(number, scope)
  })
}

export const recordEncoder = (description: RecordOf, place: Place, derive: Derive): Encode => {
  const { key } = description
  const encodeKey = key ? keyEncoder(key, `${atItems(place)} (the key)`, derive) : same
  const fill = entriesEncoder(derive(description.value, atItems(place)), encodeKey)
  return (value, scope) => fill({}, value as Struct, Object.keys(value as Struct), scope)
}
