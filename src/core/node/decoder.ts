import { toThrowable } from '../error/create-error.js'
import { assertFunction } from '../util/assert.js'
import type { Node } from './description.js'
import { runnerOf } from './node.js'
import type { Result } from './result.js'
import type { Decode, Decoder, DecoderLike } from './types.js'
import { bareFunctionNode, transformNode } from './user-functions.js'

/**
 * Gives a node its public wrapper. The caller states the types: nodes are untyped, and this is where
 * they meet the typed API.
 */
export const toDecoder = <D extends Decoder<unknown>>(node: Node): D => {
  const decode = (input: unknown): Result => runnerOf(node).decode(input, node)

  const forceDecode = (input: unknown): unknown => {
    const result = decode(input)
    if (result._tag === 'Right') return result.right
    throw toThrowable(result.left, forceDecode)
  }

  const validate = (input: unknown): object => {
    const result = decode(input)
    return result._tag === 'Right' ? { value: result.right } : { issues: result.left.issues }
  }

  const is = (input: unknown): boolean => runnerOf(node).is(input, node)

  const andThen = (to: (value: unknown) => unknown): Decoder<unknown> => {
    assertFunction(to, 'andThen')
    return toDecoder(transformNode({ kind: 'map', operator: 'andThen', to, inner: node }))
  }

  // One by one is much quicker than `Object.assign`. The functions are made above, because V8 takes one
  // that is written straight into a property to be long-lived, and then collects it slowly.
  decode.decode = decode
  decode.forceDecode = forceDecode
  decode.is = is
  decode.andThen = andThen
  decode['~standard'] = { version: 1, vendor: 'fp-decode', validate }
  decode['~graph'] = node
  return decode as unknown as D
}

/** Another release's decoder has its node under another key, and so counts as a bare function. */
type MaybeDecoder = Decode<unknown> & { readonly decode?: unknown; readonly '~graph'?: Node }

/** A Proxy of a decoder, or a function with a decoder's properties copied on, has code of its own to run. */
export const ownNodeOf = (decode: MaybeDecoder): Node | undefined =>
  decode === decode.decode ? decode['~graph'] : undefined

/** The node of a decoder, or a new one for a bare function. `argument` names the argument, should it be neither. */
export const toNode = (decode: MaybeDecoder, argument = 'a decoder'): Node => {
  assertFunction(decode, argument)
  return ownNodeOf(decode) ?? bareFunctionNode(decode)
}

/** A decoder as it is, or a bare function with the methods of one. */
export const ensureDecoder = <A, I>(decode: DecoderLike<A, I>, argument: string): Decoder<A, I> => {
  const node = toNode(decode, argument)
  return ownNodeOf(decode) ? (decode as Decoder<A, I>) : toDecoder(node)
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
