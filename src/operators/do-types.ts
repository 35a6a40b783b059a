import type { IsUnion } from '../core/certainty.js'
import type { Decoder } from '../core/types.js'
import type { Flat, Inputs } from '../decoders/object-types.js'

/** `T` has a property for each of `Name`. Of a union of names, only one will be there. */
type OneOf<Name, T> = true extends IsUnion<Name> ? Flat<Partial<T>> : T

type Copy<T> = { [K in keyof T]: T[K] }

/** The first test lets a type parameter pass as data, where the second would stay undecided. */
type IsMethod<A, K extends keyof A> =
  { [P in K]: Copy<A[P]> } extends Pick<A, K>
    ? false
    : [A[K]] extends [(...args: never) => unknown]
      ? true
      : false

/**
 * What `{ ...value }` keeps. An object literal's type has only own properties, but the functions of
 * a class or an interface may be on the prototype.
 */
type Spread<A> =
  A extends Record<string, unknown>
    ? A
    : { [K in keyof A as IsMethod<A, K> extends true ? never : K]: A[K] } & {
        [K in keyof A as IsMethod<A, K> extends true ? K : never]?: A[K]
      }

export type With<A, Name extends string, B> = Flat<Spread<A> & OneOf<Name, { [K in Name]: B }>>

export type FieldInput<K extends string, A, I> = OneOf<K, Inputs<Record<K, Decoder<A, I>>>>

/** `unknown & J` is `J`, and two objects' types are shown as one. */
export type Both<I, J> = unknown extends I
  ? J
  : [I, J] extends [object, object]
    ? Flat<I & J>
    : I & J
