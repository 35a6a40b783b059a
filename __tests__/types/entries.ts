import { expectTypeOf as the } from 'expect-type'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary, withArbitrary } from 'fp-decode/arbitrary'
import { compile } from 'fp-decode/compile'
import { toEncoder, toEq, toGuard, withEncoder, withEq, withGuard } from 'fp-decode/encode'
import { type JsonSchema, toJsonSchema, withJsonSchema } from 'fp-decode/json-schema'
import type { Eq } from 'fp-ts/lib/Eq.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as S from 'fp-ts/lib/string.js'
import { bare, sides } from './support.js'

const post = D.object({ at: D.dateFromIso })
const length = D.string.andThen((text) => text.length)

the(compile(post)).toEqualTypeOf(post)
the(compile(bare)).toEqualTypeOf<D.Decoder<string>>()
the(toEncoder(post)).toEqualTypeOf<(value: { at: Date }) => { at: string }>()
the(toEq(post)).toEqualTypeOf<Eq<{ at: Date }>>()
the(toGuard(post)).toEqualTypeOf<(value: unknown) => value is { at: Date }>()
the(pipe(D.intFromString, withGuard(Number.isInteger))).toEqualTypeOf<D.Decoder<number, string>>()
the(toJsonSchema(post)).toEqualTypeOf<JsonSchema>()
the(toArbitrary(D.dateFromIso)).toEqualTypeOf<fc.Arbitrary<Date>>()
the(toInputArbitrary(D.dateFromIso)).toEqualTypeOf<fc.Arbitrary<string>>()

const told = pipe(
  length,
  withEncoder((n) => 'x'.repeat(n)),
  withEq({ equals: (x, y) => x.toFixed() === y.toFixed() }),
  withJsonSchema({}),
  withArbitrary(fc.string()),
)
the(sides(told)).toEqualTypeOf<[number, string]>()
the(sides(pipe(D.literal('a'), withEq(S.Eq)))).toEqualTypeOf<['a', 'a']>()

pipe(
  length,
  // @ts-expect-error: the decoder takes a string
  withEncoder((n) => n),
)
// @ts-expect-error: the values are numbers
pipe(length, withEq(S.Eq))
// @ts-expect-error: there is no such target
toJsonSchema(post, { target: 'draft-04' })
