import fc from 'fast-check'
import { toInputArbitrary } from 'fp-decode/arbitrary'
import { compile } from 'fp-decode/compile'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { isJson, oracle, TARGETS } from '../support/ajv.js'
import { nodesOf } from '../support/random/recipe.js'
import { cases, samples, withInputs } from '../support/random.js'
import { runs } from '../support/runs.js'

it('all the readers agree on random decoders', () => {
  let [checked, shadowed] = [0, 0]
  fc.assert(
    fc.property(
      samples('derivable'),
      fc.nat(),
      fc.constantFrom(...TARGETS),
      ({ decoder }, seed, target) => {
        const compiled = compile(decoder)
        const [encode, { equals }, validate] = [
          toEncoder(compiled),
          toEq(compiled),
          oracle(compiled, target),
        ]
        for (const input of fc.sample(toInputArbitrary(compiled), { seed, numRuns: 8 })) {
          const value = decoder.forceDecode(input)
          expect(compiled(input)).toEqual(E.right(value))
          const attempt = E.tryCatch(() => encode(value), String)
          if (E.isLeft(attempt)) {
            // Random members overlap, and may leave a value no spelling that comes back as itself.
            expect(attempt.left).toContain('an earlier member of the union')
            shadowed++
            continue
          }
          const encoded = attempt.right
          expect({
            value,
            encoded,
            same: equals(decoder.forceDecode(encoded), value),
          }).toMatchObject({ same: true })
          if (!isJson(encoded)) continue
          expect({ encoded, valid: validate(encoded) }).toMatchObject({ valid: true })
          checked++
        }
      },
    ),
  )
  expect(checked).toBeGreaterThan(runs(5))
  expect(shadowed).toBeLessThan(checked / 100)
})

it("Ajv's verdict is the decoder's", () => {
  fc.assert(
    fc.property(
      cases('exact'),
      fc.constantFrom(...TARGETS.slice(0, 2)),
      ([{ decoder }, inputs], target) => {
        const validate = oracle(decoder, target)
        for (const input of inputs.filter(isJson)) {
          expect({ input, verdict: validate(input) }).toEqual({ input, verdict: decoder.is(input) })
        }
      },
    ),
  )
})

it('a schema is never narrower than its decoder', () => {
  fc.assert(
    fc.property(cases('any'), fc.constantFrom(...TARGETS), ([{ decoder }, inputs], target) => {
      const validate = oracle(decoder, target)
      expect(
        inputs.filter((input) => isJson(input) && decoder.is(input) && !validate(input)),
      ).toEqual([])
    }),
  )
})

const KEEPING =
  `string number boolean null literal literals digit regex int short email uuid json unknown
  array nonEmptyArray record finiteRecord option withMessage sensitive annotate lazy refine
  object loose partial tuple oneOf alt recursive self`.split(/\s+/)

it('a guard is true for every decoded value', () => {
  fc.assert(
    fc.property(cases('encodable'), ([{ decoder }, inputs]) => {
      const guard = toGuard(decoder)
      const values = inputs.filter(decoder.is).map(decoder.forceDecode)
      expect(values.filter((value) => !guard(value))).toEqual([])
    }),
  )
})

it('a guard refuses what the decoder does, where values are inputs as they came', () => {
  let refused = 0
  const keeping = samples('encodable')
    .filter(({ recipe }) => nodesOf(recipe).every(({ name }) => KEEPING.includes(name)))
    .chain(withInputs)
  fc.assert(
    fc.property(keeping, ([{ decoder }, inputs]) => {
      const damaged = inputs.filter((input) => !decoder.is(input))
      expect(damaged.filter(toGuard(decoder))).toEqual([])
      refused += damaged.length
    }),
  )
  expect(refused).toBeGreaterThan(runs(1))
})

it('Eq is lawful, and equal just where the values are', () => {
  fc.assert(
    fc.property(cases('derivable'), ([{ decoder }, inputs]) => {
      const { equals } = toEq(decoder)
      const values = inputs
        .filter(decoder.is)
        .slice(0, 5)
        .flatMap((input) => [input, input].map(decoder.forceDecode))
      values.forEach((x, index) => {
        expect(equals(x, values[index ^ 1])).toBe(true)
        for (const y of values) {
          expect(equals(x, y)).toBe(equals(y, x))
          expect(values.every((z) => !equals(x, y) || equals(x, z) === equals(y, z))).toBe(true)
          if (equals(x, y)) expect(unsigned(x)).toEqual(unsigned(y))
        }
      })
    }),
  )
})

/** Eq takes 0 and -0 for equal, as === does, and toEqual doesn't. */
const unsigned = (value: unknown): unknown => {
  if (value === 0) return 0
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  if (value instanceof Set || value instanceof Map) return new Set([...value].map(unsigned))
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, unsigned(part)]))
}
