import { assertType } from './assert.js'
import type { BareFunction, Node } from './description.js'
import { toNativeError } from './error.js'
import { accepts, createNode, decodeWith } from './node.js'
import type { Result } from './result.js'
import { mapNode } from './steps.js'
import type { Decode, Decoder, DecoderLike } from './types.js'
import { callUser } from './user-call.js'

/**
 * Gives a node its public wrapper. The caller states the types: nodes are untyped, and this is where
 * they meet the typed API.
 */
export const toDecoder = <D extends Decoder<unknown>>(node: Node): D => {
  const decode = (input: unknown): Result => decodeWith(node, input)

  const forceDecode = (input: unknown): unknown => {
    const result = decode(input)
    if (result._tag === 'Right') return result.right
    throw toNativeError(result.left, forceDecode)
  }

  return Object.assign(decode, {
    decode,
    forceDecode,
    is: (input: unknown) => accepts(node, input),
    andThen: (to: (value: unknown) => unknown) => {
      assertType(to, 'function', 'andThen')
      return toDecoder(mapNode({ kind: 'map', inner: node, to }))
    },
    '~standard': {
      version: 1,
      vendor: 'fp-decode',
      validate: (input: unknown) => {
        const result = decode(input)
        return result._tag === 'Right' ? { value: result.right } : { issues: result.left.issues }
      },
    },
    '~node': node,
  }) as unknown as D
}

const functionNode = (decode: Decode<unknown>): Node => {
  const description: BareFunction = { kind: 'function', decode }
  return createNode(description, [], (input, context) =>
    callUser(decode, description, input, context),
  )
}

/** The node of a decoder, or of a bare function. `place` names what is neither in the complaint. */
export const toNode = (decode: Decode<unknown>, place?: string): Node => {
  assertType(decode, 'function', place!)
  return (decode as { '~node'?: Node })['~node'] ?? functionNode(decode)
}

/** A decoder as it is, or a bare function with the methods of one. */
export const ensureDecoder = <A, I>(decode: DecoderLike<A, I>, place: string): Decoder<A, I> => {
  const node = toNode(decode, place)
  return '~node' in decode ? (decode as DecoderLike<A, I> as Decoder<A, I>) : toDecoder(node)
}

/**
 * Gives a bare function the methods of a decoder. If the function throws, the result is a Left.
 *
 * @example
 * const truthy = D.createDecoder((input) =>
 *   input ? E.right(input) : E.left(new D.DecoderError('must be truthy')),
 * )
 * truthy.is(1) // => true
 * truthy(0) // => left('must be truthy')
 */
export const createDecoder = <A, I = unknown>(decode: DecoderLike<A, I>): Decoder<A, I> =>
  ensureDecoder(decode, 'createDecoder')
