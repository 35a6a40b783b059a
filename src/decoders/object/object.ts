import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Field } from '../../core/node/description.js'
import type { Decode } from '../../core/node/types.js'
import { assert, assertType } from '../../core/util/assert.js'
import { kindOf } from '../../core/util/values.js'
import { fieldsNode } from './fields.js'
import type {
  Fields,
  Inputs,
  MixedFields,
  NoFields,
  ObjectDecoder,
  OptionalKeys,
  Outputs,
  PlainFields,
  RequiredKeys,
  SectionDecoder,
  Sections,
} from './types.js'

const toField = (key: string, decoder: Decode<unknown>, optional: boolean): Field => {
  const node = toNode(decoder, key)
  const asField = node.description.kind === 'default' && node.description.asField
  return { key, name: key, node: asField || node, optional: optional || !!asField }
}

/** A section is an object and a field is a function, so a field may be called "required" too. */
const isSection = (key: string, value: unknown): boolean =>
  (key === 'required' || key === 'optional') && (value === undefined || kindOf(value) === 'object')

export const toFields = (definition: object, section?: string): Field[] => {
  const fields: Field[] = []
  // A field under a symbol is refused, and not just left out.
  for (const key of Object.getOwnPropertySymbols({ ...definition }))
    assertType(key, 'string', 'key')
  for (const key of Object.keys(definition ?? {})) {
    const value = (definition as Fields)[key]!
    if (!section && isSection(key, value))
      for (const field of toFields(value, key)) fields.push(field)
    else fields.push(toField(key, value, section === 'optional'))
  }
  return fields
}

/**
 * Accepts an object with these fields, and drops its other keys. An absent key reaches its decoder
 * as `undefined`. Given `{ required, optional }`, it is `structuredObject`.
 *
 * @example
 * const user = D.object({ name: D.string, bio: D.optional(D.string) })
 * user({ name: 'Ada', admin: true }) // => right({ name: 'Ada', bio: none })
 * user({}) // => left('name: missing, expected a string')
 */
export const object: {
  <F extends PlainFields>(fields: F): ObjectDecoder<Outputs<F>, Inputs<F>>
  // Sorting out the optional keys is costly for the compiler, so only the objects that have some pay.
  <F extends MixedFields>(fields: F): SectionDecoder<RequiredKeys<F>, OptionalKeys<F>>
  // TypeScript 7 reports on the last overload alone. `MixedFields` lets it blame the field that is wrong.
  <Required extends Fields = NoFields, Optional extends Fields = NoFields>(
    sections: Sections<Required, Optional> | MixedFields,
  ): SectionDecoder<Required, Optional>
} = (definition: object) => toDecoder<never>(fieldsNode(toFields(definition)))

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
  assert(kindOf(sections) === 'object', advice, sections)
  const { required = {}, optional = {}, ...others } = sections
  for (const key of Object.keys(others)) assert(false, advice, key)
  for (const section of [required, optional]) assert(kindOf(section) === 'object', advice, section)
  return object({ required, optional }) as never
}
