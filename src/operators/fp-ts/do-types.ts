import type { Decoder } from '../../core/node/types.js'
import type { IsUnion } from '../../core/util/certainty.js'
import type { Flat, Inputs } from '../../decoders/object/types.js'

/** `T` has a property for each of `Name`. Of a union of names, only one will be there. */
type OneOf<Name, T> = true extends IsUnion<Name> ? Flat<Partial<T>> : T

/** One case for each of a union of names. Unlike a conditional type, it resolves for a generic name. */
type Named<Name extends string, B> = {
  [Given in Name]: { [K in Given]: B } & { [K in Exclude<Name, Given>]?: B }
}[Name]

export type With<A, Name extends string, B> = Flat<A & Named<Name, B>>

export type FieldInput<K extends string, A, I> = OneOf<K, Inputs<Record<K, Decoder<A, I>>>>

/** `unknown & J` is `J`, and two objects' types are shown as one. */
export type Both<I, J> = unknown extends I
  ? J
  : [I, J] extends [object, object]
    ? Flat<I & J>
    : I & J
