import { toNode } from '../../core/node/decoder.js'
import type { Rest } from '../../core/node/description.js'
import type { Decode, Decoder, DecoderLike, Input, Output } from '../../core/node/types.js'
import { isTuple } from '../../core/questions/rest.js'
import { objectNode } from '../../decoders/object/object-node.js'
import type { Flat, ObjectDecoder } from '../../decoders/object/types.js'
import { unknown } from '../../decoders/primitives.js'
import { arrayNode, type TupleDecoder } from '../../decoders/tuple.js'
import { describeObject, withNotesOf } from './object-operator.js'

// The operators that say what becomes of an object's undeclared keys, or a tuple's further items.

const replacingRest = <D extends Decoder<unknown>>(
  decoder: Decode<unknown>,
  rest: Rest,
  operator: string,
): D => {
  const { description } = toNode(decoder, operator)
  const node =
    description.kind === 'array' && isTuple(description)
      ? arrayNode({ ...description, rest })
      : objectNode({ ...describeObject(decoder, operator), rest })
  return withNotesOf(decoder, node)
}

/**
 * Makes an object refuse unknown keys, or a tuple extra items. It is one level deep.
 *
 * @example
 * pipe(D.object({ a: D.int }), D.strict)({ a: 1, b: 2 }) // => left('b: unknown key')
 * pipe(D.tuple(D.int), D.strict)([1, 2]) // => left('expected 1 item, got 2')
 */
export const strict = <D extends ObjectDecoder<unknown> | TupleDecoder<unknown>>(decoder: D): D =>
  replacingRest(decoder, 'refuse', 'strict')

/**
 * Makes an object keep its unknown keys, with their values as they are.
 *
 * @example
 * pipe(D.object({ a: D.int }), D.loose)({ a: 1, b: 2 }) // => right({ a: 1, b: 2 })
 */
export const loose = <A, I, Wire>(
  decoder: ObjectDecoder<A, I, Wire>,
): ObjectDecoder<Flat<A & Record<string, unknown>>, Flat<I & Record<string, unknown>>, Wire> =>
  withNotesOf(decoder, objectNode({ ...describeObject(decoder, 'loose'), rest: toNode(unknown) }))

/** The declared fields, without the index signature of an earlier rest. */
type Declared<T> = { [K in keyof T as string extends K ? never : K]: T[K] }

/** TypeScript wants an index signature to cover the declared fields too. */
type Open<Fields, Other> = Flat<Fields & Record<string, Other | Required<Fields>[keyof Fields]>>

/** The listed items, without an earlier rest. */
type Listed<T> = T extends readonly [infer First, ...infer More] ? [First, ...Listed<More>] : []

type Rested<D, B, J> =
  D extends ObjectDecoder<infer A, infer I, infer Wire>
    ? ObjectDecoder<Open<Declared<A>, B>, Open<Declared<I>, J>, Wire>
    : TupleDecoder<[...Listed<Output<D>>, ...B[]], [...Listed<Input<D>>, ...J[]]>

/**
 * Decodes an object's undeclared keys, or a tuple's further items. It takes the place of `strict` or
 * `loose`. The declared fields needn't fit it, nor do those of another member of an `allOf`.
 *
 * @example
 * const scores = pipe(D.object({ name: D.string }), D.withRest(D.int))
 * scores({ name: 'Ada', chess: 3 }) // => right({ name: 'Ada', chess: 3 })
 * scores({ name: 'Ada', go: 'x' }) // => left('go: expected a number, got "x"')
 * pipe(D.tuple(D.string), D.withRest(D.int))(['sum', 1, 2]) // => right(['sum', 1, 2])
 */
export const withRest = <B, J = unknown>(
  rest: DecoderLike<B, J>,
): (<D extends ObjectDecoder<unknown> | TupleDecoder<unknown>>(decoder: D) => Rested<D, B, J>) => {
  const node = toNode(rest, 'withRest')
  return (decoder) => replacingRest<never>(decoder, node, 'withRest')
}
