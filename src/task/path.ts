import type { Option } from 'fp-ts/lib/Option.js'
import { assert } from '../core/util/assert.js'

export type Key = string | number

/** A `unique symbol` would widen to `symbol` in a variable, and differ between the ESM and CJS types. */
type Each = symbol & { readonly '~each': true }

/**
 * In the path of `checkAt`, stands for every item of an array, or every value of a record.
 *
 * @example
 * import * as DT from 'fp-decode/task'
 * import * as TE from 'fp-ts/lib/TaskEither.js'
 * const ids = pipe(D.array(D.int), DT.checkAt([DT.each], (id) => TE.right(id < 10), 'is unknown'))
 * await ids([1, 20, 3])() // => left('[1]: is unknown')
 */
export const each = /* @__PURE__ */ Symbol.for('fp-decode: each') as Each

export type Segment = Key | Each
export type Path = readonly Segment[]

export const isEach = (segment: unknown): segment is Each => segment === each

const isKey = (key: unknown): key is Key => typeof key === 'string' || typeof key === 'number'

export const toPath = (path: unknown): Path => {
  const isPath = Array.isArray(path) && path.every((one) => isEach(one) || isKey(one))
  assert(isPath, 'checkAt: pass a path such as ["items", each]', path)
  return [...(path as Path)]
}

export const toReportPath = (path: unknown): readonly Key[] => {
  const isPath = Array.isArray(path) && path.every(isKey)
  assert(isPath, 'checkAt: pass a reportAt such as ["count"], with no `each`', path)
  return [...path]
}

/** What is left of a type once its Options are opened, and what is absent is left out. */
type Present<A> = A extends undefined
  ? never
  : A extends { readonly _tag: 'None' | 'Some' }
    ? keyof A extends '_tag' | 'value'
      ? A extends { readonly value: infer Value }
        ? Present<Value>
        : never
      : A
    : A

/** The types that a path can't go into. They are listed since a branded string or a Map is an object type too. */
type Leaf =
  string | number | bigint | boolean | Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

type IndexesOf<A extends readonly unknown[]> = number extends A['length']
  ? number
  : { [K in keyof A]: K extends `${infer Index extends number}` ? Index : never }[number]

type SegmentsOf<A> = A extends Leaf
  ? never
  : A extends readonly unknown[]
    ? IndexesOf<A> | Each
    : A extends object
      ? (keyof A & Key) | Each
      : never

/** An object's fields without its index signature, which would hide their types from `A[keyof A]`. */
type Declared<A> = { [K in keyof A as string extends K ? never : K]: A[K] }

type Child<A, S> = A extends unknown
  ? S extends SegmentsOf<A>
    ? S extends Each
      ? A extends readonly unknown[]
        ? A[number]
        : A[keyof A] | Declared<A>[keyof Declared<A>]
      : A[S & keyof A]
    : never
  : never

/** The type of the parts of an `A` that a path leads to. */
export type PartAt<A, P> = P extends readonly [infer First, ...infer Rest]
  ? PartAt<Child<Present<A>, First>, Rest>
  : P extends readonly []
    ? Present<A>
    : unknown

/** The path itself if an `A` has it. Otherwise its first wrong segment is replaced by the right ones. */
export type PathIn<A, P> = P extends readonly [infer First, ...infer Rest]
  ? [First] extends [SegmentsOf<Present<A>>]
    ? readonly [First, ...PathIn<Child<Present<A>, First>, Rest>]
    : readonly [SegmentsOf<Present<A>>, ...Path]
  : readonly []

/** `PathIn`, for a path with no `each`. */
export type KeysIn<A, P> = P extends readonly [infer First, ...infer Rest]
  ? [First] extends [SegmentsOf<Present<A>>]
    ? readonly [First, ...KeysIn<Child<Present<A>, First>, Rest>]
    : readonly [Exclude<SegmentsOf<Present<A>>, Each>, ...Key[]]
  : readonly []

type Maybe<A> = A | Option<A> | undefined

type Holding<S, Part> = S extends string
  ? { readonly [K in S]?: Part }
  : | readonly Part[]
    | (S extends number ? { readonly [K in S]?: Part } : { readonly [key: string]: Part })

/**
 * The values that have a `Part` at a path. It needs no decoded type, so a user's declarations can spell
 * it out, as they could not `PartAt` of a type parameter.
 */
export type Having<P, Part> = Maybe<
  P extends readonly [infer First, ...infer Rest] ? Holding<First, Having<Rest, Part>> | null : Part
>
