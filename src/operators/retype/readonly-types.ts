import type { Either, Left, Right } from 'fp-ts/lib/Either.js'
import type { Json } from 'fp-ts/lib/Json.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { AddedKeys, IsInstance, Primitive } from './sorts.js'

/** A tuple such as `[string, number]` has a first item too, but not every NonEmptyArray fits it. */
type IsNonEmptyArray<A> =
  A extends ReadonlyNonEmptyArray<unknown>
    ? NonEmptyArray<A[number]> extends A
      ? true
      : false
    : false

/** The type that `readonly` gives. */
export type Immutable<A> =
  A extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V>
    : A extends ReadonlySet<infer Item>
      ? ReadonlySet<Item>
      : A extends string | number | bigint | boolean | Date
        ? A
        : unknown extends A
          ? A
          : IsNonEmptyArray<A> extends true
            ? ReadonlyNonEmptyArray<A[number & keyof A]>
            : Readonly<A>

/** Our brands, the newtypes of newtype-ts, and the brands of io-ts, which have a symbol for a key. */
type IsNominal<A> = A extends { '~brand': unknown } | { _URI: unknown; _A: unknown }
  ? true
  : [keyof A & symbol] extends [never]
    ? false
    : true

type ReadonlyList<A extends readonly unknown[]> =
  IsNonEmptyArray<A> extends true
    ? ReadonlyNonEmptyArray<DeepReadonly<A[number]>>
    : A[number][] extends A
      ? readonly DeepReadonly<A[number]>[]
      : { readonly [K in keyof A]: DeepReadonly<A[K]> }

/** A collection with more keys than `Plain` has is a brand or a subclass, and stays as it is. */
type IfPlain<A, Plain, Changed> = [AddedKeys<A, Plain>] extends [never] ? Changed : A

type ReadonlyMember<A> = A extends Primitive
  ? A
  : A extends readonly unknown[]
    ? [Exclude<AddedKeys<A, unknown[]>, `${number}`>] extends [never]
      ? ReadonlyList<A>
      : A
    : A extends ReadonlyMap<infer K, infer V>
      ? IfPlain<A, Map<K, V>, ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>>
      : A extends ReadonlySet<infer Item>
        ? IfPlain<A, Set<Item>, ReadonlySet<DeepReadonly<Item>>>
        : true extends IsInstance<A> | IsNominal<A>
          ? A
          : { readonly [K in keyof A]: DeepReadonly<A[K]> }

/** Whether `A` has just the cases of `Data`, an Option or an Either, and no keys beside theirs. */
type IsAll<A, Data> = [A, Data] extends [Data, A]
  ? (A extends unknown ? keyof A : never) extends '_tag' | 'value' | 'left' | 'right'
    ? true
    : false
  : false

type ValueOf<A> = A extends { value: infer Value } ? Value : never
type LeftOf<A> = A extends Left<infer Value> ? Value : never
type RightOf<A> = A extends Right<infer Value> ? Value : never

/**
 * The type that `deepReadonly` gives. An Option or an Either keeps its name, for the sake of hovers.
 * The compiler can't work it out for a tuple that holds itself, such as `type E = 1 | ['not', E]`.
 *
 * @example
 * const order: D.DeepReadonly<{ items: { sku: string }[] }> = { items: [{ sku: 'TEA-1' }] }
 * // @ts-expect-error: the items are readonly too
 * order.items[0].sku = 'POT-7'
 */
export type DeepReadonly<A> = [Json] extends [A]
  ? A
  : IsAll<A, Option<ValueOf<A>>> extends true
    ? Option<DeepReadonly<ValueOf<A>>>
    : IsAll<A, Either<LeftOf<A>, RightOf<A>>> extends true
      ? Either<DeepReadonly<LeftOf<A>>, DeepReadonly<RightOf<A>>>
      : ReadonlyMember<A>
