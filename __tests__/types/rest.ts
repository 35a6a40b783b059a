import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'

export const scores = pipe(D.object({ total: D.int }), D.withRest(D.intFromString))
expectTypeOf<D.Output<typeof scores>>().toEqualTypeOf<{ [key: string]: number; total: number }>()

// An index signature has to cover the declared fields too.
expectTypeOf<D.Input<typeof scores>>().toEqualTypeOf<{
  [key: string]: string | number
  total: number
}>()
export const input: D.Input<typeof scores> = { total: 1, go: '1' }

export const replaced = pipe(
  D.object({ a: D.int }),
  D.loose,
  D.withRest(D.int),
  D.extend({ b: D.int }),
)
expectTypeOf<D.Output<typeof replaced>>().toEqualTypeOf<{
  [key: string]: number
  a: number
  b: number
}>()

export const patch = D.deepPartial(scores)
expectTypeOf<D.Output<typeof patch>['total']>().toEqualTypeOf<number | undefined>()

export const row = pipe(D.tuple(D.boolean), D.withRest(D.string), D.withRest(D.intFromString))
expectTypeOf<D.Output<typeof row>>().toEqualTypeOf<[boolean, ...number[]]>()
expectTypeOf<D.Input<typeof row>>().toEqualTypeOf<[boolean, ...string[]]>()

// @ts-expect-error: an array has no other items
pipe(D.array(D.int), D.withRest(D.int))
