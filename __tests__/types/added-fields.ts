import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'
import { sides } from './support.js'

const count = D.intFromString
const base = D.object({ id: D.int })

the(sides(pipe(base, D.extend({ optional: { a: count } })))).toEqualTypeOf<
  [{ id: number; a?: number }, { id: number; a?: string | undefined }]
>()
the(
  sides(pipe(base, D.extend({ required: { a: count }, optional: { id: D.string } }))),
).toEqualTypeOf<[{ a: number; id?: string }, { a: string; id?: string | undefined }]>()
the(
  sides(pipe(base, D.renameKeys({ id: 'key' }), D.extend({ required: { key: count } }))),
).toEqualTypeOf<[{ key: number }, { key: string }]>()
the(sides(pipe(base, D.extend({ optional: D.boolean })))[0]).toEqualTypeOf<{
  id: number
  optional: boolean
}>()
the(sides(pipe(base, D.extend({})))[0]).toEqualTypeOf<{ id: number }>()
the(sides(pipe(base, pipe({ a: count }, D.extend)))[0]).toEqualTypeOf<{ id: number; a: number }>()
export const holding = <A>(data: D.Decoder<A>): D.Decoder<{ id: number; data: A }> =>
  pipe(base, D.extend({ data }))
export const adding = <F extends Record<string, D.Decoder<unknown>>>(fields: F) =>
  pipe(base, D.extend(fields), D.strict)
the(sides(adding({ a: count }))[0]).toEqualTypeOf<{ id: number; a: number }>()
// @ts-expect-error: a section has decoders
D.extend({ optional: { a: 'string' } })
// @ts-expect-error: there is no such section
D.extend({ other: { a: count } })

// A step keeps the methods of the value before it.
declare class Point {
  x: number
  norm(): number
}
const point = D.instanceOf(Point)
const applied = pipe(point, D.apS('n', D.int)).forceDecode(0)
const bound = pipe(
  point,
  D.bind('n', (before) => D.succeed(before.norm())),
).forceDecode(0)
the([applied.x, applied.n, bound.x, bound.n]).toEqualTypeOf<number[]>()
the([applied.norm(), bound.norm()]).toEqualTypeOf<number[]>()

const own = pipe(
  D.Do,
  D.apS(
    'f',
    D.succeed(() => 1),
  ),
  D.apS('n', D.int),
)
the(own.forceDecode(0).f()).toBeNumber()

interface Box<A> {
  value: A
}
export const numbered = <A>(box: D.Decoder<Box<A>>): D.Decoder<{ value: A; n: number }> =>
  pipe(box, D.apS('n', D.int))
export const pair = <A>(item: D.Decoder<A>): D.Decoder<{ a: A; b: A }> =>
  pipe(
    D.Do,
    D.apS('a', item),
    D.bind('b', () => item),
  )
