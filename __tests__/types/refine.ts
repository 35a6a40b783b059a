import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import { pipe } from 'fp-ts/lib/function.js'
import type * as O from 'fp-ts/lib/Option.js'
import * as T from 'fp-ts/lib/Task.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { bare, sides } from './support.js'

const stay = D.object({ from: D.intFromString, to: D.intFromString, note: D.optional(D.string) })
type Stay = { from: number; to: number; note: O.Option<string> }
type Wire = { from: string; to: string; note?: string | undefined }

// refine

const refined = pipe(
  stay,
  D.refine(
    ({ from, to }) => from < to,
    ({ from }) => from.toFixed(),
    { path: ['to'] },
  ),
)
expectTypeOf(sides(refined)).toEqualTypeOf<[Stay, Wire]>()

const narrowed = pipe(
  D.string,
  D.refine(
    (text): text is 'a' => text === 'a',
    (text) => text.trim(),
  ),
)
expectTypeOf(sides(narrowed)).toEqualTypeOf<['a', string]>()

// refineFields

const checked = pipe(
  stay,
  D.refineFields(
    ['from', 'to'],
    (fields) => {
      expectTypeOf(fields).toEqualTypeOf<{ from: number; to: number }>()
      return true
    },
    ({ from }) => from.toFixed(),
  ),
  D.refineFields(['note'], ({ note }) => note._tag === 'None', 'no'),
  D.strict,
)
expectTypeOf(sides(checked)).toEqualTypeOf<[Stay, Wire]>()

const renamed = pipe(
  stay,
  D.renameKeys({ from: 'start' }),
  D.refineFields(['start'], ({ start }) => start > 0, 'no'),
  D.pick('start'),
)
expectTypeOf(sides(renamed)).toEqualTypeOf<[{ start: number }, { from: string }]>()

const ordered = D.refineFields(
  ['from', 'to'],
  (x: { from: number; to: number }) => x.from < x.to,
  'no',
)
expectTypeOf(sides(pipe(stay, ordered, D.strict))).toEqualTypeOf<[Stay, Wire]>()

// @ts-expect-error: the fields have other types
ordered(D.object({ from: D.string, to: D.string }))
pipe(
  stay,
  // @ts-expect-error: there is no such field
  D.refineFields(['form'], () => true, 'no'),
)
pipe(
  stay,
  // @ts-expect-error: the test is not given that field
  D.refineFields(['from'], ({ to }) => to > 0, 'no'),
)
// @ts-expect-error: nor by asking for it
D.refineFields(['from'], (x: { from: number; to: number }) => x.from < x.to, 'no')
// @ts-expect-error: it takes an object decoder
ordered(refined)
pipe(
  stay,
  // @ts-expect-error: the test is synchronous
  D.refineFields(['from'], async () => true, 'no'),
)

// fp-decode/task

const later = pipe(
  stay,
  DT.refine(
    async ({ from }) => from > 0,
    ({ to }) => to.toFixed(),
    { path: ['from'] },
  ),
  DT.refine(({ to }) => T.of(to > 0), 'no'),
)
expectTypeOf(later).toEqualTypeOf<DT.TaskDecoder<Stay, Wire>>()

const nights = pipe(
  later,
  DT.parse(({ from, to }) => (from < to ? TE.right(to - from) : TE.left('no'))),
  DT.refine(async (count) => count < 30, 'no'),
)
expectTypeOf(nights).toEqualTypeOf<DT.TaskDecoder<number, Wire>>()
expectTypeOf(nights(1)).toEqualTypeOf<TE.TaskEither<D.DecoderError, number>>()

expectTypeOf(
  pipe(
    bare,
    DT.parse((text) => TE.right(text.length)),
  ),
).toEqualTypeOf<DT.TaskDecoder<number, unknown>>()

const isPositive = async ({ from }: { from: number }) => from > 0
expectTypeOf(pipe(stay, DT.refine(isPositive, 'no'))).toEqualTypeOf<DT.TaskDecoder<Stay, Wire>>()

// @ts-expect-error: the test is for another type
pipe(D.string, DT.refine(isPositive, 'no'))
// @ts-expect-error: a TaskDecoder is no part of a decoder
D.array(later)
// @ts-expect-error: nor does a synchronous operator follow one
pipe(later, D.map(String))
