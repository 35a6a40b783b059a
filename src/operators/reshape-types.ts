import type { Flat, Inputs, ObjectDecoder, Outputs } from '../decoders/object-types.js'

// `A` has the decoded names and `I` the input's. `Wire` leads from the first to the second.

type WireKey<K, Wire> = K extends keyof Wire ? Wire[K] : K

// Unlike Pick and Omit, these keep the known keys of a type with an index signature.
type Only<T, K> = { [P in keyof T as P extends K ? P : never]: T[P] } & {}
type Without<T, K> = { [P in keyof T as P extends K ? never : P]: T[P] } & {}

/** An object decoder that has these fields. For one that lacks some, the error names them. */
export type Having<K, A, I, Wire> = ObjectDecoder<A, I, Wire> &
  ([K] extends [keyof A] ? unknown : { readonly 'has no such field': Exclude<K, keyof A> })

export type Picked<K, A, I, Wire> = ObjectDecoder<
  Only<A, K>,
  Only<I, WireKey<K, Wire>>,
  Only<Wire, K>
> & {}

export type Omitted<K, A, I, Wire> = ObjectDecoder<
  Without<A, K>,
  Without<I, WireKey<K, Wire>>,
  Without<Wire, K>
> & {}

/** The fields that new ones replace: by their decoded name, or by their name in the input. */
type Replaced<K, Wire> = K | { [P in keyof Wire]: Wire[P] extends K ? P : never }[keyof Wire]

export type Extended<F, A, I, Wire> = ObjectDecoder<
  Flat<Without<A, Replaced<keyof F, Wire>> & Outputs<F>>,
  Flat<Without<I, keyof F | WireKey<keyof F, Wire>> & Inputs<F>>,
  Without<Wire, Replaced<keyof F, Wire>>
> & {}

export type Renamed<Names extends Record<string, string>, A, I, Wire> = ObjectDecoder<
  { [K in keyof A as K extends keyof Names ? Names[K] : K]: A[K] } & {},
  I,
  Flat<Without<Wire, keyof Names> & { [K in keyof Names as Names[K]]: WireKey<K, Wire> }>
> & {}
