import { ensureDecoder } from '../../core/node/decoder.js'
import type { Decoder, DecoderLike } from '../../core/node/types.js'
import type { ObjectDecoder } from '../../decoders/object/types.js'
import type { SameType } from './differences.js'
import type { DeepReadonly, Immutable } from './readonly-types.js'

// Operators that change only the type.

/**
 * The mark that `brand` adds. It exists only in types.
 *
 * @example
 * type UserId = string & D.Brand<'UserId'>
 * const id: UserId = pipe(D.string, D.brand<'UserId'>()).forceDecode('u1')
 */
export interface Brand<Name extends string> {
  readonly '~brand': { readonly [K in Name]: true }
}

/**
 * Gives the value a nominal type, which only this decoder produces.
 *
 * @example
 * const userId = pipe(D.uuid, D.brand<'UserId'>())
 * // @ts-expect-error: a plain string is not a UserId
 * const id: D.Output<typeof userId> = 'anything'
 */
export const brand =
  <Name extends string>() =>
  <A, I>(decoder: DecoderLike<A, I>): Decoder<A & Brand<Name>, I> =>
    ensureDecoder(decoder, 'brand') as Decoder<A & Brand<Name>, I>

/** Any decoder. `Shape` is inferred from one that has it, as overloads would not be in a `pipe`. */
type Shaped<A, I, Shape> = DecoderLike<A, I> & { readonly '~shape'?: Shape }

/** An object decoder is still one. */
type Retyped<A, I, Shape> = Shape extends { readonly wire: infer Wire }
  ? ObjectDecoder<A, I, Wire>
  : Decoder<A, I>

/**
 * Makes the type of an object, array, Set or Map readonly, one level deep. Nothing is frozen.
 *
 * @example
 * const tags = pipe(D.array(D.string), D.readonly)
 * // @ts-expect-error: there is no push on a readonly array
 * tags.forceDecode([]).push('a')
 */
export const readonly = <A, I = unknown, Shape = unknown>(
  decoder: Shaped<A, I, Shape>,
): Retyped<Immutable<A>, I, Shape> => ensureDecoder(decoder, 'readonly') as never

/**
 * Makes the type readonly at every level. Nothing is frozen. Dates, brands, newtypes and classes stay
 * as they are.
 *
 * @example
 * const post = pipe(D.object({ tags: D.array(D.string) }), D.deepReadonly)
 * // @ts-expect-error: there is no push on a readonly array
 * post.forceDecode({ tags: [] }).tags.push('a')
 */
export const deepReadonly = <A, I = unknown, Shape = unknown>(
  decoder: Shaped<A, I, Shape>,
): Retyped<DeepReadonly<A>, I, Shape> => ensureDecoder(decoder, 'deepReadonly') as never

/**
 * Gives the decoder your own type, and keeps its input type. It compiles only if the two have the same
 * keys, optionality and values at every level, `readonly` aside. The compiler's error names the key.
 *
 * @example
 * interface User {
 *   readonly id: number
 *   readonly nick?: string
 * }
 * const user = pipe(D.object({ id: D.int, nick: D.optionalKey(D.string) }), D.ofType<User>())
 * user({ id: 1 }) // => right({ id: 1 })
 * // @ts-expect-error: "nick is not in the decoder"
 * pipe(D.object({ id: D.int }), D.ofType<User>())
 */
export const ofType =
  <T>() =>
  <A, I = unknown, Shape = unknown>(
    decoder: Shaped<A, I, Shape> & SameType<A, T>,
  ): Retyped<T, I, Shape> =>
    ensureDecoder(decoder, 'ofType') as never
