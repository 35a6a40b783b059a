import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'
import { sides } from './support.js'

// A result's type claims no more than the types of the arguments say.

enum Level {
  Low,
  High,
}
declare const text: string
declare const ab: 'a' | 'b'
declare const key: 'id' | 'name'
declare const keys: ('id' | 'name')[]
declare const of: <T>() => T

const word = of<string>()
if (!D.literal(text).is(word)) the(word).toEqualTypeOf<string>()
if (!D.literalUnion('a', text).is(word)) the(word).toEqualTypeOf<string>()
if (!D.nativeEnum(of<Record<string, string>>()).is(word)) the(word).toEqualTypeOf<string>()
if (!D.nativeEnum({ A: text }).is(word)) the(word).toEqualTypeOf<string>()

type Letter = 'a' | 'b' | 'c'
const letter = of<Letter>()
if (!D.literal(ab).is(letter)) the(letter).toEqualTypeOf<Letter>()
if (!D.literalUnion(ab, 'c').is(letter)) the(letter).toEqualTypeOf<Letter>()
if (!D.literalUnion('a', ...of<'b'[]>()).is(letter)) the(letter).toEqualTypeOf<Letter>()
if (!D.nativeEnum({ A: ab }).is(letter)) the(letter).toEqualTypeOf<Letter>()
if (!D.nativeEnum(of<Record<string, 'a'>>()).is(letter)) the(letter).toEqualTypeOf<Letter>()
if (!D.nativeEnum(of<{ A?: 'a' }>()).is(letter)) the(letter).toEqualTypeOf<Letter>()
if (!D.literal('a').is(letter)) the(letter).toEqualTypeOf<'b' | 'c'>()
if (!D.literalUnion('a', 'b').is(letter)) the(letter).toEqualTypeOf<'c'>()
if (!D.nativeEnum({ A: 'a', B: 'b' }).is(letter)) the(letter).toEqualTypeOf<'c'>()

const level = of<Level | 'none'>()
if (!D.nativeEnum(Level).is(level)) the(level).toEqualTypeOf<'none'>()
if (!D.literal(Level.Low).is(level)) the(level).toEqualTypeOf<Level.High | 'none'>()
if (!D.literal(of<Level>()).is(level)) the(level).toEqualTypeOf<Level | 'none'>()

type Id = string & D.Brand<'Id'>
type Count = number & D.Brand<'Count'>
the(D.literal(of<number>()).is).toEqualTypeOf<D.Guard<number>>()
the(D.literal(of<bigint>()).is).toEqualTypeOf<D.Guard<bigint>>()
the(D.literal(of<boolean>()).is).toEqualTypeOf<D.Guard<boolean>>()
the(D.literal(of<`v${number}`>())).toEqualTypeOf<D.LiteralDecoder<`v${number}`, false>>()
const marked = of<Id | Count>()
if (!D.literal(of<Id>()).is(marked)) the(marked).toEqualTypeOf<Id | Count>()
if (!D.literal(of<Count>()).is(marked)) the(marked).toEqualTypeOf<Id | Count>()
const scalar = of<boolean | null | undefined | 1n>()
if (!D.literalUnion(true, null, undefined, 1n).is(scalar)) the(scalar).toEqualTypeOf<false>()

export const exact: D.ExactDecoder<'a'> = D.literal('a')
export const tagged = <T extends string>(tag: T): D.Decoder<{ tag: T }> =>
  D.object({ tag: D.literal(tag) })
the(sides(D.oneOf(...[ab].map(D.literal)))[0]).toEqualTypeOf<'a' | 'b'>()

const user = D.object({ id: D.intFromString, name: D.string, age: D.int })
the(sides(pipe(user, D.pick(...keys)))).toEqualTypeOf<
  [{ id?: number; name?: string }, { id?: string; name?: string }]
>()
the(sides(pipe(user, D.pick(key)))[0]).toEqualTypeOf<{ id?: number; name?: string }>()
the(sides(pipe(user, D.pick('id', ...keys)))[0]).toEqualTypeOf<{ id: number; name?: string }>()
the(sides(pipe(user, D.pick('id', 'name')))[0]).toEqualTypeOf<{ id: number; name: string }>()
the(sides(pipe(user, D.pick(...(['id', 'age'] as const))))[0]).toEqualTypeOf<{
  id: number
  age: number
}>()
the(sides(pipe(user, D.pick<'id' | 'age'>('id', 'age')))[0]).toEqualTypeOf<{
  id: number
  age: number
}>()
the(sides(pipe(user, D.omit(...keys)))).toEqualTypeOf<
  [{ id?: number; name?: string; age: number }, { id?: string; name?: string; age: number }]
>()
the(sides(pipe(user, D.omit('id', key)))[0]).toEqualTypeOf<{ name?: string; age: number }>()
the(pipe(user, D.loose, D.omit(key)).forceDecode(0).id).toBeUnknown()
// @ts-expect-error: there is no such field
pipe(user, D.pick('id', ab))
// @ts-expect-error: the key is not the one written out
D.pick<'id'>('age')

the(sides(pipe(user, D.omit('name'), D.renameKeys({ id: ab, age: 'years' })))).toEqualTypeOf<
  [{ a?: number; b?: number; years: number }, { id: string; age: number }]
>()
the(sides(pipe(user, D.pick('id'), D.renameKeys(of<{ id?: 'a' }>())))[0]).toEqualTypeOf<{
  id?: number
  a?: number
}>()
type AOrB = { a: number; b?: number } | { a?: number; b: number }
the(sides(pipe(D.Do, D.apS(ab, D.field(key, D.int))))).toEqualTypeOf<
  [AOrB, { id?: number; name?: number }]
>()
the(
  sides(
    pipe(
      D.Do,
      D.bind(ab, () => D.int),
    ),
  )[0],
).toEqualTypeOf<AOrB>()

// Only `new Set()` passes for any Set.
const tags = D.setFromArray(D.string)
const nothing = () => ({})
type Nothing = ReturnType<typeof nothing>
the(
  sides(
    pipe(
      tags,
      D.withFallback(() => ({})),
    ),
  )[0],
).not.toExtend<Set<string>>()
the(sides(pipe(tags, D.withDefault(nothing)))[0]).toEqualTypeOf<Set<string> | Nothing>()
the(sides(pipe(tags, D.withDefault(of<Iterable<unknown>>)))[0]).not.toExtend<Set<string>>()
the(
  sides(
    pipe(
      tags,
      D.withFallback(() => new Set([1])),
    ),
  )[0],
).toEqualTypeOf<Set<string> | Set<number>>()
the(
  sides(
    pipe(
      tags,
      D.withFallback(() => (text ? new Set() : null)),
    ),
  )[0],
).toEqualTypeOf<Set<string> | null>()
