import * as D from 'fp-decode'
import { toEq, toGuard } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { oracle } from '../../support/ajv.js'
import { accepts, nest, rejects, subject } from '../../support/check.js'

type Any = D.Decoder<unknown>
type Wrap = (inner: unknown) => unknown

const point = D.object({ x: D.int, y: D.int })
const same: Wrap = (inner) => inner
const inArray: Wrap = (inner) => [inner]
const atA: Wrap = (a) => ({ a })

/** A decoder around `point`, with how its input and its value hold the point's. */
const around: [string, Any, Wrap, Wrap][] = [
  ['itself', point, same, same],
  ['object', D.object({ a: point }), atA, atA],
  ['optionalKey', D.object({ a: D.optionalKey(point) }), atA, atA],
  ['array', D.array(point), inArray, inArray],
  ['nonEmptyArray', D.nonEmptyArray(point), inArray, inArray],
  ['tuple', D.tuple(point), inArray, inArray],
  ['record', D.record(point), atA, atA],
  ['setFromArray', D.setFromArray(point), inArray, (a) => new Set([a])],
  ['mapFromEntries', D.mapFromEntries(D.int, point), (a) => [[1, a]], (a) => new Map([[1, a]])],
  ['nullable', D.nullable(point), same, O.some],
  ['option', D.option(point), O.some, O.some],
  ['either', D.either(D.string, point), E.right, E.right],
  [
    'getOrElse',
    pipe(
      D.nullable(point),
      D.getOrElse(() => 0),
    ),
    same,
    same,
  ],
  [
    'withDefault',
    pipe(
      point,
      D.withDefault(() => 0),
    ),
    same,
    same,
  ],
  ['oneOf', D.oneOf(D.string, point), same, same],
  [
    'alt',
    pipe(
      D.string,
      D.alt(() => point),
    ),
    same,
    same,
  ],
  [
    'allOf',
    D.allOf(
      D.sensitive(D.object({ y: D.int })),
      D.recursive(() => point),
    ),
    same,
    same,
  ],
  ['field', D.field('a', point), (a) => ({ a, other: 1 }), same],
  ['fromJson', D.fromJson(point), (a) => JSON.stringify(a), same],
  ['keepInput', D.keepInput(point), same, same],
  [
    'withMessage',
    pipe(
      point,
      D.withMessage(({ message }) => message),
    ),
    same,
    same,
  ],
]

describe.each(around)('through %s', (_, decoder, input, value) => {
  it('deepPartial', () => {
    accepts(D.deepPartial(decoder), input({ x: 1 }), value({ x: 1 }))
    rejects(D.deepPartial(decoder), input({ x: '1' }), /expected a number/)
    rejects(decoder, input({ x: 1 }), /missing/)
  })

  it('deepStrict', () => {
    accepts(D.deepStrict(decoder), input({ x: 1, y: 2 }), value({ x: 1, y: 2 }))
    rejects(D.deepStrict(decoder), input({ x: 1, y: 2, z: 3 }), /unknown key/)
    expect(decoder.is(input({ x: 1, y: 2, z: 3 }))).toBe(true)
  })
})

it('follows recursion and factories to any depth, and keeps their limit', () => {
  const list: Any = D.object({
    id: D.int,
    next: D.optionalKey(D.recursive(() => list, { maxDepth: 60 })),
  })
  const chain = (): Any =>
    D.object({ id: D.int, next: D.optionalKey(D.recursive(chain, { maxDepth: 60 })) })
  const deep = (levels: number, leaf: object) => nest(levels, leaf, (next) => ({ id: 1, next }))
  for (const decoder of [list, chain()]) {
    accepts(D.deepPartial(decoder), deep(50, {}))
    rejects(D.deepStrict(decoder), deep(50, { id: 1, z: 1 }), /next\.z: unknown key$/)
    rejects(D.deepPartial(decoder), deep(70, {}), /limit of 60 levels/)
  }
})

it('can be a part of the recursion that it rewrites', () => {
  const tree: Any = pipe(
    D.object({ id: D.int, children: D.array(D.recursive(() => tree)) }),
    D.deepPartial,
    D.deepStrict,
  )
  accepts(
    tree,
    nest(50, {}, (child) => ({ children: [child] })),
  )
  rejects(tree, { children: [{ z: 1 }] }, 'children[0].z: unknown key')
})

it('deepPartial leaves whole what a function counts on, and the tags of fp-ts', () => {
  const sum = point.andThen(({ x, y }) => x + y)
  const above = pipe(
    point,
    D.refine(({ x, y }) => y > x, 'is below'),
  )
  const patch = D.deepPartial(
    D.object({ sum, above, maybe: D.option(D.int), x: D.field('x', D.int) }),
  )
  accepts(patch, {})
  rejects(patch, { sum: { x: 1 } }, 'sum.y: missing, expected a number')
  rejects(patch, { above: { x: 1 } }, 'above.y: missing, expected a number')
  rejects(patch, { maybe: { _tag: 'Some' } }, 'maybe.value: missing, expected a number')
  rejects(patch, { x: {} }, 'x.x: missing, expected a number')
})

it('keeps refineFields, renamed keys and secrets', () => {
  const login = pipe(
    D.object({ pin: D.sensitive(D.string), pin_again: D.string }),
    D.renameKeys({ pin_again: 'again' }),
    D.refineFields(['pin', 'again'], ({ pin, again }) => pin === again, 'must match'),
  )
  const patch = pipe(D.array(login), D.deepPartial, D.deepStrict)
  accepts(patch, [{}, { pin: 'a', pin_again: 'a' }], [{}, { pin: 'a', again: 'a' }])
  rejects(patch, [{ pin: 'a', pin_again: 'b' }], '[0].pin_again: must match')
  rejects(patch, [{ pin: 'a' }], '[0].pin_again: missing, expected a string')
  rejects(patch, [{ pin: 1234 }], '[0].pin: expected a string')
})

it('a tag still chooses its member, and so do the keys of strict ones', () => {
  const shape = D.deepPartial(
    D.oneOf(
      D.object({ kind: D.literal('dot'), point }),
      D.object({ kind: D.literal('circle'), r: D.int }),
    ),
  )
  accepts(shape, { kind: 'circle' })
  accepts(shape, { r: 1 }, {})
  accepts(D.deepStrict(shape), { r: 1 })
})

it('deepStrict closes tuples and loose objects, and passes through transforms', () => {
  rejects(D.deepStrict(D.array(D.tuple(D.int))), [[1, 2]], '[0]: expected 1 item, got 2')
  rejects(D.deepStrict(D.loose(point).andThen(String)), { x: 1, y: 2, z: 3 }, 'z: unknown key')
  accepts(D.deepStrict(D.object({ a: D.deepStrict(D.optionalKey(point)) })), {})
})

it('deepStrict never refuses a key that another step reads', () => {
  const x = D.object({ x: D.int })
  const y = D.object({ y: D.int })
  for (const decoder of [
    pipe(
      x,
      D.flatMap(() => y),
    ),
    pipe(x, D.apS('rest', y)),
    pipe(point, D.compose(x)),
    pipe(D.Do, D.apS('x', D.field('x', D.int))),
  ] as Any[]) {
    expect(subject(D.deepStrict(decoder)).is({ x: 1, y: 2 })).toBe(true)
  }
})

it('the Eq and the guard of keyValuePairs follow its rewritten values', () => {
  const pairs = D.keyValuePairs(D.object({ note: D.optional(D.string) }))
  const patch = subject(D.deepPartial(pairs))
  const [empty, noted] = [{ a: {} }, { a: { note: 'x' } }].map(patch.forceDecode)
  expect([empty, noted].map(toGuard(patch))).toEqual([true, true])
  expect(toEq(patch).equals(empty, noted)).toBe(false)
  expect(toGuard(subject(D.deepStrict(pairs)))([['a', { note: O.none, more: 1 }]])).toBe(false)
})

it('a cycle through both deepStrict and deepPartial stays a cycle', () => {
  const draft = D.alt(() => D.deepPartial(self))(D.null)
  const self: Any = D.recursive(() => D.deepStrict(D.object({ id: D.int, draft })))
  accepts(self, { id: 1, draft: { draft: {} } }, { id: 1, draft: { draft: {} } })
  rejects(self, { id: 1, draft: { draft: { other: 1 } } }, 'draft.draft.other: unknown key')
  const validate = oracle(self)
  const verdicts = [{}, { other: 1 }].map((leaf) =>
    validate({ id: 1, draft: nest(50, leaf, (draft) => ({ draft })) }),
  )
  expect(verdicts).toEqual([true, false])
})
