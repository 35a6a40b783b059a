import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { type Encodable, toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'

// An encoder only reads, so it takes readonly collections at any depth.

declare const of: <T>() => T
const words = of<readonly string[]>()
const list = D.array(D.string)

the(toEncoder(list)(words)).toEqualTypeOf<string[]>()
toEncoder(D.object({ a: D.array(D.record(list)) }))({ a: of<readonly { b: typeof words }[]>() })
toEncoder(D.nullable(list))(of<Option<typeof words>>())
toEncoder(D.oneOf(list, D.int))(words)
toEncoder(D.tuple(D.int, D.tuple(list)))(of<readonly [number, readonly [typeof words]]>())
toEncoder(D.nonEmptyArray(list))(of<ReadonlyNonEmptyArray<typeof words>>())
toEncoder(D.setFromArray(list))(of<ReadonlySet<typeof words>>())
toEncoder(D.mapFromEntries(D.int, list))(of<ReadonlyMap<number, typeof words>>())
toEncoder(D.json)({ words })

export interface Tree {
  kids: Tree[]
}
interface FrozenTree {
  readonly kids: readonly FrozenTree[]
}
export const encodeTree = toEncoder(of<D.Decoder<Tree>>())
encodeTree(of<FrozenTree>())
type Chain = [number, Chain] | null
toEncoder(of<D.Decoder<Chain>>())([1, [2, null]])

export const encode = <A, I>(decoder: D.Decoder<A, I>, value: A): I => toEncoder(decoder)(value)
export const encoder = <A, I>(item: D.Decoder<A, I>): ((values: A[]) => I[]) =>
  toEncoder(D.array(item))
export const encoderOf = <A>(decoder: D.Decoder<A>) => toEncoder(decoder)

export const encodeAny = <A, I>(decoder: D.Decoder<A, I>, value: Encodable<A>): I =>
  toEncoder(decoder)(value)
export const reading: (value: Encodable<string[]>) => string[] = toEncoder(list)
the([words].map(toEncoder(list))).toEqualTypeOf<string[][]>()

// What is read off an encoder's type is the decoded type.

export const encodePost = toEncoder(D.object({ tags: list }))
declare const valueFor: <A>(encode: (value: A) => unknown) => A
the<Parameters<typeof encodePost>[0]>().toEqualTypeOf<{ tags: string[] }>()
the(valueFor(encodePost)).toEqualTypeOf<{ tags: string[] }>()
the(valueFor(encodeTree)).toEqualTypeOf<Tree>()
export const anyValueFor = <A>(decoder: D.Decoder<A>): A[] => [valueFor(toEncoder(decoder))]

declare class Money {
  private cents: number
  tags: string[]
}
// @ts-expect-error: the items are strings
toEncoder(list)(of<readonly number[]>())
// @ts-expect-error: it may be empty
toEncoder(D.nonEmptyArray(D.string))(words)
// @ts-expect-error: it may have another length
toEncoder(D.tuple(D.string))(words)
// @ts-expect-error: the brand is missing
toEncoder(pipe(list, D.brand<'Tags'>()))(words)
// @ts-expect-error: it is no instance
toEncoder(D.instanceOf(Money))({ tags: words })
