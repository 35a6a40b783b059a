import { demandFunction } from './demand.js'
import { type Description, describe, type Mapping } from './description.js'
import { thrown } from './failure.js'
import { right } from './result.js'
import type { Decode, Decoder, DecoderLike } from './types.js'

type WithStackCapture = { captureStackTrace?: (error: object, above: unknown) => void }

/**
 * Makes a decoder of a fresh function that never throws. The caller states the types: descriptions
 * are untyped, and this is the seam where they meet the typed API.
 */
export const define = <D extends Decoder<unknown>>(
  description: Description,
  decode: Decode<unknown>,
): D => {
  const forceDecode = (input: unknown): unknown => {
    const result = decode(input)
    if (result._tag === 'Right') return result.right
    ;(Error as WithStackCapture).captureStackTrace?.(result.left, forceDecode)
    throw result.left
  }

  const decoder: D = Object.assign(decode, {
    decode,
    forceDecode,
    is: (input: unknown) => decode(input)._tag === 'Right',
    andThen: (to: (value: unknown) => unknown) => mapped({ kind: 'map', inner: decoder, to }),
    '~standard': {
      version: 1,
      vendor: 'fp-decode',
      validate: (input: unknown) => {
        const result = decode(input)
        return result._tag === 'Right' ? { value: result.right } : { issues: result.left.issues }
      },
    },
    '~decoder': description,
  }) as unknown as D
  return decoder
}

export const mapped = <D extends Decoder<unknown>>(description: Mapping): D => {
  const { inner, to } = description
  demandFunction(to, 'andThen')
  return define(description, (input) => {
    try {
      const result = inner(input)
      return result._tag === 'Right' ? right(to(result.right as never)) : result
    } catch (cause) {
      return thrown(cause)
    }
  })
}

/** Lets a bare function go wherever a decoder does. `place` names it in a complaint. */
export const adopt = <A, I>(decode: DecoderLike<A, I>, place: string): Decoder<A, I> => {
  demandFunction(decode, place)
  return describe(decode as Decoder<A, I>)
    ? (decode as Decoder<A, I>)
    : define({ kind: 'function' }, (input) => {
        // It may throw or, in JavaScript, give anything at all.
        try {
          const result = decode(input)
          return result._tag === 'Right' ? result : thrown(result.left)
        } catch (cause) {
          return thrown(cause)
        }
      })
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
  adopt(decode, 'createDecoder')
