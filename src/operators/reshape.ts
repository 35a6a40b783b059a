import { assert } from '../core/assert.js'
import { toDecoder, toNode } from '../core/decoder.js'
import type { Field, Node, ObjectOf } from '../core/description.js'
import { hasOwn } from '../core/properties.js'
import { show } from '../core/text.js'
import type { Decode, Decoder } from '../core/types.js'
import { kindOf } from '../core/values.js'
import { toFields } from '../decoders/object.js'
import type { Fields, Flat, ObjectDecoder, Sections } from '../decoders/object-types.js'
import { type TupleDecoder, tupleNode } from '../decoders/tuple.js'
import { objectNode } from '../decoders/unknown-keys.js'
import type { Doubtful, Extended, Having, Omitted, Picked, Renamed } from './reshape-types.js'

const describeObject = (decoder: Decode<unknown>, operator: string): ObjectOf => {
  const { description } = toNode(decoder, operator)
  if (description.kind === 'object') return description
  const advice =
    'members' in description
      ? 'apply it to each member, before oneOf or allOf'
      : 'apply it straight to D.object(…), before any check or transform'
  throw new TypeError(`${operator} needs an object decoder: ${advice}`)
}

/** `names` are the fields that must exist. Annotations told of the old shape, so they are dropped. */
const reshaping =
  (operator: string, names: readonly string[], change: (fields: readonly Field[]) => Field[]) =>
  <D extends Decoder<unknown>>(decoder: Decode<unknown>): D => {
    const { fields, unknownKeys } = describeObject(decoder, operator)
    const known = fields.map(({ name }) => name)
    const advice = `${operator}: pass one of ${known.map(show).join(', ')}`
    for (const name of names) assert(known.includes(name), advice, name)
    return toDecoder(objectNode({ kind: 'object', fields: change(fields), unknownKeys }))
  }

/** The node keeps the decoder's annotations, and doesn't stand for the one that they refer to. */
const withNotesOf = <D extends Decoder<unknown>>(decoder: Decode<unknown>, node: Node): D => {
  const { metadata } = toNode(decoder)
  return toDecoder({ ...node, metadata: metadata && { ...metadata, named: undefined } })
}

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
  return reshaping('extend', [], (fields) => [...fields.filter(isKept), ...added])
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
