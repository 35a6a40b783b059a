import * as D from 'fp-decode'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, valueOf } from '../support/check.js'

const a = D.object({ a: D.number })
const b = D.object({ b: D.number })
const both = { a: 1, b: 2 }
const CONFLICT = 'the members of allOf decode this to different values'

it('merges ten members', () => {
  const keys = [...'abcdefghij']
  const input = Object.fromEntries(keys.map((key) => [key, 1]))
  accepts(D.allOf(...keys.map((key) => D.object({ [key]: D.number }))), { ...input, z: 1 }, input)
})

it('merges nested objects, arrays and Options as what they are', () => {
  const side = (item: D.Decoder<unknown>) =>
    D.object({ n: item, xs: D.array(item), some: D.nullable(item), none: D.nullable(item) })
  accepts(
    D.allOf(side(a), side(b)),
    { n: both, xs: [both], some: both, none: null },
    { n: both, xs: [both], some: O.some(both), none: O.none },
  )
})

it('keeps Dates, Sets and instances', () => {
  const twice = <A>(make: (text: string) => A) =>
    D.allOf(D.string.andThen(make), D.string.andThen(make))
  expect(
    valueOf(
      twice((text) => new Date(text)),
      '2020-01-01',
    ),
  ).toEqual(new Date('2020-01-01'))
  expect(
    valueOf(
      twice((text) => new Set(text)),
      'ab',
    ),
  ).toEqual(new Set('ab'))
  expect(
    valueOf(
      twice((text) => new URL(text)),
      'http://a/',
    ).href,
  ).toBe('http://a/')

  const error = Object.assign(new Error(), { a: 1 })
  expect(valueOf(D.allOf(D.unknown, a), error)).toBe(error)
})

it('keeps the items that a tuple cropped', () => {
  accepts(D.allOf(D.tuple(D.number), D.array(D.number)), [1, 2])
})

it('reports a disagreement at its path', () => {
  const at = (n: D.Decoder<unknown>) => D.object({ xs: D.array(D.nullable(D.object({ n }))) })
  const input = { xs: [{ n: 1 }] }
  const plusOne = D.number.andThen((n) => n + 1)
  rejects(D.allOf(at(D.number), at(plusOne)), input, `xs[0].n: ${CONFLICT}`)
  rejects(D.allOf(at(D.number), at(D.nullable(D.number))), input, `xs[0].n: ${CONFLICT}`)
  rejects(D.allOf(a, D.nullable(a)), both, CONFLICT)
  const date = (n: number) => new Date(n)
  rejects(D.allOf(D.number.andThen(date), plusOne.andThen(date)), 1, CONFLICT)
})

it('gathers the issues of all members, each once', () => {
  rejects(D.allOf(a, b, a), {}, 'a: missing, expected a number\nb: missing, expected a number')
  rejects(D.allOf(a, b), 1, 'expected an object, got 1')
})

it('changes no input that a member hands back', () => {
  const input = Object.freeze({ a: 1 })
  accepts(D.allOf(D.unknown, D.object({ b: D.optional(D.number) })), input, { a: 1, b: O.none })
})

it('takes two instances that show no difference to agree', () => {
  class Opaque {}
  const id = D.string.andThen(() => new Opaque())
  expect(valueOf(D.allOf(D.object({ id }), D.object({ id })), { id: '' }).id).toBeInstanceOf(Opaque)
})
