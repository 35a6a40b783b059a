import type { Decode, Decoder, Input, Output } from '../core/types.js'

export type Fields = Record<string, Decode<unknown>>

export type NoFields = Record<never, never>

/** The same type, shown as one object. */
export type Flat<T> = { [K in keyof T]: T[K] } & {}

/**
 * What `object` gives: a decoder that `pick`, `strict` and the other object operators take.
 * `Wire` maps each key that `renameKeys` has renamed back to its name in the input.
 *
 * @example
 * const user: D.ObjectDecoder<{ id: number }, { id: number }> = D.object({ id: D.number })
 */
export interface ObjectDecoder<out A, out I = unknown, out Wire = unknown> extends Decoder<A, I> {
  /** Exists only in types. */
  readonly '~shape': { readonly wire: Wire }
}

export type Outputs<F> = { -readonly [K in keyof F]: Output<F[K]> } & {}

/** A field may be left out of the input when its decoder accepts `undefined`. */
export type Inputs<F> = Flat<
  { -readonly [K in keyof F as undefined extends Input<F[K]> ? never : K]: Input<F[K]> } & {
    -readonly [K in keyof F as undefined extends Input<F[K]> ? K : never]?: Input<F[K]>
  }
>

export interface Sections<Required, Optional> {
  readonly required?: Required | undefined
  readonly optional?: Optional | undefined
}

export type SectionOutputs<Required, Optional> = Flat<
  Outputs<Required> & Partial<Outputs<Optional>>
>

export type SectionInputs<Required, Optional> = Flat<
  Inputs<Required> & { -readonly [K in keyof Optional]?: Input<Optional[K]> | undefined }
>
