import fc from 'fast-check'
import * as D from 'fp-decode'
import { subject } from '../../support/check.js'
import { runs } from '../../support/runs.js'

// A run of bounds is compared as one range. It must say what the bounds would say one by one.

type Rule<A> = readonly [(decoder: D.Decoder<A>) => D.Decoder<A>, (value: A) => boolean]

const agrees = <A>(base: D.Decoder<A>, rules: fc.Arbitrary<Rule<A>>, values: fc.Arbitrary<A>) =>
  fc.assert(
    fc.property(fc.array(rules, { maxLength: 4 }), fc.array(values), (chain, inputs) => {
      const decoder = subject(chain.reduce((sum, [add]) => add(sum), base))
      for (const input of inputs) {
        const broken = chain.find(([, passes]) => !passes(input))
        expect(decoder(input)).toEqual(
          broken ? broken[0](base)(input) : { _tag: 'Right', right: input },
        )
        expect(decoder.is(input)).toBe(!broken)
      }
    }),
    { numRuns: runs(3) },
  )

const EDGES = [
  0,
  -0,
  1,
  -1,
  1 + Number.EPSILON,
  1 - Number.EPSILON / 2,
  Number.MIN_VALUE,
  Number.MAX_VALUE,
]
const edge = fc.constantFrom(...EDGES, ...EDGES.map((one) => -one))

it.each([D.number, D.number.andThen((n) => n)])('of numbers', (base) => {
  const rules = edge.chain((bound) =>
    fc.constantFrom<Rule<number>>(
      [D.min(bound), (n) => n >= bound],
      [D.max(bound), (n) => n <= bound],
      [D.greaterThan(bound), (n) => n > bound],
      [D.lessThan(bound), (n) => n < bound],
    ),
  )
  agrees(base, rules, edge)
})

const lengths = <A extends string | unknown[]>() =>
  fc
    .nat(4)
    .chain((length) =>
      fc.constantFrom<Rule<A>>(
        [D.minLength(length), (value) => [...value].length >= length],
        [D.maxLength(length), (value) => [...value].length <= length],
      ),
    )

it('of the lengths of text, by code points', () =>
  agrees(
    D.string,
    lengths(),
    fc.string({ unit: fc.constantFrom('a', '😀', '\ud83d'), maxLength: 5 }),
  ))

it('of the lengths of arrays', () =>
  agrees(D.array(D.int), lengths(), fc.array(fc.nat(), { maxLength: 8 })))
