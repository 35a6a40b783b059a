import { ensureDecoder } from '../../core/node/decoder.js'
import type { Decoder, DecoderLike } from '../../core/node/types.js'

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

type Immutable<A> =
  A extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V>
    : A extends ReadonlySet<infer Item>
      ? ReadonlySet<Item>
      : A extends string | number | bigint | boolean | Date
        ? A
        : unknown extends A
          ? A
          : Readonly<A>

/**
 * Makes the type of an object, array, Set or Map readonly, one level deep. Nothing is frozen.
 *
 * @example
 * const tags = pipe(D.array(D.string), D.readonly)
 * // @ts-expect-error: there is no push on a readonly array
 * tags.forceDecode([]).push('a')
 */
export const readonly = <A, I = unknown>(decoder: DecoderLike<A, I>): Decoder<Immutable<A>, I> =>
  ensureDecoder(decoder, 'readonly') as Decoder<Immutable<A>, I>
