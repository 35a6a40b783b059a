// Every compiler in `__tests__/runtimes` checks this file too.
import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import { type Either, getApplicativeValidation, mapLeft } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import * as O from 'fp-ts/lib/Option.js'
import { bare, sides } from './support.js'

// defined and decimal

type Defined = NonNullable<unknown> | null
expectTypeOf(sides(D.object({ a: D.defined }))).toEqualTypeOf<[{ a: Defined }, { a: Defined }]>()
expectTypeOf(sides(D.decimal)).toEqualTypeOf<[string, string]>()

// unique and uniqueBy

expectTypeOf(sides(pipe(D.nonEmptyArray(D.intFromString), D.unique))).toEqualTypeOf<
  [NonEmptyArray<number>, NonEmptyArray<string>]
>()
const users = D.array(D.object({ id: D.intFromString, name: D.string }))
type Users = [{ id: number; name: string }[], { id: string; name: string }[]]
expectTypeOf(
  sides(
    pipe(
      users,
      D.uniqueBy(({ id }) => id.toFixed()),
    ),
  ),
).toEqualTypeOf<Users>()
const byName = D.uniqueBy((user: { name: string }) => user.name)
expectTypeOf(sides(pipe(users, byName))).toEqualTypeOf<Users>()
// @ts-expect-error: a string has no items
pipe(D.string, D.unique)
// @ts-expect-error: a number has no name
pipe(D.array(D.int), byName)

// minKeys and maxKeys

expectTypeOf(sides(pipe(D.record(D.intFromString), D.minKeys(1), D.maxKeys(2)))).toEqualTypeOf<
  [Record<string, number>, Record<string, string>]
>()
pipe(D.record(D.int, D.string), D.minKeys(1))
// @ts-expect-error: an array has a length, and no keys
pipe(D.array(D.int), D.minKeys(1))

// camelCaseKeys

const row = pipe(
  D.object({ user_id: D.intFromString, nick_name: D.optionalKey(D.string), born: D.string }),
  D.renameKeys({ born: 'born_on' }),
  D.camelCaseKeys,
)
expectTypeOf(sides(row)).toEqualTypeOf<
  [
    { userId: number; nickName?: string; bornOn: string },
    { user_id: string; nick_name?: string | undefined; born: string },
  ]
>()
expectTypeOf(sides(pipe(row, D.pick('userId', 'bornOn')))).toEqualTypeOf<
  [{ userId: number; bornOn: string }, { user_id: string; born: string }]
>()
const open = pipe(D.object({ user_id: D.int }), D.loose, D.camelCaseKeys)
expectTypeOf(open.forceDecode({}).userId).toEqualTypeOf<number>()
expectTypeOf(open.forceDecode({}).other).toEqualTypeOf<unknown>()
// @ts-expect-error: a record declares no keys
pipe(D.record(D.int), D.camelCaseKeys)

// prism

const boxed = { getOption: (n: number) => O.some({ n }), reverseGet: ({ n }: { n: number }) => n }
expectTypeOf(
  sides(
    pipe(
      D.intFromString,
      D.prism(boxed, (n) => n.toFixed()),
    ),
  ),
).toEqualTypeOf<[{ n: number }, string]>()
const positive = pipe(
  D.int,
  D.prism({ getOption: O.fromPredicate((n: number) => n > 0), reverseGet: (n) => n }, 'no'),
)
expectTypeOf(sides(positive)).toEqualTypeOf<[number, number]>()
// @ts-expect-error: the prism takes numbers
pipe(D.string, D.prism(boxed, 'no'))

// extensible and lenientArray

const status = D.extensible(D.literalUnion('open', 'closed'))
expectTypeOf(sides(status)).toEqualTypeOf<[Either<string, 'open' | 'closed'>, string]>()
const events = D.extensible(D.oneOf(D.object({ type: D.literal('a'), at: D.dateFromIso })))
expectTypeOf(events.forceDecode({})).toEqualTypeOf<Either<D.Unlisted, { type: 'a'; at: Date }>>()
expectTypeOf(sides(D.lenientArray(D.dateFromIso))).toEqualTypeOf<
  [{ items: Date[]; skipped: number[]; error: O.Option<D.DecoderError> }, unknown[]]
>()

// SemigroupError and prependPath

const gather = sequenceS(getApplicativeValidation(D.SemigroupError))
expectTypeOf(
  gather({ id: D.int(1), name: pipe(D.string(''), mapLeft(D.prependPath('body', 0))) }),
).toEqualTypeOf<Either<D.DecoderError, { id: number; name: string }>>()

// A combinator of one's own keeps the input type of a DecoderLike

export const response = <A, I>(data: D.DecoderLike<A, I>) => D.object({ data })
expectTypeOf(sides(response(D.dateFromIso))).toEqualTypeOf<[{ data: Date }, { data: string }]>()
expectTypeOf(sides(response(bare))).toEqualTypeOf<[{ data: string }, { data?: unknown }]>()

// instanceOf

class Token {
  private constructor(readonly text: string) {}
}
class Base {
  protected constructor(readonly id: number) {}
}
expectTypeOf(D.instanceOf(Token)).toEqualTypeOf<D.Decoder<Token, Token>>()
expectTypeOf(pipe(Base, D.instanceOf).forceDecode(0)).toEqualTypeOf<Base>()
expectTypeOf(D.instanceOf(Map).forceDecode(0)).toEqualTypeOf<Map<unknown, unknown>>()
export const instances = <A>(type: new () => A): D.Decoder<A[]> => D.array(D.instanceOf(type))
// @ts-expect-error: an arrow function is no class
D.instanceOf(() => 1)
// @ts-expect-error: a Base is no Token
D.instanceOf<Token>(Base)

// A recursive type with an optional key, also under exactOptionalPropertyTypes

interface Folder {
  name: string
  children?: Folder[] | undefined
}
export const folder: D.Decoder<Folder, Folder> = D.recursive(() =>
  D.object({ name: D.string, children: D.optionalKey(D.array(folder)) }),
)

// Standard Schema's validate takes options, and can still be given to an array's map

D.int['~standard'].validate(1, { libraryOptions: {} })
export const results = [1].map(D.int['~standard'].validate)
