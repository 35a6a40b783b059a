import type { Decode, Decoder, Input, Output } from '../index.js'

export type Fields = Record<string, Decode<unknown>>

export type Members = readonly Decode<unknown>[]

/** The same type, which an editor shows as one object. */
type Flat<T> = { -readonly [K in keyof T]: T[K] } & {}

/** What the decoders of an object or a tuple give, each in its place. */
export type Outputs<Parts> = { -readonly [K in keyof Parts]: Output<Parts[K]> }

export type Inputs<Parts> = { -readonly [K in keyof Parts]: Input<Parts[K]> }

/** A key may be left out of the input if its decoder accepts `undefined`. */
type Needed<F> = { [K in keyof F as undefined extends Input<F[K]> ? never : K]: Input<F[K]> }

/**
 * The main entry marks the type of an object's or a tuple's decoder, so that a variable which holds one
 * takes no other. This mark does the same, and doesn't let `pick` or `strict` take the decoder.
 */
export type Shaped<A, I> = Decoder<A, I> & { readonly '~shape': unknown }

export type ObjectOf<Required, Optional> = Shaped<
  Flat<Outputs<Required> & Partial<Outputs<Optional>>>,
  Flat<
    Partial<Inputs<Required>> &
      Needed<Required> & { [K in keyof Optional]?: Input<Optional[K]> | undefined }
  >
>
