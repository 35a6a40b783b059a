import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { toInputArbitrary } from 'fp-decode/arbitrary'
import { toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { sides } from './support.js'

// An annotation on the result is checked, and never fills in a section that was left out.
const n = D.string
export const required: D.Decoder<{ n: string }>[] = [
  D.structuredObject({ required: { n } }),
  D.object({ required: { n } }),
  pipe(D.object({}), D.extend({ required: { n } })),
]
export const optional: D.Decoder<{ n?: string }>[] = [
  D.structuredObject({ optional: { n } }),
  D.object({ optional: { n } }),
  pipe(D.object({}), D.extend({ optional: { n } })),
]
export const withInput: D.ObjectDecoder<{ n: string }, { n: string }> = D.object({
  required: { n },
})
export const wrong: D.Decoder<{ n?: number }>[] = [
  // @ts-expect-error: n is a string
  D.structuredObject({ optional: { n } }),
  // @ts-expect-error: n is a string
  D.object({ optional: { n } }),
  // @ts-expect-error: n is a string
  D.structuredObject({ required: { n } }),
]
// @ts-expect-error: n may be absent
export const absent: D.Decoder<{ n: string }> = D.structuredObject({ optional: { n } })

interface Tree {
  kids: Tree[]
}
export const tree: D.Decoder<Tree> = D.recursive(() =>
  D.structuredObject({ required: { kids: D.array(tree) } }),
)
export const inner: D.Decoder<Tree> = D.object({
  required: { kids: D.array(D.recursive(() => inner)) },
})
export const page = <A>(item: D.Decoder<A>): D.Decoder<{ item: A; next?: A }> =>
  D.structuredObject({ required: { item }, optional: { next: item } })

// The decoded type is enough as a type argument.
the(sides(D.array<Tree>(tree))).toEqualTypeOf<[Tree[], unknown[]]>()
the(sides(D.nullable<string>(n))).toEqualTypeOf<[Option<string>, unknown]>()
the(sides(D.optional<string>(n))).toEqualTypeOf<[Option<string>, unknown]>()
the(sides(D.nullish<string>(n))).toEqualTypeOf<[Option<string>, unknown]>()
the(sides(D.record<string>(n))[0]).toEqualTypeOf<Record<string, string>>()
the(sides(D.keyValuePairs<string>(n))[0]).toEqualTypeOf<[string, string][]>()
the(sides(D.nonEmptyArray<string>(n))[0]).toEqualTypeOf<NonEmptyArray<string>>()
the(sides(D.setFromArray<string>(n))[0]).toEqualTypeOf<Set<string>>()
the(sides(D.option<string>(n))[0]).toEqualTypeOf<Option<string>>()
the(sides(D.sensitive<string>(n))[0]).toEqualTypeOf<string>()
the(sides(D.readonly<string[]>(D.array(n)))[0]).toEqualTypeOf<readonly string[]>()
the(sides(D.alt<string>(() => n)(D.int))[0]).toEqualTypeOf<number | string>()
the(sides(D.field<'a', string>('a', n))[0]).toEqualTypeOf<string>()
the(D.toStandardSchema<string>(n)).toEqualTypeOf<D.StandardSchema<unknown, string>>()
the(toEncoder<string>(n)).toEqualTypeOf<(value: string) => unknown>()
toInputArbitrary<string>(n)
// @ts-expect-error: the items are strings
D.array<number>(n)
