import * as D from 'fp-decode'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, errorOf, rejects, subject, throwing, valueOf } from '../../support/check.js'

const both = (x: unknown, y: unknown): D.Decoder<unknown> =>
  D.allOf(
    D.unknown.andThen(() => x),
    D.unknown.andThen(() => y),
  )

const issuesOf = (x: unknown, y: unknown) => errorOf(subject(both(x, y))(0)).issues

class Point {
  constructor(readonly x: number) {}
}

describe('the results of the members of allOf', () => {
  it('merge inside Sets and Maps', () => {
    const [a, b, ab] = [{ a: 1 }, { b: 2 }, { a: 1, b: 2 }]
    accepts(both(new Set([a]), new Set([b])), 0, new Set([ab]))
    accepts(both(new Map([['k', a]]), new Map([['k', b]])), 0, new Map([['k', ab]]))
  })

  it('keep the symbol keys that a callback gave them', () => {
    const mark = Symbol('mark')
    const [marked, plain] = [{ a: 1, [mark]: true }, { b: 2 }]
    const expected = { a: 1, b: 2, [mark]: true }
    expect(valueOf(both(marked, plain), 0)).toStrictEqual(expected)
    expect(valueOf(both(plain, marked), 0)).toStrictEqual(expected)
  })

  it.each([
    ['two Nones', O.none, { _tag: 'None' }],
    ['like regular expressions', /a/g, /a/g],
    ['like errors', new Error('a'), new Error('a')],
    ['an instance and some of its fields', new Point(1), { x: 1 }],
  ])('may be %s, in either order', (_, x, y) => {
    expect([valueOf(both(x, y), 0), valueOf(both(y, x), 0)]).toStrictEqual([x, x])
  })

  it.each([
    ['Sets of different sizes', new Set([1]), new Set([1, 2])],
    ['Sets of different items', new Set([1]), new Set([2])],
    ['a Set and a Map', new Set(), new Map()],
    ['different regular expressions', /a/g, /a/i],
    ['different errors', new Error('a'), new Error('b')],
    ['instances of different classes', new Point(1), new (class extends Point {})(1)],
    ['an instance and another value of its field', new Point(1), { x: 2 }],
    ['an instance and a field that it lacks', new Point(1), { y: 2 }],
  ])('conflict as %s', (_, x, y) => {
    expect([issuesOf(x, y), issuesOf(y, x)]).toMatchObject(Array(2).fill([{ code: 'conflict' }]))
  })

  it('report no more than 100 conflicts', () => {
    const [zeros, ones] = [0, 1].map((value) => Array(150).fill(value))
    expect(issuesOf(zeros, ones)).toHaveLength(100)
    expect(issuesOf({ ...zeros }, { ...ones })).toHaveLength(100)
  })

  it('give a Left when reading one throws', () => {
    const get = throwing(new Error('unreadable'))
    const hostile = Object.defineProperty({}, 'a', { get, enumerable: true })
    rejects(both(hostile, { a: 1 }), 0, /unreadable/)
  })
})
