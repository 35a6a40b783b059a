import type { Either } from 'fp-ts/lib/Either.js'
import type { DecoderError } from '../core/error/decoder-error.js'
import { errorOf } from '../core/node/context.js'
import type { Fallback } from '../core/node/description.js'
import { left, right } from '../core/node/result.js'
import type { Decode, Decoder, DecoderLike } from '../core/node/types.js'
import { assertFunction, assertThunk } from '../core/util/assert.js'
import type { Anything } from '../core/util/values.js'
import { keptError } from '../decoders/kept-errors.js'
import { defaultNode, fallbackNode } from '../decoders/recovery.js'
import { lazyNode, resolver } from '../decoders/recursive/lazy.js'
import { mapNode } from '../decoders/steps/transform.js'
import { unionNode } from '../decoders/union/union.js'
import { operator } from './operator.js'

type Mutable<T> = { -readonly [K in keyof T]: Mutable<T[K]> }

/** `B` is inferred as a constant, so that `'guest'` or `[]` can be seen to be an `A` already. */
export type Widened<A, B> = [B] extends [A] ? A : [Mutable<B>] extends [A] ? A : A | Unless<B, A>

/** `new Set()` has no items to infer from, and is as good as any Set. */
type Unless<B, A> =
  B extends Set<unknown> ? ([Set<unknown>, A] extends [B, ReadonlySet<unknown>] ? never : B) : B

/**
 * Tries another decoder when this one fails. The function is called once, when first needed.
 *
 * @example
 * const id = pipe(D.int, D.alt(() => D.string))
 * id('a7') // => right('a7')
 * id(true) // => left('expected a number or a string, got true')
 */
export const alt = <B, J = unknown>(
  other: () => DecoderLike<B, J>,
): (<A, I>(decoder: DecoderLike<A, I>) => Decoder<A | B, I | J>) => {
  assertThunk(other, 'alt')
  const resolve = resolver(other, 'alt')
  const last = lazyNode({ kind: 'lazy', resolve, maxDepth: Infinity, variant: 'alternative' })
  return operator((first) => unionNode({ kind: 'union', members: [first, last] }))
}

/**
 * Gives a value for `undefined` or a missing key. The function is called each time, so results
 * share nothing.
 *
 * @example
 * const tags = pipe(D.array(D.string), D.withDefault(() => []))
 * D.object({ tags })({}) // => right({ tags: [] })
 * tags(null) // => left('expected an array, got null')
 */
export const withDefault = <const B extends Anything>(
  make: () => B,
): (<A, I>(decoder: DecoderLike<A, I>) => Decoder<Widened<A, B>, I | undefined>) => {
  assertFunction(make, 'withDefault')
  return operator((inner) => defaultNode({ kind: 'default', inner, make }))
}

/** Each fallback gets a function of its own, by which its copies under `allOf` are known too. */
const fallingBack = (
  make: Fallback['make'],
  keep?: Fallback['keep'],
): ReturnType<typeof operator> =>
  operator((inner) =>
    fallbackNode({ kind: 'fallback', inner, make: (error: DecoderError) => make(error), keep }),
  )

/**
 * Gives a value in place of any failure, short of one that reached a limit.
 *
 * @example
 * pipe(D.int, D.withFallback(() => 0))('many') // => right(0)
 */
export const withFallback = <const B extends Anything>(
  make: (error: DecoderError) => B,
): (<A>(decoder: Decode<A>) => Decoder<Widened<A, B>>) => {
  assertFunction(make, 'withFallback')
  return fallingBack(make)
}

const keepError: Fallback['keep'] = (context, fallback) =>
  keptError(context, context.failure.size, () => errorOf(context, fallback))

/**
 * Gives the Either as the value, so that one bad item doesn't fail a whole array.
 *
 * @example
 * const results = D.array(D.attempt(D.number)).forceDecode([1, 'x', 3])
 * A.rights(results) // => [1, 3]
 */
export const attempt = <A>(decoder: Decode<A>): Decoder<Either<DecoderError, A>> =>
  fallingBack(
    left,
    keepError,
  )(
    operator((inner) =>
      mapNode({ kind: 'map', inner, to: right, isPure: true, operator: 'attempt' }),
    )(decoder),
  )
