import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { bare, sides } from './support.js'

enum Color {
  Red = 'red',
  Blue = 'blue',
}
const maybe = D.nullable(D.string)

the(sides(D.string)).toEqualTypeOf<[string, string]>()
the(sides(D.number)).toEqualTypeOf<[number, number]>()
the(sides(D.boolean)).toEqualTypeOf<[boolean, boolean]>()
the(sides(D.null)).toEqualTypeOf<[null, null]>()
the(sides(D.undefined)).toEqualTypeOf<[undefined, undefined]>()
the(sides(D.unknown)).toEqualTypeOf<[unknown, unknown]>()
the(sides(D.never)).toEqualTypeOf<[never, never]>()
the(sides(D.literal('a'))).toEqualTypeOf<['a', 'a']>()
the(sides(D.literalUnion('a', 1))).toEqualTypeOf<['a' | 1, 'a' | 1]>()
const colors = [D.literalUnion(...Object.values(Color)), D.nativeEnum(Color)] as const
the<D.Output<(typeof colors)[0]>>().toEqualTypeOf<Color>()
the<D.Output<(typeof colors)[1]>>().toEqualTypeOf<Color>()
the(colors[1].is).guards.toEqualTypeOf<Color>()
the(sides(D.nativeEnum({ A: 1, B: 'b' }))).toEqualTypeOf<[1 | 'b', 1 | 'b']>()
the(sides(D.regex(/a/))).toEqualTypeOf<[string, string]>()
the(sides(D.succeed('a'))).toEqualTypeOf<['a', unknown]>()
the(sides(D.createDecoder(bare))).toEqualTypeOf<[string, unknown]>()
the(sides(D.string.andThen((text) => text.length))).toEqualTypeOf<[number, string]>()
the(D.string(1)).toEqualTypeOf<Either<D.DecoderError, string>>()
the(new D.DecoderError('')).toExtend<Error>()

the(sides(maybe)).toEqualTypeOf<[Option<string>, string | null]>()
the(sides(D.optional(D.string))).toEqualTypeOf<[Option<string>, string | undefined]>()
the(sides(D.nullish(D.string))).toEqualTypeOf<[Option<string>, string | null | undefined]>()
the(sides(D.array(maybe))).toEqualTypeOf<[Option<string>[], (string | null)[]]>()
the(sides(D.tuple(maybe, bare))).toEqualTypeOf<
  [[Option<string>, string], [string | null, unknown]]
>()
the(sides(D.record(D.number))).toEqualTypeOf<[Record<string, number>, Record<string, number>]>()
export const stock = D.record(D.literalUnion('a', 'b'), D.number)
the<D.Output<typeof stock>>().toEqualTypeOf<{ a?: number; b?: number }>()
the<D.Input<typeof stock>>().toEqualTypeOf<{ a?: number; b?: number }>()
the(sides(D.record(D.string.andThen(Number), D.number))).toEqualTypeOf<
  [Record<number, number>, Record<string, number>]
>()
the(sides(D.keyValuePairs(D.number))).toEqualTypeOf<[[string, number][], Record<string, number>]>()
the(sides(D.recursive(() => maybe))).toEqualTypeOf<[Option<string>, string | null]>()

the(sides(D.object({ a: maybe, b: D.optional(D.number), c: bare }))).toEqualTypeOf<
  [
    { a: Option<string>; b: Option<number>; c: string },
    { a: string | null; b?: number; c?: unknown },
  ]
>()
const sections = { required: { a: D.string }, optional: { b: D.number } }
the(sides(D.structuredObject(sections))).toEqualTypeOf<
  [{ a: string; b?: number }, { a: string; b?: number }]
>()
the(sides(D.object(sections))).toEqualTypeOf<
  [{ a: string; b?: number }, { a: string; b?: number }]
>()
the(sides(D.object({ required: D.boolean }))).toEqualTypeOf<
  [{ required: boolean }, { required: boolean }]
>()

the(sides(D.oneOf(maybe, D.number))).toEqualTypeOf<
  [Option<string> | number, string | null | number]
>()
the(sides(D.allOf(D.object({ a: maybe }), D.object({ b: D.number })))).toEqualTypeOf<
  [{ a: Option<string> } & { b: number }, { a: string | null } & { b: number }]
>()

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
const tagged = <const T extends string>(tag: T) => D.object({ tag: D.literal(tag) })
const ten = <const P extends Digit>(p: P) =>
  [
    tagged(`${p}0`),
    tagged(`${p}1`),
    tagged(`${p}2`),
    tagged(`${p}3`),
    tagged(`${p}4`),
    tagged(`${p}5`),
    tagged(`${p}6`),
    tagged(`${p}7`),
    tagged(`${p}8`),
    tagged(`${p}9`),
  ] as const
const hundred = D.oneOf(
  ...ten(0),
  ...ten(1),
  ...ten(2),
  ...ten(3),
  ...ten(4),
  ...ten(5),
  ...ten(6),
  ...ten(7),
  ...ten(8),
  ...ten(9),
)
the(hundred.forceDecode(0).tag).toEqualTypeOf<`${Digit}${Digit}`>()

const one = <K extends Digit>(key: K) => D.object({ [key]: D.string } as Record<K, typeof D.string>)
const all = D.allOf(one(0), one(1), one(2), one(3), one(4), one(5), one(6), one(7), one(8), one(9))
the<keyof D.Output<typeof all>>().toEqualTypeOf<Digit>()
the(all.forceDecode(0)[9]).toEqualTypeOf<string>()

the(maybe).toExtend<D.Decoder<Option<string>>>()
the(maybe).toExtend<D.Decode<Option<string>>>()
the<D.Decoder<string>>().not.toExtend<D.Decoder<string, string>>()
the(D.string).not.toExtend<D.Decoder<number>>()

export const page = <A>(item: D.Decode<A>): D.Decoder<{ items: A[]; first: A } | null> =>
  D.oneOf(D.object({ items: D.array(item), first: item }), D.null)

// @ts-expect-error: a field is a decoder
D.object({ a: 'string' })
// @ts-expect-error: a predicate is no decoder
D.array((input: unknown) => input === 1)
// @ts-expect-error: a key is a string or a number
D.record(D.boolean, D.string)
// @ts-expect-error: a literal is a primitive
D.literal({})
// @ts-expect-error: fields go in a section
D.structuredObject({ a: D.string })
// @ts-expect-error: the value is a string
D.string.andThen((n: number) => n)
