import { assertType } from '../util/assert.js'
import type { Node } from './description.js'
import { NativeError } from '../error/create-error.js'
import { threw } from '../failure/failure.js'
import { createNode, runnerOf } from './node.js'
import type { Result } from './result.js'
import { transformNode } from '../decoders/steps/steps.js'
import { show } from '../util/text.js'
import type { Decode, Decoder, DecoderLike } from './types.js'

type WithStackCapture = { captureStackTrace?: (error: object, above: unknown) => void }

/**
 * Gives a node its public wrapper. The caller states the types: nodes are untyped, and this is where
 * they meet the typed API.
 */
export const toDecoder = <D extends Decoder<unknown>>(node: Node): D => {
  const decode = (input: unknown): Result => runnerOf(node).decode(input, node)

  const forceDecode = (input: unknown): unknown => {
    const result = decode(input)
    if (result._tag === 'Right') return result.right
    const error = new NativeError()
    Object.defineProperties(error, Object.getOwnPropertyDescriptors(result.left))
    ;(Error as WithStackCapture).captureStackTrace?.(error, forceDecode)
    throw error
  }

  return Object.assign(decode, {
    decode,
    forceDecode,
    is: (input: unknown) => runnerOf(node).is(input, node),
    andThen: (to: (value: unknown) => unknown) => {
      assertType(to, 'function', 'andThen')
      return toDecoder(transformNode({ kind: 'map', to, inner: node }))
    },
    '~standard': {
      version: 1,
      vendor: 'fp-decode',
      validate: (input: unknown) => {
        const result = decode(input)
        return result._tag === 'Right' ? { value: result.right } : { issues: result.left.issues }
      },
    },
    '~definition': node,
  }) as unknown as D
}

type MaybeDecoder = Decode<unknown> & { readonly decode?: unknown; readonly '~definition'?: Node }

/** The node of a decoder, or of a bare function. `place` names what is neither in the complaint. */
export const toNode = (decode: MaybeDecoder, place?: string): Node => {
  assertType(decode, 'function', place!)
  return (
    // A Proxy of a decoder, or a function with its properties copied on, has code of its own to run.
    (decode === decode.decode && decode['~definition']) ||
    createNode({ kind: 'function' }, [], (input, context) => {
      try {
        context.handedOn = input
        // In JavaScript, it may give anything at all.
        const result = decode(input) as Result | undefined
        return result?._tag === 'Right'
          ? result.right
          : threw(
              context,
              result?._tag === 'Left'
                ? result.left
                : `expected an Either, got ${(result as Partial<Promise<unknown>> | undefined)?.then ? 'a Promise' : show(result)}`,
            )
      } catch (cause) {
        return threw(context, cause)
      }
    })
  )
}

/** Whether `toNode` found the node in the decoder, and did not make it for a bare function. */
export const owns = (decode: MaybeDecoder, node: Node): boolean => decode['~definition'] === node

/** A decoder as it is, or a bare function with the methods of one. */
export const ensureDecoder = <A, I>(decode: DecoderLike<A, I>, place: string): Decoder<A, I> => {
  const node = toNode(decode, place)
  return owns(decode, node) ? (decode as Decoder<A, I>) : toDecoder(node)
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
