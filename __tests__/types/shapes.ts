import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import type * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Json } from 'fp-ts/lib/Json.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type * as O from 'fp-ts/lib/Option.js'
import { bare, sides } from './support.js'

// optionalKey

const age = D.optionalKey(D.intFromString)
const user = D.object({ name: D.string, age, bio: D.optional(D.string) })
type User = { name: string; age?: number; bio: O.Option<string> }
type Wire = { name: string; age?: string | undefined; bio?: string | undefined }
expectTypeOf(sides(user)).toEqualTypeOf<[User, Wire]>()
expectTypeOf(sides(age)).toEqualTypeOf<[number | undefined, string | undefined]>()
expectTypeOf(sides(D.object({ age: pipe(age, D.annotate({})), bare }))).toEqualTypeOf<
  [{ age?: number; bare: string }, { age?: string | undefined; bare?: unknown }]
>()
expectTypeOf(sides(pipe(D.object({ id: D.int, age: D.int }), D.extend({ age })))).toEqualTypeOf<
  [{ id: number; age?: number }, { id: number; age?: string | undefined }]
>()

// extend with an object decoder

const account = pipe(D.object({ user_id: D.int, name: D.boolean }), D.renameKeys({ user_id: 'id' }))
expectTypeOf(sides(pipe(account, D.extend(user)))).toEqualTypeOf<
  [
    { id: number; name: string; age?: number; bio: O.Option<string> },
    { user_id: number; name: string; age?: string | undefined; bio?: string | undefined },
  ]
>()
expectTypeOf(sides(pipe(user, D.extend(account), D.pick('id')))).toEqualTypeOf<
  [{ id: number }, { user_id: number }]
>()
expectTypeOf(
  sides(pipe(D.object({ id: D.string, user_id: D.string }), D.extend(account))),
).toEqualTypeOf<[{ id: number; name: boolean }, { user_id: number; name: boolean }]>()
expectTypeOf(pipe(account, D.extend(D.loose(user))).forceDecode(0).id).toEqualTypeOf<number>()
// @ts-expect-error: it is no object decoder
D.extend(D.array(user))

// getOrElse, keepInput, trim and bounds

const size = D.nullish(D.literalUnion('S', 'M'))
expectTypeOf(
  sides(
    pipe(
      size,
      D.getOrElse(() => 'M'),
    ),
  ),
).toEqualTypeOf<['S' | 'M', 'S' | 'M' | null | undefined]>()
expectTypeOf(
  sides(
    pipe(
      D.nullable(D.intFromString),
      D.getOrElse(() => null),
    ),
  ),
).toEqualTypeOf<[number | null, string | null]>()
expectTypeOf(
  pipe(
    D.optional(D.array(D.int)),
    D.getOrElse(() => []),
  ),
).toEqualTypeOf<D.Decoder<number[], number[] | undefined>>()
// @ts-expect-error: it gives no Option
D.getOrElse(() => 0)(D.int)

expectTypeOf(sides(pipe(user, D.keepInput))).toEqualTypeOf<[Wire, Wire]>()
expectTypeOf(sides(pipe(bare, D.keepInput))).toEqualTypeOf<[unknown, unknown]>()
expectTypeOf(sides(pipe(D.string, D.trim, D.minLength(1)))).toEqualTypeOf<[string, string]>()
expectTypeOf(sides(pipe(D.intFromString, D.greaterThan(0), D.lessThan(9)))).toEqualTypeOf<
  [number, string]
>()
// @ts-expect-error: it gives no string
D.trim(D.int)

// fieldsOf and valuesOf

expectTypeOf(D.fieldsOf(user)).toEqualTypeOf<{
  name: D.Decoder<string, string>
  age: D.OptionalKeyDecoder<number, string>
  bio: D.Decoder<O.Option<string>, string | undefined>
}>()
expectTypeOf(sides(D.object(D.fieldsOf(user)))).toEqualTypeOf<[User, Wire]>()
expectTypeOf(pipe(account, D.loose, D.fieldsOf)).toEqualTypeOf<{
  id: D.Decoder<number, number>
  name: D.Decoder<boolean, boolean>
}>()
expectTypeOf(D.valuesOf(D.oneOf(D.literalUnion('a', 1), D.null))).toEqualTypeOf<
  ('a' | 1 | null)[]
>()
// @ts-expect-error: its values are no literals
D.valuesOf(user)

// deepPartial and deepStrict

const point = D.object({ x: D.intFromString })
type Point = { x?: number }
type PointWire = { x?: string | undefined }
const partly = <A, I>(decoder: D.Decoder<A, I>) => sides(pipe(decoder, D.deepPartial))

expectTypeOf(
  sides(pipe(D.object({ point, at: D.dateFromIso }), D.deepPartial, D.strict)),
).toEqualTypeOf<
  [{ point?: Point; at?: Date }, { point?: PointWire | undefined; at?: string | undefined }]
>()
expectTypeOf(partly(D.array(point))).toEqualTypeOf<[Point[], PointWire[]]>()
expectTypeOf(partly(D.nonEmptyArray(point))[0]).toEqualTypeOf<NonEmptyArray<Point>>()
expectTypeOf(partly(D.tuple(point, D.int))[0]).toEqualTypeOf<[Point, number]>()
expectTypeOf(partly(D.record(point))[0]).toEqualTypeOf<Record<string, Point>>()
expectTypeOf(partly(D.setFromArray(point))[0]).toEqualTypeOf<Set<Point>>()
expectTypeOf(partly(D.mapFromEntries(D.string, point))[0]).toEqualTypeOf<Map<string, Point>>()
expectTypeOf(partly(D.nullable(point))).toEqualTypeOf<[O.Option<Point>, PointWire | null]>()
expectTypeOf(partly(D.attempt(point))[0]).toEqualTypeOf<E.Either<D.DecoderError, Point>>()
expectTypeOf(partly(D.oneOf(point, D.string))[0]).toEqualTypeOf<Point | string>()
expectTypeOf(partly(D.allOf(point, D.object({ y: D.int })))[0]).toEqualTypeOf<{
  x?: number
  y?: number
}>()
expectTypeOf(
  partly(D.object({ a: D.json, b: D.unknown, c: D.instanceOf(Blob) }))[0],
).toEqualTypeOf<{ a?: Json; b?: unknown; c?: Blob }>()
expectTypeOf(partly(D.loose(point))[0].x).toEqualTypeOf<number | undefined>()
expectTypeOf(partly(D.record(D.intFromString, point))[0]).toEqualTypeOf<Record<number, Point>>()

interface Tree {
  name: string
  children: Tree[]
}
declare const tree: D.Decoder<Tree, Tree>
expectTypeOf(partly(tree)[0].children?.[0].children?.[0].name).toEqualTypeOf<string | undefined>()

type Nested = Nested[] | { a: number }
expectTypeOf([[{}]]).toExtend<D.DeepPartial<Nested>>()

expectTypeOf(pipe(user, D.deepStrict)).toEqualTypeOf(user)
expectTypeOf(sides(pipe(D.array(user), D.deepStrict))).toEqualTypeOf<[User[], Wire[]]>()

// Only an Option or an Either itself keeps its keys.
expectTypeOf<D.DeepPartial<{ _tag: 'None'; steps: number }>>().toEqualTypeOf<{
  _tag?: 'None'
  steps?: number
}>()
expectTypeOf<D.DeepPartial<{ _tag: 'Left'; left: 1; steps: number }>>().toEqualTypeOf<{
  _tag?: 'Left'
  left?: 1
  steps?: number
}>()

// The compiler blames the field that is no decoder, and not the first one.
D.object({
  id: D.int,
  // @ts-expect-error: a nested object needs `object`
  home: { city: D.string },
})
D.object({
  id: D.int,
  // @ts-expect-error: a check is no decoder
  name: D.minLength(1),
})
