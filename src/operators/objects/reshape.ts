import { toDecoder } from '../../core/node/decoder.js'
import type { Field, ObjectOf } from '../../core/node/description.js'
import { assert } from '../../core/util/assert.js'
import { hasOwn } from '../../core/util/properties.js'
import { kindOf } from '../../core/util/values.js'
import { intersect } from '../../decoders/all-of/intersect.js'
import { joinedNode } from '../../decoders/all-of/join-objects.js'
import { toFields } from '../../decoders/object/object.js'
import type { Fields, Flat, ObjectDecoder, Sections } from '../../decoders/object/types.js'
import { isRecord } from '../../decoders/record/record.js'
import { assertChecksKept, describeObject, reshaping } from './object-operator.js'
import type {
  Doubtful,
  Extended,
  Having,
  Omitted,
  Picked,
  Renamed,
  Unusual,
} from './reshape-types.js'

/**
 * Keeps only these fields.
 *
 * @example
 * const user = D.object({ id: D.int, name: D.string })
 * pipe(user, D.pick('id'))({ id: 1 }) // => right({ id: 1 })
 */
export const pick = <K extends string, Names extends readonly string[] = never>(
  ...names: Names | K[]
): (<A, I, Wire>(decoder: Having<K, A, I, Wire>) => Picked<K, Doubtful<K, Names>, A, I, Wire>) =>
  reshaping('pick', names, (fields) =>
    fields.filter(({ name }) => names.some((one) => one === name)),
  )

/**
 * Leaves out these fields.
 *
 * @example
 * const user = D.object({ id: D.int, name: D.string })
 * pipe(user, D.omit('id'))({ name: 'Ada' }) // => right({ name: 'Ada' })
 */
export const omit = <K extends string, Names extends readonly string[] = never>(
  ...names: Names | K[]
): (<A, I, Wire>(decoder: Having<K, A, I, Wire>) => Omitted<K, Doubtful<K, Names>, A, I, Wire>) =>
  reshaping('omit', names, (fields) =>
    fields.filter(({ name }) => names.every((one) => one !== name)),
  )

/**
 * Adds fields, and replaces those of the same name. It takes `{ required, optional }` too, or another
 * object decoder.
 *
 * @example
 * const user = pipe(D.object({ id: D.int }), D.extend({ name: D.string }))
 * user({ id: 1, name: 'Ada' }) // => right({ id: 1, name: 'Ada' })
 * pipe(D.object({ admin: D.boolean }), D.extend(user)).is({ admin: true }) // => false
 */
export const extend = <
  F extends Fields | Sections<Fields, Fields> | ObjectDecoder<unknown>,
  Mark = never,
>(
  more: F | Unusual<Mark>,
): (<A, I, Wire>(decoder: ObjectDecoder<A, I, Wire>) => Extended<F, Mark, A, I, Wire>) => {
  const isDecoder = typeof more === 'function'
  assert(isDecoder || kindOf(more) === 'object', 'extend: pass an object of decoders', more)
  const added: ObjectOf = isDecoder
    ? describeObject(more, 'extend')
    : { kind: 'object', fields: toFields(more), rest: 'drop' }
  const isKept = ({ key, name }: Field): boolean =>
    !added.fields.some((field) => field.key === key || field.name === name)
  return (decoder) => {
    const own = describeObject(decoder, 'extend')
    const kept = own.fields.filter(isKept)
    // A check that both have comes along with the other's fields.
    const ownChecks = own.checks?.filter((check) => !added.checks?.includes(check))
    assertChecksKept(ownChecks, kept, 'extend')
    return toDecoder<never>(joinedNode([own, added], [...kept, ...added.fields], intersect))
  }
}

/**
 * Makes every field a plain optional property. What is absent stays absent, and gets no default.
 *
 * @example
 * pipe(D.object({ id: D.int, name: D.string }), D.partial)({ id: 1 }) // => right({ id: 1 })
 */
export const partial = <A, I, Wire>(
  decoder: ObjectDecoder<A, I, Wire>,
): ObjectDecoder<Flat<Partial<A>>, { [K in keyof I]?: I[K] | undefined } & {}, Wire> =>
  reshaping('partial', [], (fields) => fields.map((field) => ({ ...field, optional: true })))(
    decoder,
  )

/**
 * Gives fields other names in the result. Errors keep the input's names, and the operators that
 * follow take the new ones.
 *
 * @example
 * const user = pipe(D.object({ user_id: D.int }), D.renameKeys({ user_id: 'id' }))
 * user({ user_id: 1 }) // => right({ id: 1 })
 * user({ id: 1 }) // => left('user_id: missing, expected a number')
 */
export const renameKeys = <const Names extends Record<string, string>>(
  names: Names,
): (<A, I, Wire>(decoder: Having<keyof Names, A, I, Wire>) => Renamed<Names, A, I, Wire>) => {
  assert(isRecord(names), 'renameKeys: pass new names such as { user_id: "id" }', names)
  return reshaping('renameKeys', Object.keys(names), (fields) => {
    const taken = new Set<string>()
    return fields.map((field) => {
      const name = hasOwn(names, field.name) ? names[field.name] : field.name
      const isFree = typeof name === 'string' && !taken.has(name)
      assert(isFree, 'renameKeys: pass a name that no other field has', name)
      taken.add(name)
      return { ...field, name }
    })
  })
}
