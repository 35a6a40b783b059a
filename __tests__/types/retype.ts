// `readonly`, `deepReadonly` and `ofType`. Every compiler in `__tests__/runtimes` checks this file too.
import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import type { Either } from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import type { Json } from 'fp-ts/lib/Json.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { bare, sides } from './support.js'

declare const of: <A>() => D.Decoder<A>
declare const valueOf: <A>(decoder: D.Decoder<A>) => A

class Money {
  constructor(public cents: number[]) {}
  add(other: Money) {
    return new Money([...this.cents, ...other.cents])
  }
}
export class Sealed {
  private constructor(
    private readonly key: string,
    public uses: number[],
  ) {}
}
interface Sku {
  readonly _URI: { readonly Sku: unique symbol }
  readonly _A: string[]
}
type Id = string & D.Brand<'Id'>
type Ids = number[] & D.Brand<'Ids'>
type Checked = { tags: string[] } & D.Brand<'Checked'>

interface Comment {
  text: string
  replies: Comment[]
  parent: Option<Comment>
}
interface ReadonlyComment {
  readonly text: string
  readonly replies: readonly ReadonlyComment[]
  readonly parent: Option<ReadonlyComment>
}

// readonly

const counts = valueOf(pipe(D.nonEmptyArray(D.int), D.readonly))
the(counts).toEqualTypeOf<ReadonlyNonEmptyArray<number>>()
// @ts-expect-error: it could leave the array empty
counts.pop()
the(valueOf(pipe(of<typeof counts>(), D.readonly))).toEqualTypeOf<typeof counts>()
the(valueOf(pipe(D.tuple(D.int, D.int), D.readonly))).toEqualTypeOf<readonly [number, number]>()
the(pipe(bare, D.readonly)).toEqualTypeOf<D.Decoder<string>>()
export const listOf = <A, I>(item: D.DecoderLike<A, I>) => pipe(D.array(item), D.readonly)
the(sides(listOf(D.intFromString))).toEqualTypeOf<[readonly number[], string[]]>()
export const boxOf = <A>(a: D.Decoder<A>): D.Decoder<{ readonly a: A }> =>
  pipe(D.object({ a }), D.readonly)
export const someOf = <A>(item: D.Decoder<A>): D.Decoder<ReadonlyNonEmptyArray<A>> =>
  pipe(D.nonEmptyArray(item), D.readonly)
export const frozen = <A, I>(decoder: D.Decoder<A, I>) => D.readonly(decoder)
the(valueOf(frozen(D.array(D.int)))).toEqualTypeOf<readonly number[]>()
the(valueOf(flow(D.array, D.readonly)(D.int))).toEqualTypeOf<readonly number[]>()

// deepReadonly

const everything = D.object({
  list: D.array(D.object({ at: D.dateFromIso })),
  some: D.nonEmptyArray(D.array(D.int)),
  pair: D.tuple(D.int, D.array(D.int)),
  rest: pipe(D.tuple(D.string), D.withRest(D.array(D.int))),
  set: D.setFromArray(D.array(D.int)),
  map: D.mapFromEntries(D.string, D.array(D.int)),
  record: D.record(D.array(D.int)),
  option: D.optional(D.array(D.int)),
  either: D.either(D.array(D.string), D.array(D.int)),
  union: D.oneOf(D.null, D.object({ a: D.array(D.int) })),
  key: D.optionalKey(D.array(D.int)),
  json: D.json,
  unknown: D.unknown,
})
interface Everything {
  readonly list: readonly { readonly at: Date }[]
  readonly some: ReadonlyNonEmptyArray<readonly number[]>
  readonly pair: readonly [number, readonly number[]]
  readonly rest: readonly [string, ...(readonly number[])[]]
  readonly set: ReadonlySet<readonly number[]>
  readonly map: ReadonlyMap<string, readonly number[]>
  readonly record: { readonly [key: string]: readonly number[] }
  readonly option: Option<readonly number[]>
  readonly either: Either<readonly string[], readonly number[]>
  readonly union: null | { readonly a: readonly number[] }
  readonly key?: readonly number[]
  readonly json: Json
  readonly unknown: unknown
}
the(sides(pipe(everything, D.deepReadonly))).toEqualTypeOf<
  [Everything, D.Input<typeof everything>]
>()

type Kept = Date | URL | Uint8Array | Money | Sealed | Sku | Id | Ids | Checked | (() => void)
the<D.DeepReadonly<Kept>>().toEqualTypeOf<Kept>()
the<D.DeepReadonly<never>>().toBeNever()

const thread = valueOf(pipe(of<Comment>(), D.deepReadonly))
export const asReadonly: ReadonlyComment = thread
// @ts-expect-error: a recursive type is readonly all the way down
thread.replies[0].replies[0].replies.pop()
type Nested = number | Nested[]
export const nested: D.DeepReadonly<Nested> = [1, [2, [3]]] as const
type Expression = number | [string, ...Expression[]]
export const deeply = <A, I>(decoder: D.Decoder<A, I>) => D.deepReadonly(decoder)

// An object decoder is still one

const row = pipe(D.object({ user_id: D.intFromString, tags: D.array(D.string) }), D.camelCaseKeys)
interface User {
  readonly userId: number
  readonly tags: readonly string[]
}
export const user = pipe(row, D.ofType<User>())
the(sides(user)).toEqualTypeOf<[User, { user_id: string; tags: string[] }]>()
the(toEncoder(user)).parameter(0).toEqualTypeOf<User>()

type Picked = [{ readonly userId: number }, { user_id: string }]
the(sides(pipe(row, D.readonly, D.pick('userId')))).toEqualTypeOf<Picked>()
the(sides(pipe(row, D.deepReadonly, D.omit('tags')))).toEqualTypeOf<Picked>()
the(sides(pipe(user, D.strict, D.pick('userId')))).toEqualTypeOf<Picked>()
the(valueOf(pipe(user, D.partial))).toEqualTypeOf<Partial<User>>()
the(valueOf(pipe(user, D.minKeys(1)))).toEqualTypeOf<User>()
the(valueOf(D.fieldsOf(user).tags)).toEqualTypeOf<readonly string[]>()
// @ts-expect-error: an array is still no object
pipe(D.array(D.int), D.deepReadonly, D.partial)

// ofType: what agrees

pipe(everything, D.ofType<Everything>())
pipe(everything, D.deepReadonly, D.ofType<D.Output<typeof everything>>())
pipe(of<Comment>(), D.ofType<ReadonlyComment>())
pipe(of<Expression>(), D.ofType<Expression>())
pipe(of<Kept>(), D.ofType<Kept>())
pipe(of<Checked>(), D.ofType<{ readonly tags: readonly string[] } & D.Brand<'Checked'>>())
pipe(of<{ a?: string }>(), D.ofType<{ a?: string | undefined }>())
pipe(D.loose(D.object({ a: D.int })), D.ofType<{ a: number; [key: string]: unknown }>())
pipe(D.record(D.int), D.ofType<{ readonly [key: string]: number }>())
pipe(of<{ a: 1 } & { b: 2 }>(), D.ofType<{ a: 1; b: 2 }>())
pipe(of<{ a: string } | { b: string[] }>(), D.ofType<{ b: readonly string[] } | { a: string }>())
pipe(of<string[] | number[]>(), D.ofType<readonly number[] | readonly string[]>())
the(sides(pipe(bare, D.ofType<string>()))).toEqualTypeOf<[string, unknown]>()

export const comment: D.Decoder<ReadonlyComment> = D.recursive(() =>
  pipe(
    D.object({ text: D.string, replies: D.array(comment), parent: D.nullable(comment) }),
    D.ofType<ReadonlyComment>(),
  ),
)

// ofType: what doesn't, and what the compiler says of it

type Complaints<A, T> = keyof D.SameType<A, T>

// @ts-expect-error: a forgotten optional key
pipe(D.object({ id: D.int }), D.ofType<{ id: number; nick?: string }>())
// @ts-expect-error: the same, with no pipe
D.ofType<{ id: number; nick?: string }>()(D.object({ id: D.int }))

the<Complaints<{ nikc?: string }, { nick?: string }>>().toEqualTypeOf<
  'nikc is not in the type' | 'nick is not in the decoder'
>()
the<Complaints<{ a: 1; b?: 1 }, { a?: 1; b: 1 }>>().toEqualTypeOf<
  'a is optional only in the type' | 'b is optional only in the decoder'
>()
the<
  Complaints<{ a: { b: { c: 1 }[] } }, { a: { b: { c: 1; d?: 1 }[] } }>
>().toEqualTypeOf<'a.b[].d is not in the decoder'>()
the<Complaints<string, number>>().toEqualTypeOf<'the value has another type'>()

type Unlike<A, T> = Complaints<{ a: A }, { a: T }>
type Other = 'a has another type'
the<Unlike<'x', string>>().toEqualTypeOf<Other>()
the<Unlike<string, Id>>().toEqualTypeOf<Other>()
the<Unlike<string, string | null>>().toEqualTypeOf<Other>()
the<Unlike<Option<string>, string | undefined>>().toEqualTypeOf<Other>()
the<Unlike<unknown, string>>().toEqualTypeOf<Other>()
the<Unlike<string, unknown>>().toEqualTypeOf<Other>()
the<Unlike<never, string>>().toEqualTypeOf<Other>()
the<Unlike<string, Date>>().toEqualTypeOf<Other>()
the<Unlike<{ uses: number[] }, Sealed>>().toEqualTypeOf<Other>()
the<Unlike<string[], { b: 1 }>>().toEqualTypeOf<Other>()
the<Unlike<null, { b: 1 } | null>>().toEqualTypeOf<Other>()
the<Unlike<number[], NonEmptyArray<number>>>().toEqualTypeOf<'a.0 is not in the decoder'>()
the<Unlike<[1, 2], [1, 3]>>().toEqualTypeOf<'a.1 has another type'>()
the<Unlike<[1, ...2[]], [1, ...(1 | 2)[]]>>().toEqualTypeOf<'a[] has another type'>()
the<Unlike<number[], Ids>>().toEqualTypeOf<'a.~brand is not in the decoder'>()
the<Unlike<Set<1>, Set<2>>>().toEqualTypeOf<'a.values() has another type'>()
the<Unlike<Record<string, 1>, Record<string, 2>>>().toEqualTypeOf<'a.* has another type'>()
the<Unlike<Record<string, 1>, { b?: 1 }>>().toEqualTypeOf<
  'a.* is not in the type' | 'a.b is not in the decoder'
>()

type Card = { method: 'card'; last4: string }
type Cash = { method: 'cash' }
the<
  Unlike<Card | Cash, Card | (Cash & { tip?: number })>
>().toEqualTypeOf<'a.tip is not in the decoder'>()
the<Unlike<Card, Card | Cash>>().toEqualTypeOf<'a.method has another type'>()
the<Unlike<Card | Cash, Card>>().toEqualTypeOf<'a.method has another type'>()
the<Unlike<{ b: string } | { c: string }, { b: string } | { c: string; d?: string }>>()
  .extract<'a.d is not in the decoder'>()
  .not.toBeNever()

// Twenty levels are within the compiler's limits on recursion.
type Deep<A> = { a: Option<{ b: Option<{ c: Option<{ d: Deeper<A> }[]> }[]> }[]> }
type Deeper<A> = { e: Option<{ f: Option<{ g: Option<{ h: A }[]> }[]> }[]> }
the<Complaints<Deep<{ b: 1 }>, Deep<{ b: 1 }>>>().toBeNever()
the<Complaints<Deep<{ b: 1 }>, Deep<{ b: 1; c?: 1 }>>>().not.toBeNever()
export const asUser = D.ofType<User>()
