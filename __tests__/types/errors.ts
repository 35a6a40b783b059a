import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import { de, en, es, fr, ja, pt } from 'fp-decode/locales'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

// A message for each check

const name = pipe(
  D.string,
  D.minLength(1, 'Enter a name'),
  D.maxLength(9, (issue) => `at most ${issue.limit}`),
  D.pattern(/a/, de),
  D.startsWith('a', 'no'),
  D.endsWith('z'),
)
expectTypeOf(name).toEqualTypeOf<D.Decoder<string, string>>()
expectTypeOf([1, 2].map(D.min)[0](D.int)).toEqualTypeOf<D.Decoder<number, number>>()
// @ts-expect-error: a message is words
D.min(1, 2)
// @ts-expect-error: a number has no start
pipe(D.int, D.startsWith('1'))

// Bounds

expectTypeOf(pipe(D.dateFromIso, D.min(new Date()))).toEqualTypeOf<D.Decoder<Date, string>>()
expectTypeOf(pipe(D.bigintFromString, D.lessThan(1n, 'no'))).toEqualTypeOf<
  D.Decoder<bigint, string>
>()
// @ts-expect-error: the bound is of the value's kind
pipe(D.date, D.min(0))
// @ts-expect-error: the bound is of the value's kind
pipe(D.int, D.max(1n))
// @ts-expect-error: the bound is of the value's kind
pipe(D.bigint, D.greaterThan(new Date()))

// refineWith, filterMap and parse

const ids = D.array(D.intFromString)
const checked = pipe(
  ids,
  D.refineWith((all) => all.map((id, at) => ({ message: id.toFixed(), path: [at], rule: 'no' }))),
)
expectTypeOf(checked).toEqualTypeOf<D.Decoder<number[], string[]>>()
const ofTexts = D.refineWith((_: string[]) => [])
// @ts-expect-error: the function is for another type
ofTexts(ids)
// @ts-expect-error: an issue has a message
D.refineWith(() => [{ path: [] }])
// @ts-expect-error: params are JSON
new D.DecoderError([{ message: 'no', params: { at: new Date() } }])

expectTypeOf(pipe(ids, D.filterMap(A.head, 'is empty'))).toEqualTypeOf<
  D.Decoder<number, string[]>
>()
// @ts-expect-error: None needs a message
D.filterMap(A.head)

const address = pipe(
  D.string,
  D.parse((text) => E.tryCatch(() => new URL(text), E.toError)),
)
expectTypeOf(address).toEqualTypeOf<D.Decoder<URL, string>>()

// Errors

expectTypeOf([de, en, es, fr, ja, pt]).toEqualTypeOf<((issue: D.Issue) => string)[]>()
expectTypeOf(D.mapMessages(en)).toEqualTypeOf<(error: D.DecoderError) => D.DecoderError>()
expectTypeOf<D.Issue['kinds']>().toEqualTypeOf<readonly string[] | undefined>()
expectTypeOf(D.toProblemDetails(new D.DecoderError()).errors[0].pointer).toEqualTypeOf<string>()
