import { define } from '../core/decoder.js'
import type { ObjectOf } from '../core/description.js'
import { fail, failure, faultsOf, gatherAtDataKey, isFull, thrown } from '../core/failure.js'
import type { Fault, Reason } from '../core/issue.js'
import { write } from '../core/properties.js'
import type { Failure } from '../core/result.js'
import type { Decoder } from '../core/types.js'
import { kindOf, type Struct } from '../core/values.js'
import { decodeFields } from './object.js'

const UNKNOWN_KEY: Reason = { code: 'unknown_key', message: 'unknown key', isDiscreet: true }

/** Deals with the keys that no field declares, after the fields. Gives the object's failure. */
type Finish = (input: Struct, output: Struct | undefined, failed?: Failure) => Failure | undefined

const refuseUnknown = ({ fields, tolerated = [] }: ObjectOf): Finish => {
  const known = new Set([...fields.map(({ key }) => key), ...tolerated])
  return (input, _output, failed) => {
    let faults: Fault[] | undefined = failed && [...faultsOf(failed.left)]
    for (const key of Object.keys(input)) {
      if (faults && isFull(faults)) break
      if (!known.has(key)) faults = gatherAtDataKey(faults, fail(UNKNOWN_KEY), key)
    }
    return faults && failure(faults)
  }
}

/** A renamed field owns both its names: an unknown key must not pass for its decoded value. */
export const takenKeys = ({ fields }: ObjectOf): Set<string> =>
  new Set(fields.flatMap(({ key, name }) => [key, name]))

const keepUnknown = (description: ObjectOf): Finish => {
  const taken = takenKeys(description)
  return (input, output, failed) => {
    if (failed) return failed
    let faults: Fault[] | undefined
    for (const key of Object.keys(input)) {
      try {
        if (!taken.has(key)) write(output!, key, input[key])
      } catch (cause) {
        if (isFull((faults = gatherAtDataKey(faults, thrown(cause), key)))) break
      }
    }
    return faults && failure(faults)
  }
}

export const finisher = (description: ObjectOf): Finish =>
  description.unknownKeys === 'strict' ? refuseUnknown(description) : keepUnknown(description)

/** Any object decoder. `object` itself does without this, so a small bundle does too. */
export const objectOf = <D extends Decoder<unknown>>(description: ObjectOf): D => {
  const decode = decodeFields(description.fields)
  if (!description.unknownKeys) return define(description, decode)
  const finish = finisher(description)
  return define(description, (input) => {
    const result = decode(input)
    if (kindOf(input) !== 'object') return result
    try {
      return result._tag === 'Right'
        ? (finish(input as Struct, result.right) ?? result)
        : finish(input as Struct, undefined, result)!
    } catch (cause) {
      return thrown(cause)
    }
  })
}
