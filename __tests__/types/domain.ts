import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import * as O from 'fp-ts/lib/Option.js'
import { sides } from './support.js'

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
// @ts-expect-error: the prism takes numbers
pipe(D.string, D.prism(boxed, 'no'))
