import { assert } from '../core/assert.js'
import { toNode } from '../core/decoder.js'
import type { Field } from '../core/description.js'
import { hasOwn } from '../core/properties.js'
import { kindOf } from '../core/values.js'
import { toFields } from '../decoders/object.js'
import type { Fields, Flat, ObjectDecoder, Sections } from '../decoders/object-types.js'
import { type TupleDecoder, tupleNode } from '../decoders/tuple.js'
import { objectNode } from '../decoders/unknown-keys.js'
import { describeObject, reshaping, withNotesOf } from './object-operator.js'
import type { Doubtful, Extended, Having, Omitted, Picked, Renamed } from './reshape-types.js'

/**
 * Makes an object refuse unknown keys, or a tuple extra items. It is one level deep.
 *
 * @example
 * pipe(D.object({ a: D.int }), D.strict)({ a: 1, b: 2 }) // => left('b: unknown key')
 * pipe(D.tuple(D.int), D.strict)([1, 2]) // => left('expected 1 item, got 2')
 */
export const strict = <D extends ObjectDecoder<unknown> | TupleDecoder<unknown>>(decoder: D): D => {
  const { description } = toNode(decoder, 'strict')
  return withNotesOf(
    decoder,
    description.kind === 'tuple'
      ? tupleNode({ ...description, isStrict: true })
      : objectNode({ ...describeObject(decoder, 'strict'), unknownKeys: 'strict' }),
  )
}

/**
 * Makes an object keep its unknown keys, with their values as they are.
 *
 * @example
 * pipe(D.object({ a: D.int }), D.loose)({ a: 1, b: 2 }) // => right({ a: 1, b: 2 })
 */
export const loose = <A, I, Wire>(
  decoder: ObjectDecoder<A, I, Wire>,
): ObjectDecoder<Flat<A & Record<string, unknown>>, Flat<I & Record<string, unknown>>, Wire> =>
  withNotesOf(decoder, objectNode({ ...describeObject(decoder, 'loose'), unknownKeys: 'loose' }))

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
  reshaping('pick', names, (fields) => fields.filter(({ name }) => names.includes(name as K)))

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
  reshaping('omit', names, (fields) => fields.filter(({ name }) => !names.includes(name as K)))

/**
 * Adds fields, and replaces those of the same name. It takes `{ required, optional }` too.
 *
 * @example
 * const user = pipe(D.object({ id: D.int }), D.extend({ name: D.string }))
 * user({ id: 1, name: 'Ada' }) // => right({ id: 1, name: 'Ada' })
 */
export const extend = <F extends Fields | Sections<Fields, Fields>>(
  more: F,
): (<A, I, Wire>(decoder: ObjectDecoder<A, I, Wire>) => Extended<F, A, I, Wire>) => {
  assert(kindOf(more) === 'object', 'extend: pass an object of decoders', more)
  const added = toFields(more)
  const isKept = ({ key, name }: Field): boolean =>
    !added.some((field) => field.key === key || field.key === name)
  return reshaping('extend', [], (fields) => fields.filter(isKept), added)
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
): (<A, I, Wire>(decoder: Having<keyof Names, A, I, Wire>) => Renamed<Names, A, I, Wire>) =>
  reshaping('renameKeys', Object.keys(names), (fields) => {
    const taken = new Set<string>()
    return fields.map((field) => {
      const name = hasOwn(names, field.name) ? names[field.name] : field.name
      const isFree = typeof name === 'string' && !taken.has(name)
      assert(isFree, 'renameKeys: pass a name that no other field has', name)
      taken.add(name)
      return { ...field, name }
    })
  })
