import { adopt, define } from '../core/decoder.js'
import { demand } from '../core/demand.js'
import type { Field } from '../core/description.js'
import { expectingKind, fail, failure, gather, isFull, thrown } from '../core/failure.js'
import type { Fault } from '../core/issue.js'
import { isInherited, read } from '../core/properties.js'
import { right } from '../core/result.js'
import type { Decode, Decoder } from '../core/types.js'
import { kindOf, type Struct } from '../core/values.js'
import type {
  Fields,
  Inputs,
  NoFields,
  ObjectDecoder,
  Outputs,
  SectionDecoder,
  Sections,
} from './object-types.js'
import { number, string } from './primitives.js'

export const OBJECT = /* @__PURE__ */ expectingKind('object')

export const decodeFields = (fields: readonly Field[]): Decode<Struct> => {
  const hasInheritedKey = fields.some(({ key, name }) => isInherited(key) || isInherited(name))
  return (input) => {
    if (kindOf(input) !== 'object') return fail(OBJECT, input)
    let needsCare = hasInheritedKey
    // An empty object has a key to list only once an attack has polluted Object.prototype.
    for (const _ in {}) needsCare = true
    let output: Struct = {}
    let faults: Fault[] | undefined
    for (let index = 0; index < fields.length; index++) {
      const { key, name, decoder, optional } = fields[index]!
      try {
        const value = needsCare ? read(input as Struct, key) : (input as Struct)[key]
        if (optional && value === undefined) continue
        // The commonest fields are spared a call and a Right.
        if (
          !needsCare &&
          (typeof value === 'string'
            ? decoder === string
            : Number.isFinite(value) && decoder === number)
        ) {
          output[name] = value
          continue
        }
        const result = decoder(value)
        if (result._tag === 'Left') faults = gather(faults, result, key, value === undefined)
        else if (needsCare) output = { ...output, [name]: result.right }
        else output[name] = result.right
      } catch (cause) {
        faults = gather(faults, thrown(cause), key)
      }
      if (faults && isFull(faults)) break
    }
    return faults ? failure(faults) : right(output)
  }
}

/** Sections are objects and fields are functions, so a field may be called "required" too. */
export const toFields = (definition: object, section?: string): Field[] =>
  Object.entries(definition).flatMap(([key, value]: [string, Decode<unknown>]) =>
    !section && /^(required|optional)$/.test(key) && typeof value !== 'function'
      ? toFields(value ?? {}, key)
      : { key, name: key, decoder: adopt(value, key), optional: section === 'optional' },
  )

/**
 * Accepts an object with these fields, and drops its other keys. An absent key reaches its decoder
 * as `undefined`. Given `{ required, optional }`, it is `structuredObject`.
 *
 * @example
 * const user = D.object({ name: D.string, bio: D.optional(D.string) })
 * user({ name: 'Ada', admin: true }) // => right({ name: 'Ada', bio: none })
 * user({}) // => left('name: missing, expected a string')
 */
export function object<F extends Fields>(fields: F): ObjectDecoder<Outputs<F>, Inputs<F>>
export function object<Required extends Fields = NoFields, Optional extends Fields = NoFields>(
  sections: Sections<Required, Optional>,
): SectionDecoder<Required, Optional>
export function object(definition: object): Decoder<unknown> {
  const fields = toFields(definition)
  return define({ kind: 'object', fields }, decodeFields(fields))
}

/**
 * Accepts an object with required fields and plain optional ones: no Option, and what is absent or
 * `undefined` stays absent.
 *
 * @example
 * const user = D.structuredObject({ required: { name: D.string }, optional: { age: D.number } })
 * user({ name: 'Ada' }) // => right({ name: 'Ada' })
 * user({ name: 'Ada', age: null }) // => left('age: expected a number, got null')
 */
export const structuredObject = <
  Required extends Fields = NoFields,
  Optional extends Fields = NoFields,
>(
  sections: Sections<Required, Optional>,
): SectionDecoder<Required, Optional> => {
  const advice = 'structuredObject: pass { required, optional }, each an object of decoders'
  demand(kindOf(sections) === 'object', advice, sections)
  const { required = {}, optional = {}, ...others } = sections
  for (const key of Object.keys(others)) demand(false, advice, key)
  for (const section of [required, optional]) demand(kindOf(section) === 'object', advice, section)
  return object({ required, optional }) as never
}
