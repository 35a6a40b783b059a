import fc from 'fast-check'
import * as D from 'fp-decode'
import { toEq } from 'fp-decode/encode'
import * as locales from 'fp-decode/locales'
import { identity, pipe } from 'fp-ts/lib/function.js'
import { accepts, errorOf, rejects, subject, throwing, valueOf } from '../../support/check.js'
import { runs } from '../../support/runs.js'

const anything = pipe(D.array(D.unknown), D.unique)
const REPEAT = '[1]: repeats an earlier item'

class Point {
  constructor(readonly x: number) {}
}
class Size {
  constructor(readonly x: number) {}
}

describe('unique', () => {
  it('reports each repeat at its own index', () => {
    const { issues } = rejects(anything, ['a', 'a', 'b', 'a'], /\[1\].*\n\[3\]/)
    const message = 'repeats an earlier item'
    expect(issues[0]).toEqual({ code: 'conflict', path: [1], message, expected: 'unique' })
    expect(locales.en(issues[0])).toBe('This is in the list already')
  })

  it('compares the decoded items', () => {
    rejects(pipe(D.array(D.intFromString), D.unique), ['1', '01'], REPEAT)
    const ids = pipe(D.array(D.object({ id: D.int })), D.unique)
    rejects(ids, [{ id: 1, x: 1 }, { id: 1 }], REPEAT)
  })

  const long = 'a'.repeat(40_000)
  const symbol = Symbol()
  it.each<[string, unknown, unknown]>([
    ['zeros', 0, -0],
    ['NaN', NaN, NaN],
    ['bigints', 2n ** 80n, 2n ** 80n],
    ['one symbol', symbol, symbol],
    ['long texts', `${long}b`, `${long}b`],
    ['keys in another order', { a: 1, b: [2] }, { b: [2], a: 1 }],
    ['an object with no prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    ['Dates', new Date(5), new Date(5)],
    ['Sets', new Set([1, { a: 2 }]), new Set([{ a: 2 }, 1])],
    ['Maps', new Map(Object.entries({ a: 1, b: 2 })), new Map(Object.entries({ b: 2, a: 1 }))],
    ['URLs', new URL('https://a.example'), new URL('https://a.example/')],
    ['instances', new Point(1), new Point(1)],
  ])('finds equal %s', (_, x, y) => void rejects(anything, [x, y], REPEAT))

  it.each<[string, unknown, unknown]>([
    ['a number and its text', 1, '1'],
    ['a number and its bigint', 1, 1n],
    ['null and undefined', null, undefined],
    ['two symbols', Symbol('a'), Symbol('a')],
    ['long texts', `${long}b`, `${long}c`],
    ['items in another order', [1, 2], [2, 1]],
    ['an array and an object', ['a', 1], { a: 1 }],
    ['a key and a value', { a: 'b' }, { b: 'a' }],
    ['a Date and its time', new Date(5), 5],
    ['the entries of Maps', new Map([[1, 2]]), new Map([[2, 1]])],
    ['two classes', new Point(1), new Size(1)],
    ['instances that show nothing', new WeakSet(), new WeakSet()],
  ])('tells apart %s', (_, x, y) => expect(valueOf(anything, [x, y])).toHaveLength(2))

  it('agrees with comparing every pair', () => {
    const { equals } = toEq(D.unknown)
    const item = fc.anything({
      key: fc.constantFrom('a', 'b', '__proto__'),
      values: [fc.constantFrom<unknown>(0, '0', '', null, undefined, 'Array ', new Date(0))],
      maxDepth: 2,
      maxKeys: 2,
      withSet: true,
      withMap: true,
    })
    const tested = subject(anything)
    fc.assert(
      fc.property(fc.array(item, { maxLength: 30 }), (items) => {
        const repeats = items.flatMap((x, at) =>
          items.slice(0, at).some((y) => equals(x, y)) ? [[at]] : [],
        )
        const result = tested(items)
        const paths = result._tag === 'Left' ? result.left.issues.map(({ path }) => path) : []
        expect(paths).toEqual(repeats)
      }),
      { numRuns: runs(3) },
    )
  })

  it('sees a change that a step has made in place', () => {
    const lower = D.map((users: { name: string }[]) => {
      for (const user of users) user.name = user.name.toLowerCase()
      return users
    })
    const user = D.recursive(() => D.object({ name: D.string }))
    const users = pipe(D.array(user), D.unique, lower, D.unique)
    rejects(users, [{ name: 'Ada' }, { name: 'ada' }], REPEAT)
  })

  it('gives a Left for an item that throws as it is read', () => {
    const item = Object.defineProperty({}, 'a', { enumerable: true, get: throwing(Error('no')) })
    rejects(anything, [item], 'no')
  })

  it('shows nothing of a secret', () => {
    rejects(D.unique(D.array(D.sensitive(D.string))), ['key', 'key'], REPEAT)
  })
})

describe('uniqueBy', () => {
  const line = D.object({ sku: D.string, size: D.int })
  const [small, large] = [1, 2].map((size) => ({ sku: 'a', size }))

  it('compares keys by content', () => {
    const bySku = pipe(
      D.array(line),
      D.uniqueBy(({ sku }) => sku),
    )
    rejects(bySku, [small, large], '[1]: has the same key as an earlier item')
    const byBoth = pipe(
      D.array(line),
      D.uniqueBy(({ sku, size }) => [sku, size]),
    )
    accepts(byBoth, [small, large])
    rejects(byBoth, [small, large, small], /^\[2\]/)
  })

  it('takes a message, which a locale leaves', () => {
    const once = pipe(D.array(D.int), D.uniqueBy(identity, 'Choose each once'))
    rejects(D.withMessage(locales.de)(once), [1, 1], '[1]: Choose each once')
    const numbered = pipe(
      D.array(D.int),
      D.uniqueBy(identity, ({ code }) => code),
    )
    rejects(numbered, [1, 1], '[1]: conflict')
  })

  it('makes a Left of a throw', () => {
    const failing = D.uniqueBy(throwing(Error('no key')))(D.array(D.int))
    expect(errorOf(subject(failing)([1])).issues[0].code).toBe('thrown')
  })

  it('needs a function', () => {
    expect(() => D.uniqueBy('id' as never)).toThrow('uniqueBy: expected a function, got "id"')
  })
})
