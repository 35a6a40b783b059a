import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'

type Items<A, Item, Outer> = Item[] extends A
  ? readonly DeepReadonly<Item>[]
  : NonEmptyArray<Item> extends A
    ? ReadonlyNonEmptyArray<DeepReadonly<Item>>
    : // The compiler maps a tuple at once, so one that contains itself has to be cut short.
      number extends A['length' & keyof A]
      ? Readonly<A>
      : [A] extends [Outer]
        ? A
        : { readonly [K in keyof A]: DeepReadonly<A[K], Outer | A> }

/** A type that is more than its properties, such as a function or a class with private members, stays. */
type Properties<A> = { [K in keyof A]: A[K] } extends A
  ? { readonly [K in keyof A]: DeepReadonly<A[K]> }
  : A

type DeepReadonly<A, Outer = never> = A extends string | number | boolean | bigint | symbol | Date
  ? A
  : A extends readonly (infer Item)[]
    ? Items<A, Item, Outer>
    : A extends ReadonlyMap<infer K, infer V>
      ? Map<K, V> extends A
        ? ReadonlyMap<DeepReadonly<K>, DeepReadonly<V>>
        : A
      : A extends ReadonlySet<infer Item>
        ? Set<Item> extends A
          ? ReadonlySet<DeepReadonly<Item>>
          : A
        : A extends object
          ? Properties<A>
          : A

/**
 * What an encoder takes: the decoded type, whose arrays, tuples, Sets and Maps may be readonly at
 * any depth.
 *
 * @example
 * import type { Encodable } from 'fp-decode/encode'
 * const tags: readonly string[] = ['a']
 * const post: Encodable<{ tags: string[] }> = { tags }
 */
export type Encodable<A> = A | ([DeepReadonly<A>] extends [A] ? never : DeepReadonly<A>)
