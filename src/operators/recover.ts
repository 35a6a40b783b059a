import type { Either } from 'fp-ts/lib/Either.js'
import { mapped } from '../core/decoder.js'
import { demandThunk, demandFunction } from '../core/demand.js'
import type { DecoderError } from '../core/error.js'
import { right } from '../core/result.js'
import { defaulted, recovered } from '../core/steps.js'
import type { Decode, Decoder, DecoderLike } from '../core/types.js'
import type { Anything } from '../core/values.js'
import { recursionOf, resolver } from '../decoders/recursive.js'
import { unionOf } from '../decoders/union.js'
import { operator } from './operator.js'

type Mutable<T> = { -readonly [K in keyof T]: Mutable<T[K]> }

/** `B` is inferred as a constant, so that `'guest'` or `[]` can be seen to be an `A` already. */
type Widened<A, B> = [B] extends [A] ? A : [Mutable<B>] extends [A] ? A : A | Unless<B, A>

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
  demandThunk(other, 'alt')
  const resolve = resolver(other, true)
  const last = recursionOf({ kind: 'recursive', resolve, maxDepth: Infinity, isLastResort: true })
  return operator((first) => unionOf({ kind: 'union', members: [first, last] }))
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
  demandFunction(make, 'withDefault')
  return operator((inner) => defaulted({ kind: 'default', inner, make }))
}

/**
 * Gives a value in place of any failure, short of one that reached a limit.
 *
 * @example
 * pipe(D.int, D.withFallback(() => 0))('many') // => right(0)
 */
export const withFallback = <const B extends Anything>(
  make: (error: DecoderError) => B,
): (<A>(decoder: Decode<A>) => Decoder<Widened<A, B>>) => {
  demandFunction(make, 'withFallback')
  return operator((inner) =>
    recovered({ kind: 'recover', inner, rescues: true, recover: ({ left }) => right(make(left)) }),
  )
}

/**
 * Gives the Either as the value, so that one bad item doesn't fail a whole array.
 *
 * @example
 * const results = D.array(D.attempt(D.number)).forceDecode([1, 'x', 3])
 * A.rights(results) // => [1, 3]
 */
export const attempt = <A>(decoder: Decode<A>): Decoder<Either<DecoderError, A>> =>
  operator((inner) =>
    recovered({
      kind: 'recover',
      inner: mapped({ kind: 'map', inner, to: right }),
      rescues: true,
      recover: right,
    }),
  )(decoder)
