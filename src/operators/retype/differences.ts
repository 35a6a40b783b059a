import type { IsOpen, IsSingle, IsUnion } from '../../core/util/certainty.js'
import type { AddedKeys, IsInstance, Primitive } from './sorts.js'

// How `ofType` compares a decoder's type, `A`, with the user's, `T`. Assignability won't do: `{}` and
// `{ nick?: string }` are assignable to each other, and `readonly string[]` is not to `string[]`.
//
// One step turns a pair of types into complaints, and pairs of their parts that are still to compare:
//
//   [{ id: number }, { id: number; nick?: string }, '']
//     becomes  [number, number, 'id'] | 'nick is not in the decoder'
//
// `Differences` repeats that step a level at a time, as the compiler allows little recursion otherwise.

type Pair = [decoded: unknown, wanted: unknown, path: string]

type Collection = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

/** The members of a union that are compared whole. */
type Leaves<A> = A extends Primitive
  ? A
  : A extends Collection
    ? never
    : IsInstance<A> extends true
      ? A
      : never

type RestOf<List> = List extends readonly [unknown, ...infer More]
  ? RestOf<More>
  : List[number & keyof List]

/** The keys that a collection adds to its `Base`, such as a tuple's indexes or a brand, and its parts. */
type Viewed<A, Base, Parts> = Pick<A, AddedKeys<A, Base>> & Parts

/** The other members, each as an object of its parts, so that all of them can be compared key by key. */
type Views<A> = A extends Primitive
  ? never
  : A extends readonly unknown[]
    ? Viewed<
        A,
        unknown[],
        { '[]': RestOf<A> } & (A extends { 0: infer First } ? { '0': First } : unknown)
      >
    : A extends ReadonlyMap<infer K, infer V>
      ? Viewed<A, Map<K, V>, { 'keys()': K; 'values()': V }>
      : A extends ReadonlySet<infer Item>
        ? Viewed<A, Set<Item>, { 'values()': Item }>
        : IsInstance<A> extends true
          ? never
          : A

type Name<K> = K extends string | number ? (IsOpen<K> extends true ? '*' : `${K}`) : '(symbol)'

type At<Path extends string, K> = Path extends ''
  ? Name<K>
  : K extends '[]'
    ? `${Path}[]`
    : `${Path}.${Name<K>}`

type Unlike<Path extends string> = `${Path extends '' ? 'the value' : Path} has another type`

type DeclaredKeys<A> = keyof { [K in keyof A as IsOpen<K> extends true ? never : K]: unknown }

/** An index signature has no declared key, though `keyof` would say that it has them all. */
type Has<A, K extends PropertyKey> = K extends (IsOpen<K> extends true ? keyof A : DeclaredKeys<A>)
  ? true
  : false

type IsOptional<A, K extends keyof A> = Record<never, never> extends Pick<A, K> ? true : false

/** The keys of index signatures. They are taken apart, since in `keyof A` they swallow the others. */
type OpenKeys<A> = string extends keyof A
  ? string
  : keyof { [K in keyof A as IsOpen<K> extends true ? K : never]: unknown }

type CompareKey<A, T, K, Path extends string> = K extends keyof A
  ? Has<T, K> extends false
    ? `${At<Path, K>} is not in the type`
    : IsOptional<A, K> extends IsOptional<T, K & keyof T>
      ? [A[K], T[K & keyof T], At<Path, K>]
      : `${At<Path, K>} is optional only in the ${IsOptional<A, K> extends true ? 'decoder' : 'type'}`
  : never

type Forgotten<A, K, Path extends string> = K extends PropertyKey
  ? Has<A, K> extends true
    ? never
    : `${At<Path, K>} is not in the decoder`
  : never

type CompareKeys<A, T, Path extends string> =
  | CompareKey<A, T, DeclaredKeys<A>, Path>
  | CompareKey<A, T, OpenKeys<A>, Path>
  | Forgotten<A, DeclaredKeys<T>, Path>
  | Forgotten<A, OpenKeys<T>, Path>

/** The fields that have one value, such as `_tag: 'Some'`. */
type Tags<A> = { [K in keyof A as IsSingle<A[K]> extends true ? K : never]: A[K] }

type AnyOf<Fields> = { [K in keyof Fields]: Pick<Fields, K> }[keyof Fields]

type Else<First, Second> = [First] extends [never] ? Second : First

/** The members of the other union that may stand for this one: those with all its tags, or else with any. */
type Counterparts<Member, Others> = Else<
  Extract<Others, Tags<Member>>,
  Extract<Others, AnyOf<Tags<Member>>>
>

/** The complaints about each pair, in a box, so that a pair with none still shows. */
type Verdicts<Pairs, Seen> = Pairs extends Pair ? [Differences<Pairs, Seen>] : never

/** It is enough that one of the pairs agrees. Where there is just one, it can wait for the next step. */
type Best<Pairs, Member, Path extends string, Seen> = [Pairs] extends [never]
  ? Unlike<Else<At<Path, keyof Tags<Member>>, Path>>
  : true extends IsUnion<Pairs>
    ? Verdicts<Pairs, Seen> extends infer All extends [unknown]
      ? [Extract<All, [never]>] extends [never]
        ? All[0]
        : never
      : never
    : Pairs

type PairsOf<A, T, Path> = A extends unknown ? (T extends unknown ? [A, T, Path] : never) : never

type CompareMembers<As, Ts, Path extends string, Seen> =
  | (As extends unknown ? Best<PairsOf<As, Counterparts<As, Ts>, Path>, As, Path, Seen> : never)
  | (Ts extends unknown ? Best<PairsOf<Counterparts<Ts, As>, Ts, Path>, Ts, Path, Seen> : never)

type IsList<View> = View extends { '[]': unknown } ? true : false

type CompareViews<As, Ts, Path extends string, Seen> = [IsList<As>, IsList<Ts>] extends [
  IsList<Ts>,
  IsList<As>,
]
  ? true extends IsUnion<As> | IsUnion<Ts>
    ? CompareMembers<As, Ts, Path, Seen>
    : [As] extends [never]
      ? never
      : CompareKeys<As, Ts, Path>
  : Unlike<Path>

type Compare<A, T, Path extends string, Seen> = unknown extends A | T
  ? [unknown, unknown] extends [A, T]
    ? never
    : Unlike<Path>
  : [Leaves<A>, Leaves<T>] extends [Leaves<T>, Leaves<A>]
    ? CompareViews<Views<A>, Views<T>, Path, Seen>
    : Unlike<Path>

// Two functions `<G>() => G extends X ? 1 : 0` are assignable only if their `X`s are identical. They are
// written out each time: under one alias, the compiler would compare only the alias's arguments, loosely.

/** Only a pair with parts can lead back to itself. */
type Identities<Pairs> = Pairs extends [infer A, infer T, string]
  ? [A] extends [Primitive]
    ? never
    : <G>() => G extends [A, T] ? 1 : 0
  : never

/** A pair that was seen before is passed over, which ends the comparison of recursive types. */
type Step<Pairs, Seen, Next> = Pairs extends [infer A, infer T, infer Path extends string]
  ? (<G>() => G extends [A, T] ? 1 : 0) extends Seen
    ? never
    : Compare<A, T, Path, Next>
  : Pairs

/** All the complaints about these pairs, each of which names a key. */
type Differences<Pairs, Seen = never> = [Pairs] extends [string]
  ? Pairs
  : Differences<Step<Pairs, Seen, Seen | Identities<Pairs>>, Seen | Identities<Pairs>>

type Demanding<Keys> = [Keys] extends [never] ? unknown : { readonly [K in Keys & string]: never }

/**
 * What `ofType<T>()` asks of a decoder of `A`. It has a key for each difference between the two, so the
 * compiler's error lists those as missing properties.
 *
 * @example
 * const difference: keyof D.SameType<{ id: 1 }, { id: 1; nick?: string }> = 'nick is not in the decoder'
 */
export type SameType<A, T> = [A, T] extends [infer Decoded, infer Wanted]
  ? Demanding<Differences<[Decoded, Wanted, '']>>
  : never
