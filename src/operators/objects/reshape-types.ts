import type { Decode } from '../../core/node/types.js'
import type { Certain, IsSingle } from '../../core/util/certainty.js'
import type {
  Flat,
  Inputs,
  NoFields,
  ObjectDecoder,
  OptionalKeys,
  Outputs,
  RequiredKeys,
  SectionInputs,
  SectionOutputs,
} from '../../decoders/object/types.js'

// `A` has the decoded names and `I` the input's. `Wire` leads from the first to the second.

export type WireKey<K, Wire> = K extends keyof Wire ? Wire[K] : K

// Unlike Pick and Omit, these keep the known keys of a type with an index signature.
type Only<T, K> = { [P in keyof T as P extends K ? P : never]: T[P] } & {}
type Without<T, K> = { [P in keyof T as P extends K ? never : P]: T[P] } & {}

/** An object decoder that has these fields. For one that lacks some, the error names them. */
export type Having<K, A, I, Wire> = ObjectDecoder<A, I, Wire> &
  ([K] extends [keyof A] ? unknown : { readonly 'has no such field': Exclude<K, keyof A> })

/**
 * The keys that the arguments may or may not name. `Names` is `never` when the caller has written
 * `K` out, and is then taken at their word.
 */
export type Doubtful<K, Names extends readonly string[]> = Names extends unknown
  ? Exclude<K, Certain<Names>>
  : never

/** Adds the keys `K` of `T` as optional ones. Under `loose`, a dropped field comes through undecoded. */
type Perhaps<Sure, T, K> = [K] extends [never]
  ? Sure
  : Flat<Sure & { [P in keyof Only<T, K>]?: string extends keyof T ? unknown : Only<T, K>[P] }>

export type Picked<K, Maybe, A, I, Wire> = ObjectDecoder<
  Perhaps<Only<A, Exclude<K, Maybe>>, A, Maybe>,
  Perhaps<Only<I, WireKey<Exclude<K, Maybe>, Wire>>, I, WireKey<Maybe, Wire>>,
  Only<Wire, K>
> & {}

export type Omitted<K, Maybe, A, I, Wire> = ObjectDecoder<
  Perhaps<Without<A, K>, A, Maybe>,
  Perhaps<Without<I, WireKey<K, Wire>>, I, WireKey<Maybe, Wire>>,
  Without<Wire, Exclude<K, Maybe>>
> & {}

/** The fields that new ones replace: by their decoded name, or by their name in the input. */
type Replaced<K, Wire> = K | { [P in keyof Wire]: Wire[P] extends K ? P : never }[keyof Wire]

// As at run time, `required` and `optional` are sections unless they are decoders.

type Unsectioned<F> = {
  [
    K in keyof F as K extends 'required' | 'optional'
      ? F[K] extends Decode<unknown>
        ? K
        : never
      : K
  ]: F[K]
}

type Section<F, Name> = Name extends keyof F
  ? F[Name] extends Decode<unknown> | undefined
    ? NoFields
    : NonNullable<F[Name]>
  : NoFields

type Added<
  F,
  Required,
  Optional,
  A,
  I,
  Wire,
  K = keyof F | keyof Required | keyof Optional,
> = ObjectDecoder<
  Flat<Without<A, Replaced<K, Wire>> & Outputs<F> & SectionOutputs<Required, Optional>>,
  Flat<Without<I, K | WireKey<K, Wire>> & Inputs<F> & SectionInputs<Required, Optional>>,
  Without<Wire, Replaced<K, Wire>>
> & {}

type WithFields<F, A, I, Wire> = Added<
  RequiredKeys<Unsectioned<F>>,
  Section<F, 'required'>,
  Section<F, 'optional'> & OptionalKeys<Unsectioned<F>>,
  A,
  I,
  Wire
> & {}

/** The keys, without the index signature that `loose` adds. */
type Declared<T> = keyof { [K in keyof T as string extends K ? never : K]: unknown }

/** The fields of `A` that give way to those of another object, with which they share either name. */
type Displaced<A, Wire, B, J> =
  | Declared<B>
  | keyof { [K in keyof A as WireKey<K, Wire> extends Declared<J> ? K : never]: unknown }

type Joined<A, I, Wire, B, J, Other, K = Displaced<A, Wire, B, J>> = ObjectDecoder<
  Flat<Without<A, K> & B>,
  Flat<Without<I, WireKey<K & Declared<A>, Wire>> & J>,
  Flat<Without<Wire, K> & Other>
> & {}

/**
 * Nothing is of this type. It is there for `Mark` to be inferred, from an object decoder, a section or
 * an `optionalKey`. To ask `F` itself would leave the answer open in a generic function.
 */
export type Unusual<Mark> = { readonly '~none': never } & (
  | { readonly '~shape'?: Mark; readonly required?: Mark; readonly optional?: Mark }
  | Record<string, { readonly '~optionalKey': Mark }>
)

type WithPlainFields<F, A, I, Wire> = ObjectDecoder<
  Flat<Without<A, Replaced<keyof F, Wire>> & Outputs<F>>,
  Flat<Without<I, keyof F | WireKey<keyof F, Wire>> & Inputs<F>>,
  Without<Wire, Replaced<keyof F, Wire>>
> & {}

export type Extended<F, Mark, A, I, Wire> = [Mark] extends [never]
  ? WithPlainFields<F, A, I, Wire>
  : F extends ObjectDecoder<infer B, infer J, infer Other>
    ? Joined<A, I, Wire, B, J, Other>
    : WithFields<F, A, I, Wire>

/** A field's new name, where its type tells just one. */
type SureName<K, Names> = K extends keyof Names
  ? IsSingle<Names[K]> extends true
    ? Names[K]
    : never
  : K

/** The names that it may have otherwise. With an optional entry in `Names`, it may keep its own. */
type PossibleName<K, Names> = K extends keyof Names
  ? IsSingle<Names[K]> extends true
    ? never
    : Names[K] | (undefined extends Names[K] ? K : never)
  : never

export type Renamed<Names extends Record<string, string>, A, I, Wire> = ObjectDecoder<
  Flat<
    { [K in keyof A as SureName<K, Names>]: A[K] } & {
      [K in keyof A as PossibleName<K, Names>]?: A[K]
    }
  >,
  I,
  Flat<Without<Wire, keyof Names> & { [K in keyof Names as Names[K]]: WireKey<K, Wire> }>
> & {}
