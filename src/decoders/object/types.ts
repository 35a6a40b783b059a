import type { Decode, Decoder, Input, Output } from '../../core/node/types.js'

export type Fields = Record<string, Decode<unknown>>

export type NoFields = Record<never, never>

// `& {}` changes no type. It makes an editor show the type itself, and not the name of its alias.

/** The same type, as one object. */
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

/**
 * What `optionalKey` gives.
 *
 * @example
 * const age: D.OptionalKeyDecoder<number, string> = D.optionalKey(D.intFromString)
 */
export interface OptionalKeyDecoder<out A, out I = unknown> extends Decoder<
  A | undefined,
  I | undefined
> {
  /** Exists only in types. */
  readonly '~optionalKey': Decoder<A, I>
}

// Overloads are first tried as subtypes, where a decoder that lacks an optional property is no match.
// Both of these have one, so that the second can't win that round over the first.

type FieldWith<Mark> = {
  (input: unknown): ReturnType<Decode<unknown>>
  readonly '~optionalKey'?: Mark
}

export type PlainFields = Record<string, FieldWith<undefined>>

export type MixedFields = Record<string, FieldWith<unknown>>

type Marked = { readonly '~optionalKey': object }

export type RequiredKeys<F> = { [K in keyof F as F[K] extends Marked ? never : K]: F[K] }

export type OptionalKeys<F> = {
  [K in keyof F as F[K] extends Marked ? K : never]: F[K]['~optionalKey' & keyof F[K]]
}

export type Outputs<F> = { -readonly [K in keyof F]: Output<F[K]> } & {}

/** A field may be left out of the input when its decoder accepts `undefined`. */
type IfNeeded<D> = undefined extends Input<D> ? never : unknown
type Needed<F> = { [K in keyof F as K & IfNeeded<F[K]>]: unknown }

// These take their keys apart from the type that has the `?` marks, as Pick does. Flattening an
// intersection would give the same, but at once and for every field: ten times the compiler's work.

type InputsOf<F, Keys extends keyof F, Undefinable = never> = {
  -readonly [K in Keys]:
    Input<Exclude<F[K], undefined>> | (K extends Undefinable ? undefined : never)
} & {}

type OutputsOf<F, Keys extends keyof F> = { -readonly [K in Keys]: Output<F[K]> } & {}

export type Inputs<F> = InputsOf<Partial<F> & Needed<F>, keyof F> & {}

export type Sections<Required, Optional> = {
  readonly required?: Required | undefined
  readonly optional?: Optional | undefined
}

/**
 * The same type. It keeps the compiler from working back from an annotation on the result to a
 * section that was left out. `NoInfer` would say so, but needs TypeScript 5.4.
 */
type Given<Section> = [Section][Section extends unknown ? 0 : never]

export type SectionOutputs<Required, Optional> = OutputsOf<
  Required & Partial<Optional>,
  keyof Required | keyof Optional
> & {}

export type SectionInputs<Required, Optional> = InputsOf<
  Partial<Required> & Partial<Optional> & Needed<Required>,
  keyof Required | keyof Optional,
  keyof Optional
> & {}

export type SectionDecoder<Required, Optional> = ObjectDecoder<
  SectionOutputs<Given<Required>, Given<Optional>>,
  SectionInputs<Given<Required>, Given<Optional>>
> & {}
