import type { Left, Right } from 'fp-ts/lib/Either.js'
import type { Json } from 'fp-ts/lib/Json.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type { None, Some } from 'fp-ts/lib/Option.js'
import type { Decoder, Input, Output } from '../../core/node/types.js'
import type { IsOpen } from '../../core/util/certainty.js'
import type { Literal } from '../../core/util/values.js'
import type { ObjectDecoder } from '../../decoders/object/types.js'

/** What no object decoder gives. Date, URL and Blob are told by a method, which needs no DOM types. */
type Whole =
  | Literal
  | symbol
  | RegExp
  | ((...values: never) => unknown)
  | { toJSON(): unknown }
  | { arrayBuffer(): unknown }
  | { readonly [Symbol.toStringTag]: string }

type PartialItems<A extends readonly unknown[], Absent> = number extends A['length']
  ? A extends NonEmptyArray<unknown>
    ? NonEmptyArray<DeepPartial<A[number], Absent>>
    : A extends unknown[]
      ? DeepPartial<A[number], Absent>[]
      : readonly DeepPartial<A[number], Absent>[]
  : { [K in keyof A]: DeepPartial<A[K], Absent> }

type DeclaredKeys<A> = keyof { [K in keyof A as IsOpen<K> extends true ? never : K]: unknown }

/** An object with a rest has an index signature too, but of `unknown` or beside its fields. */
type IsRecord<A> = unknown extends A[keyof A]
  ? false
  : [DeclaredKeys<A>] extends [never]
    ? IsOpen<keyof A>
    : false

type IsJust<A, Case> = A extends Case ? (keyof A extends keyof Case ? true : never) : never

/** An object that only has the tag of an Option or an Either, among other keys, is neither. */
type IsFpTsData<A> = true extends
  IsJust<A, None> | IsJust<A, Some<unknown>> | IsJust<A, Left<unknown>> | IsJust<A, Right<unknown>>
  ? true
  : false

type PartialFpTsData<A, Absent> =
  A extends Some<infer Value>
    ? Some<DeepPartial<Value, Absent>>
    : A extends Left<infer Value>
      ? Left<DeepPartial<Value, Absent>>
      : A extends Right<infer Value>
        ? Right<DeepPartial<Value, Absent>>
        : A

type PartialMember<A, Absent> =
  A extends Map<infer K, infer V>
    ? Map<DeepPartial<K, Absent>, DeepPartial<V, Absent>>
    : A extends Set<infer Item>
      ? Set<DeepPartial<Item, Absent>>
      : A extends ReadonlyMap<infer K, infer V>
        ? ReadonlyMap<DeepPartial<K, Absent>, DeepPartial<V, Absent>>
        : A extends ReadonlySet<infer Item>
          ? ReadonlySet<DeepPartial<Item, Absent>>
          : A extends Whole
            ? A
            : A extends readonly unknown[]
              ? PartialItems<A, Absent>
              : IsFpTsData<A> extends true
                ? PartialFpTsData<A, Absent>
                : IsRecord<A> extends true
                  ? { [K in keyof A]: DeepPartial<A[K], Absent> }
                  : { [K in keyof A]?: DeepPartial<A[K], Absent> | Absent }

/**
 * The type that `deepPartial` gives. For its input, `Absent` is `undefined`.
 *
 * @example
 * const patch: D.DeepPartial<{ home: { city: string; zip: string } }> = { home: { zip: '75001' } }
 */
export type DeepPartial<A, Absent = never> = [Json] extends [A] ? A : PartialMember<A, Absent>

export type DeeplyPartial<D> =
  D extends ObjectDecoder<infer A, infer I, infer Wire>
    ? ObjectDecoder<DeepPartial<A>, DeepPartial<I, undefined>, Wire>
    : Decoder<DeepPartial<Output<D>>, DeepPartial<Input<D>, undefined>>
