import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { withEncoder, withGuard } from 'fp-decode/encode'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import * as T from 'io-ts-types'
import * as C from 'io-ts/lib/Codec.js'
import * as Dec from 'io-ts/lib/Decoder.js'
import { bare, sides } from './support.js'

the(sides(fromIoTs(t.type({ at: T.DateFromISOString })))).toEqualTypeOf<
  [{ at: Date }, { at: string }]
>()
the(sides(fromIoTs(t.Int))).toEqualTypeOf<[t.Int, number]>()
the(sides(pipe(T.NumberFromString, fromIoTs))).toEqualTypeOf<[number, string]>()
the(sides(fromIoTs(t.string.asDecoder()))).toEqualTypeOf<[string, unknown]>()
the(sides(fromIoTs(Dec.struct({ a: Dec.string })))).toEqualTypeOf<[{ a: string }, unknown]>()
the(sides(fromIoTs(pipe(C.string, C.imap(Number, String))))).toEqualTypeOf<[number, string]>()

// @ts-expect-error: it counts on being given a string
fromIoTs(T.JsonFromString)
// @ts-expect-error: so does this
fromIoTs(Dec.id<string>())
// @ts-expect-error: it is a decoder already
fromIoTs(D.string)

const Seen = toIoTs(D.nullable(D.dateFromIso))
the(Seen).toEqualTypeOf<t.Type<Option<Date>, string | null, unknown>>()
the(toIoTs(bare, 'Bare')).toEqualTypeOf<t.Type<string, unknown, unknown>>()

const User = t.type({ seen: Seen })
the(User._A).toEqualTypeOf<{ seen: Option<Date> }>()
the(User._O).toEqualTypeOf<{ seen: string | null }>()

const Prices = t.record(toIoTs(D.literalUnion('eur', 'usd')), t.number)
the(Prices._A).toEqualTypeOf<{ eur: number; usd: number }>()

const Shape = t.union([
  toIoTs(D.object({ type: D.literal('circle'), radius: D.numberFromString })),
  t.type({ type: t.literal('dot') }),
])
the(Shape._A).toEqualTypeOf<{ type: 'circle'; radius: number } | { type: 'dot' }>()
the(Shape._O).toEqualTypeOf<{ type: 'circle'; radius: string } | { type: 'dot' }>()

// The manual's port of a `new t.Type`, whose encoded type is that of the decoder that it starts from.
const day = pipe(
  D.string,
  D.parse((text) => (Date.parse(text) ? E.right(new Date(text)) : E.left('expected a date'))),
  withEncoder((date) => date.toISOString()),
  withGuard((value) => value instanceof Date),
)
the(toIoTs(day)).toEqualTypeOf<t.Type<Date, string, unknown>>()
the(t.string.pipe(toIoTs(day))._O).toEqualTypeOf<string>()

// @ts-expect-error: it is a codec already
toIoTs(t.string)
// @ts-expect-error: io-ts can't see its keys
t.exact(toIoTs(D.object({ a: D.string })))
