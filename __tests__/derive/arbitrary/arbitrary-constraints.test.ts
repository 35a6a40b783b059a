import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary } from 'fp-decode/arbitrary'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'

const atLeast = (min: number) => pipe(D.int, D.min(min))
const atMost = (max: number) => pipe(D.int, D.max(max))
const later = <A>(decoder: D.Decoder<A>) => D.recursive(() => decoder)

it.each<[string, D.Decoder<unknown>]>([
  ['multiples beyond the safe integers', pipe(D.number, D.min(1e20), D.multipleOf(1))],
  ['a pattern with a back-reference', D.regex(/^(.?)\1$/)],
  [
    'a fallback',
    pipe(
      D.int,
      D.withFallback(() => 0),
    ),
  ],
  [
    'a key that members of allOf each bound',
    D.allOf(later(D.object({ n: atLeast(1) })), later(D.object({ n: atMost(900) }))),
  ],
  [
    'checks under wrappers, in members of allOf',
    D.allOf(D.sensitive(atLeast(1e9)), D.oneOf(later(atMost(1e9)))),
  ],
  [
    'keys that members of allOf each bound narrowly, under wrappers',
    D.allOf(D.sensitive(D.object({ n: atLeast(1e9) })), D.oneOf(D.object({ n: atMost(1e9) }))),
  ],
  ['every digit once', pipe(D.array(pipe(atLeast(0), D.max(9))), D.unique, D.minLength(10))],
  ['many unique texts', pipe(D.array(D.string), D.minLength(300), D.unique)],
  [
    'items with unique keys',
    pipe(
      D.array(D.object({ id: D.int })),
      D.uniqueBy(({ id }) => id),
    ),
  ],
  ['a record with many keys', pipe(D.record(D.int), D.minKeys(200), D.maxKeys(200))],
  ['a record with no key', pipe(D.record(D.int), D.maxKeys(0))],
  ['a record with each of its keys', pipe(D.record(D.literalUnion('a', 'b'), D.int), D.minKeys(2))],
  [
    'a loose object with many keys',
    pipe(D.loose(D.object({ a: D.int })), D.minKeys(9), D.maxKeys(9)),
  ],
  ['a decimal', pipe(D.decimal, D.minLength(30))],
  ['a defined value', D.object({ a: D.defined })],
  [
    'a prism',
    D.prism(
      { getOption: O.fromPredicate((n: number) => n % 2 === 0), reverseGet: (n: number) => n },
      'odd',
    )(D.int),
  ],
])('generates inputs of %s', (_, decoder) => {
  const inputs = fc.sample(toInputArbitrary(decoder), 30)
  expect(inputs.filter(decoder.is)).toHaveLength(30)
})

it.each<[string, D.Decoder<unknown>]>([
  ['numbers', pipe(D.number, D.min(2), D.max(1))],
  ['strings', pipe(D.string, D.minLength(2), D.maxLength(1))],
  ['arrays', pipe(D.array(D.int), D.minLength(2), D.maxLength(1))],
  ['records', pipe(D.record(D.int), D.minKeys(2), D.maxKeys(1))],
])('leaves out a member whose bounds no %s meet', (_, impossible) => {
  const inputs = fc.sample(toInputArbitrary(D.oneOf(impossible, D.null)), 30)
  expect(inputs).toEqual(Array(30).fill(null))
})

it('gives up with an error where there are too few items for a unique list', () => {
  const three = toInputArbitrary(pipe(D.array(D.boolean), D.unique, D.minLength(3)))
  expect(() => fc.sample(three, 1)).toThrow(/at the root, .*use withArbitrary/)
})

it.each<[string, D.Decoder<{ _tag: string }>]>([
  ['an enum', D.extensible(D.literalUnion('a', 'b'))],
  ['a union', D.extensible(D.oneOf(...['a', 'b'].map((is) => D.object({ is: D.literal(is) }))))],
])('generates listed and unlisted cases of %s that is extensible', (_, decoder) => {
  const sides = fc.sample(toArbitrary(decoder), 30).map(({ _tag }) => _tag)
  expect(new Set(sides)).toEqual(new Set(['Left', 'Right']))
})

it('generates lenient arrays that skip nothing, also where they recurse', () => {
  const tree: D.Decoder<{ items: unknown[] }> = D.lenientArray(D.recursive(() => tree))
  const values = fc.sample(toArbitrary(tree), 30)
  expect(values.some(({ items }) => items.length > 0)).toBe(true)
  expect(JSON.stringify(values)).not.toContain('Some')
})
