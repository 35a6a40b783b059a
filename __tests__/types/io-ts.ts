import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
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

// @ts-expect-error: it is a codec already
toIoTs(t.string)
// @ts-expect-error: io-ts can't see its keys
t.exact(toIoTs(D.object({ a: D.string })))
