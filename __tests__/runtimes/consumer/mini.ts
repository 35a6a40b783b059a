// A program for `mini`. It must also compile once its import is changed to the main entry.
import * as D from 'fp-decode/mini'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `typed(decoder).as<A, I>(true)` compiles only if the decoder gives just `A`, and accepts just `I`. */
declare const typed: <T>(decoder: T) => {
  as<A, I = A>(isSo: Same<D.Output<T>, A> & Same<D.Input<T>, I>): void
}

typed(D.string).as<string>(true)
typed(D.number).as<number>(true)
typed(D.boolean).as<boolean>(true)
typed(D.unknown).as<unknown>(true)
typed(D.literal('a')).as<'a'>(true)
typed(D.literalUnion('a', 1, null)).as<'a' | 1 | null>(true)
typed(D.regex(/a/)).as<string>(true)
typed(D.succeed('a')).as<'a', unknown>(true)
typed(D.nullable(D.string)).as<Option<string>, string | null>(true)
typed(D.optional(D.string)).as<Option<string>, string | undefined>(true)
typed(D.array(D.number)).as<number[]>(true)
typed(D.tuple(D.string, D.number)).as<[string, number]>(true)
typed(D.record(D.number)).as<Record<string, number>>(true)
typed(D.keyValuePairs(D.number)).as<[string, number][], Record<string, number>>(true)
typed(D.oneOf(D.string, D.number)).as<string | number>(true)
typed(D.createDecoder((input) => E.right(String(input)))).as<string, unknown>(true)
// @ts-expect-error A wrong type is caught.
typed(D.string).as<number>(true)

export const user = D.object({ name: D.string, bio: D.optional(D.string) })
typed(user).as<{ name: string; bio: Option<string> }, { name: string; bio?: string | undefined }>(
  true,
)

export const patch = D.structuredObject({
  required: { id: D.number },
  optional: { name: D.string },
})
typed(patch).as<{ id: number; name?: string }, { id: number; name?: string | undefined }>(true)
typed(D.structuredObject({ required: { id: D.number } })).as<{ id: number }>(true)

export const post = D.allOf(D.object({ id: D.number }), D.object({ title: D.string }))
typed(post).as<{ id: number } & { title: string }>(true)

export const length = pipe(
  D.string,
  D.refine((text) => text !== '', 'is empty'),
  D.map((text) => text.length),
  D.refine(
    (count) => count < 9,
    (count) => `has ${count.toFixed()} letters`,
  ),
)
typed(length).as<number, string>(true)
typed(length.andThen(String)).as<string>(true)

const isDate = (value: unknown): value is Date => value instanceof Date
typed(pipe(D.unknown, D.refine(isDate, 'is no date'))).as<Date, unknown>(true)

export interface Tree {
  children: Tree[]
}
export const tree: D.Decoder<Tree> = D.recursive(() => D.object({ children: D.array(tree) }))

export const page = <A, I>(item: D.DecoderLike<A, I>) => D.object({ items: D.array(item) })
typed(page(length)).as<{ items: number[] }, { items: string[] }>(true)

export const boxed = <A extends object>(item: D.Decode<A>): D.Decoder<{ item: A }> =>
  D.object({ item })

export const size = (value: string | number) =>
  D.string.is(value) ? value.length : value.toFixed()

export const issuesOf = (error: D.DecoderError): readonly D.Issue[] => error.issues
export const issues = pipe(user(null), E.mapLeft(issuesOf))

export const named = <A extends string>(name: D.Decode<A>): D.Decoder<{ name: A }> =>
  D.structuredObject({ required: { name } })

// @ts-expect-error An annotation doesn't stand in for a section that was left out.
export const lacking: D.Decoder<{ id: number }> = D.structuredObject({})

// @ts-expect-error The type of an object's decoder takes no other decoder, in either entry.
export const reshaped: typeof user = user.andThen((value) => value)
