import type { Either } from 'fp-ts/lib/Either.js'
import type { DecoderError } from '../core/error/decoder-error.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Defaulted, Metadata, Node } from '../core/node/description.js'
import type { Decode, Decoder, Output } from '../core/node/types.js'

/**
 * A `DecoderLike` with a short error. The compiler reports the first member that doesn't fit, so
 * `pipe(int, minLength(1))` is told that `number` is no string or array, and nothing of `~standard`.
 */
export type DecoderOf<A, I> = {
  (input: unknown): Either<DecoderError, A>
  readonly forceDecode?: (input: unknown) => A
  readonly '~standard'?: { readonly types?: { readonly input: I } | undefined }
}

/** An operator that takes decoders of `A` to decoders of `B`, and keeps the input type. */
export type Operator<A, B> = <I>(decoder: DecoderOf<A, I>) => Decoder<B, I>

/** An operator that keeps both types, for decoders of any `Bound`. */
export type Keeping<Bound> = <A extends Bound, I>(decoder: DecoderOf<A, I>) => Decoder<A, I>

/**
 * What `annotate` and `compile` give: the same type of decoder, so that the object operators still
 * take an object's, or a `Decoder` for a bare function.
 *
 * @example
 * const titled = <T extends D.Decode<unknown>>(decoder: T): D.Wrapped<T> =>
 *   D.annotate({ title: 'Mine' })(decoder)
 */
export type Wrapped<D> = D extends Decoder<unknown> ? D : Decoder<Output<D>>

/** Makes a data-last operator, which takes bare functions too. */
export const operator =
  (build: (inner: Node) => Node) =>
  <D extends Decoder<unknown>>(decoder: Decode<unknown>): D =>
    toDecoder(build(toNode(decoder, 'the decoder before an operator')))

/** For an operator that keeps the decoder's type: after it, an `optionalKey` has to be one still. */
export const keepingOptionalKey =
  (change: (node: Node) => Node) =>
  (node: Node): Node => {
    const [changed, { description }] = [change(node), node]
    if (description.kind !== 'default' || !description.asField) return changed
    const asField = change(description.asField)
    return { ...changed, description: { ...(changed.description as Defaulted), asField } }
  }

/** An operator that leaves decoding as it is, and adds to what the readers find. */
export const withMetadata = (
  add: (before: Metadata) => Metadata,
): (<D extends Decode<unknown>>(decoder: D) => Wrapped<D>) =>
  operator(
    keepingOptionalKey((node) => {
      // An id stays with the node that it was given to, and this one refers to that.
      const { id, ...annotations } = node.metadata?.annotations ?? {}
      const named = id === undefined ? node.metadata?.named : node
      const before = { ...node.metadata, annotations, named }
      return { ...node, metadata: { ...before, ...add(before) } }
    }),
  )
