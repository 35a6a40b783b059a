import fc from 'fast-check'
import * as D from 'fp-decode'
import { toInputArbitrary } from 'fp-decode/arbitrary'
import { pipe } from 'fp-ts/lib/function.js'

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
])('generates inputs of %s', (_, decoder) => {
  const inputs = fc.sample(toInputArbitrary(decoder), 30)
  expect(inputs.filter(decoder.is)).toHaveLength(30)
})

it.each<[string, D.Decoder<unknown>]>([
  ['numbers', pipe(D.number, D.min(2), D.max(1))],
  ['strings', pipe(D.string, D.minLength(2), D.maxLength(1))],
  ['arrays', pipe(D.array(D.int), D.minLength(2), D.maxLength(1))],
])('leaves out a member whose bounds no %s meet', (_, impossible) => {
  const inputs = fc.sample(toInputArbitrary(D.oneOf(impossible, D.null)), 30)
  expect(inputs).toEqual(Array(30).fill(null))
})
