import { adopt, define } from '../core/decoder.js'
import { describe, type Description } from '../core/description.js'
import { keepingSecrets } from '../core/secrecy.js'
import type { Decode, Decoder, DecoderLike, Output } from '../core/types.js'

/** An operator that takes decoders of `A` to decoders of `B`, and keeps the input type. */
export type Operator<A, B> = <I>(decoder: DecoderLike<A, I>) => Decoder<B, I>

/** An operator that keeps both types, for decoders of any `Bound`. */
export type Keeping<Bound> = <A extends Bound, I>(decoder: DecoderLike<A, I>) => Decoder<A, I>

/**
 * What `annotate` and `compile` give: the same type of decoder, so that the object operators still
 * take an object's, or a `Decoder` for a bare function.
 *
 * @example
 * const titled = <T extends D.Decode<unknown>>(decoder: T): D.Wrapped<T> =>
 *   D.annotate({ title: 'Mine' })(decoder)
 */
export type Wrapped<D> = D extends Decoder<unknown> ? D : Decoder<Output<D>>

/** Makes a data-last operator, which takes bare functions and keeps `sensitive` in force. */
export const operator =
  (build: (inner: Decoder<unknown>) => Decoder<unknown>) =>
  <D extends Decoder<unknown>>(decoder: Decode<unknown>): D => {
    const inner = adopt(decoder, 'the decoder before an operator')
    return keepingSecrets([inner], build(inner)) as D
  }

/** An operator that leaves decoding as it is, and adds to what the readers find. */
export const noting = (
  notes: (before: Description) => Pick<Description, 'annotations' | 'overrides'>,
): (<D extends Decode<unknown>>(decoder: D) => Wrapped<D>) =>
  operator((inner) => {
    const before = describe(inner)
    // An id stays with the decoder that it was given to, and this one refers to that.
    const { id, ...annotations } = before.annotations ?? {}
    const copy = { ...before, annotations, named: id === undefined ? before.named : inner }
    return define({ ...copy, ...notes(copy) }, (input) => inner(input))
  })
