import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Json } from 'fp-ts/lib/Json.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { sides } from './support.js'

const count = D.intFromString
const inField = D.field('a', D.string)

the(sides(D.int)).toEqualTypeOf<[number, number]>()
the(sides(D.bigint)).toEqualTypeOf<[bigint, bigint]>()
the(sides(D.date)).toEqualTypeOf<[Date, Date]>()
the(sides(D.instanceOf(URL))).toEqualTypeOf<[URL, URL]>()
the(sides(D.fromRefinement((x) => typeof x === 'symbol', ''))).toEqualTypeOf<[symbol, symbol]>()
the([D.email, D.uuid, D.url].map(sides)).toEqualTypeOf<[string, string][]>()
the([D.uri, D.localTime, D.localDateTime].map(sides)).toEqualTypeOf<[string, string][]>()
the(sides(D.toLowerCase(D.email))).toEqualTypeOf<[string, string]>()
the(sides(D.toUpperCase(inField))).toEqualTypeOf<[string, D.Input<typeof inField>]>()
the(sides(D.normalizeNewlines(D.trim(D.string)))).toEqualTypeOf<[string, string]>()
the([D.numberFromString, count].map(sides)).toEqualTypeOf<[number, string][]>()
the(sides(D.bigintFromString)).toEqualTypeOf<[bigint, string]>()
the(sides(D.booleanFromString)).toEqualTypeOf<[boolean, string]>()
the(sides(D.dateFromIso)).toEqualTypeOf<[Date, string]>()
the([D.dateFromUnixSeconds, D.dateFromUnixMillis].map(sides)).toEqualTypeOf<[Date, number][]>()
the(sides(D.json)).toEqualTypeOf<[Json, Json]>()
the(sides(D.fromJson(count))).toEqualTypeOf<[number, string | Uint8Array]>()
the(sides(D.nonEmptyArray(count))).toEqualTypeOf<[NonEmptyArray<number>, NonEmptyArray<string>]>()
the(sides(D.setFromArray(count))).toEqualTypeOf<[Set<number>, string[]]>()
the(sides(D.mapFromEntries(count, D.boolean))).toEqualTypeOf<
  [Map<number, boolean>, [string, boolean][]]
>()
the(sides(D.option(count))).toEqualTypeOf<[Option<number>, Option<string>]>()
the(sides(D.either(count, D.boolean))).toEqualTypeOf<
  [Either<number, boolean>, Either<string, boolean>]
>()

// @ts-expect-error: it takes a decoder of text
D.toLowerCase(D.int)
// @ts-expect-error: it takes a class
D.instanceOf('Date')
// @ts-expect-error: it takes a type guard
D.fromRefinement((): boolean => true, '')
