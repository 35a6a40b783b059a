import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { nest, rejects, subject, valueOf } from '../../support/check.js'

type Any = D.Decoder<unknown>

const TOO_DEEP = /nested deeper than the limit of 1000 levels/
const treeOf = (options?: { maxDepth: number }) => {
  const self: Any = D.recursive(() => D.object({ children: D.array(self) }), options)
  return self
}
const tree = treeOf()
const deep = (levels: number) =>
  nest(levels - 1, { children: [] }, (child) => ({ children: [child] }))

describe('recursive', () => {
  it('works mutually', () => {
    const even: Any = D.nullable(D.object({ odd: D.recursive(() => odd) }))
    const odd: Any = D.object({ even })
    valueOf(even, { odd: { even: null } })
    rejects(even, { odd: { even: { odd: 1 } } }, 'odd.even.odd: expected an object, got 1')
  })

  it('does not walk a factory ahead of the input', () => {
    const factory = jest.fn((): Any => D.object({ children: D.array(D.recursive(factory)) }))
    const tested = subject(factory())
    expect(factory).toHaveBeenCalledTimes(1)
    expect(tested(deep(4))).toEqual(E.right(deep(4)))
    expect(factory).toHaveBeenCalledTimes(4)
  })

  it('refuses a decoder in place of a function that gives one', () => {
    expect(() => D.recursive(D.string as never)).toThrow(/\(\) => decoder/)
    expect(() => treeOf({ maxDepth: 0 })).toThrow(TypeError)
  })
})

describe('depth', () => {
  it('stops after 1,000 levels, and the next decode is unaffected', () => {
    const error = rejects(tree, deep(1001), TOO_DEEP)
    expect(error.issues).toMatchObject([{ code: 'limit', limit: 1000 }])
    expect(error.message.length).toBeLessThan(400)
    valueOf(tree, deep(1000))
  })

  it('follows maxDepth', () => {
    valueOf(treeOf({ maxDepth: 3 }), deep(3))
    rejects(treeOf({ maxDepth: 3 }), deep(4), /limit of 3 levels/)
    valueOf(treeOf({ maxDepth: 1200 }), deep(1200))
  })

  it("counts a factory's levels together", () => {
    const factory = (): Any => D.recursive(() => D.object({ children: D.array(factory()) }))
    valueOf(factory(), deep(1000))
    rejects(factory(), deep(1001), TOO_DEEP)
  })

  it('counts two references to one decoder together', () => {
    const link = () => D.optional(D.recursive(() => node, { maxDepth: 3 }))
    const node: Any = D.object({ l: link(), r: link() })
    rejects(node, { l: { r: { l: { r: {} } } } }, /^l.r.l.r: nested deeper/)
  })

  it('does not count alt', () => {
    const listOf = (maxDepth: number) => {
      const rest = () => D.alt(() => D.array(self))(D.number)
      const self: Any = D.recursive(() => D.alt(rest)(D.string), { maxDepth })
      return self
    }
    valueOf(
      listOf(10),
      nest(9, 1, (inner) => [inner]),
    )
    rejects(
      listOf(10),
      nest(10, 1, (inner) => [inner]),
      /limit of 10 levels/,
    )
  })

  it('counts unrelated decoders apart', () => {
    const small = treeOf({ maxDepth: 2 })
    const list: Any = D.recursive(() => D.oneOf(D.tuple(list), small))
    valueOf(
      list,
      nest(10, deep(2), (inner) => [inner]),
    )
  })

  it.each<[string, () => Any]>([
    [
      'alt',
      () =>
        pipe(
          D.int,
          D.alt(() => D.string),
        ),
    ],
    ['another recursive', () => D.recursive(() => D.string)],
    ['a tree', () => D.oneOf(D.string, treeOf())],
  ])('gives a count of its own to one that is written inside another, around %s', (_, inner) => {
    const outer: Any = D.recursive(
      () => D.object({ id: D.recursive(inner, { maxDepth: 2 }), children: D.array(outer) }),
      { maxDepth: 10 },
    )
    const levels = (count: number) =>
      nest(count - 1, { id: 'a', children: [] }, (child) => ({ id: 'a', children: [child] }))
    valueOf(outer, levels(10))
    rejects(outer, levels(11), /limit of 10 levels/)
  })

  it('lets a callback run a deep decode of its own', () => {
    const inner = jest.fn(() => [E.isRight(tree(deep(600))), E.isRight(tree(deep(1001)))])
    const list: Any = D.recursive(() => D.oneOf(D.tuple(list), D.null.andThen(inner)))
    valueOf(
      list,
      nest(600, null, (rest) => [rest]),
    )
    expect(inner).toHaveLastReturnedWith([true, false])
  })

  it('names the call stack when that runs out first', () => {
    const endless = treeOf({ maxDepth: Infinity })
    const error = rejects(D.oneOf(endless, D.unknown), deep(100_000), /call stack/)
    expect(error.issues).toMatchObject([{ code: 'limit' }])
    valueOf(endless, deep(500))
  })

  it('ends left recursion', () => {
    const self: Any = D.recursive(() => D.oneOf(self, D.string))
    rejects(self, 'a', TOO_DEEP)
  })
})

describe('a decode inside a callback starts afresh', () => {
  interface Counted {
    n: number
    children: Counted[]
  }
  const counted: D.Decoder<Counted> = D.recursive(() =>
    D.object({ n: D.int, children: D.array(counted) }),
  )

  it.each<[string, (run: () => boolean) => Any]>([
    ['map', (run) => D.unknown.andThen(run)],
    ['refine', (run) => pipe(D.unknown, D.refine(run, 'no'))],
    [
      'parse',
      (run) =>
        pipe(
          D.unknown,
          D.parse(() => E.right(run())),
        ),
    ],
    ['withDefault', (run) => pipe(D.boolean, D.withDefault(run))],
    ['withFallback', (run) => pipe(D.never, D.withFallback(run))],
  ])('and sees an object that %s has changed', (_, calling) => {
    const inner = subject(counted)
    const large = { n: 0, children: Array.from({ length: 200 }, () => ({ n: 0, children: [] })) }
    const seen: number[] = []
    const changeAndDecode = () => {
      for (large.n = 1; large.n <= 5; large.n++) seen.push(inner.forceDecode(large).n)
      return true
    }
    subject(D.recursive(() => calling(changeAndDecode))).forceDecode(undefined)
    expect(seen).toEqual([1, 2, 3, 4, 5])
  })

  it('and has the whole depth of the decoder that is running', () => {
    const verdicts: boolean[] = []
    const lists = (levels: number, leaf: unknown) => nest(levels - 1, leaf, (inner) => [inner])
    const again = () => verdicts.push(tested.is(lists(3, 1)), tested.is(lists(4, 1)))
    const list: Any = D.recursive(() => D.oneOf(D.int, D.null.andThen(again), D.array(list)), {
      maxDepth: 3,
    })
    const tested = subject(list)
    tested.forceDecode(lists(3, null))
    expect(verdicts).toEqual([true, false])
  })

  it('and leaves the outer count as it was', () => {
    const other = D.unknown.andThen(() => tree.is(deep(5)))
    const self: Any = D.recursive(() => D.object({ other, children: D.array(self) }), {
      maxDepth: 3,
    })
    valueOf(self, deep(3))
    rejects(self, deep(4), /limit of 3 levels/)
  })
})

describe('cycles', () => {
  const cycle = { children: [] as unknown[] }
  cycle.children.push(cycle, cycle)

  it('end the whole decode at the first limit', () => {
    const after = jest.fn(E.right)
    const union: Any = D.recursive(() => D.oneOf(D.object({ children: D.array(union) }), after))
    const cases: [Any, unknown][] = [
      [tree, cycle],
      [union, cycle],
      [D.allOf(tree, after), cycle],
      [D.tuple(D.string, tree, after), [1, cycle, 1]],
      [D.record(union), { a: cycle, b: 1 }],
    ]
    for (const [decoder, input] of cases) {
      expect(rejects(D.oneOf(decoder, after), input, TOO_DEEP).issues).toHaveLength(1)
    }
    expect(after).not.toHaveBeenCalled()
  })

  it('end even where a bare function swallows the limit', () => {
    const forgiving = (input: unknown) => E.right(E.isRight(self(input)))
    const self: Any = D.recursive(() => D.object({ children: D.array(forgiving) }))
    expect(valueOf(self, cycle)).toEqual({ children: [true, true] })
  })
})

describe('work', () => {
  const chain = (levels: number, leaf: unknown) => nest(levels, leaf, (next) => ({ next, b: 1 }))
  const countSteps = (combine: (next: () => Any) => Any, input: unknown) => {
    let steps = 0
    const self: Any = D.allOf(
      (_) => E.right((steps++, undefined)),
      combine(() => D.recursive(() => self)).andThen(() => undefined),
    )
    return { result: subject(self)(input), steps: () => steps }
  }
  const untagged = (next: () => Any) =>
    D.oneOf(D.null, ...['a', 'c', 'b'].map((key) => D.object({ next: next(), [key]: D.number })))

  it.each([null, 'bad'])('is linear where members share a recursive field (leaf %s)', (leaf) => {
    const short = countSteps(untagged, chain(20, leaf))
    const long = countSteps(untagged, chain(200, leaf))
    expect(E.isRight(long.result)).toBe(leaf === null)
    expect(long.steps()).toBeLessThan(15 * short.steps())
  })

  it('is linear where the members of an intersection share one', () => {
    const side = (next: () => Any) => D.object({ next: D.nullable(next()) })
    const { result, steps } = countSteps(
      (next) => D.allOf(side(next), side(next)),
      chain(200, null),
    )
    expect(E.isRight(result)).toBe(true)
    expect(steps()).toBeLessThan(20_000)
  })

  it('ends where a factory leaves no result to reuse', () => {
    const factory = (): Any => untagged(() => D.recursive(factory))
    rejects(factory(), chain(200, null), /limit of 256 recursive decoders/)
  })

  it('decodes a small repeated object afresh each time', () => {
    const leaf = { children: [] }
    const { children } = valueOf(tree, { children: Array(1000).fill(leaf) }) as typeof leaf
    expect(new Set(children).size).toBe(1000)
  })
})
