import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, rejects, subject } from '../../support/check.js'

it('min and max include their bounds, and carry them in the issue', () => {
  const digit = pipe(D.number, D.min(0), D.max(9))
  accepts(digit, 0)
  accepts(digit, 9)
  const low = rejects(digit, -1, 'expected at least 0, got -1')
  const high = rejects(digit, 9.5, 'expected at most 9, got 9.5')
  expect([...low.issues, ...high.issues]).toMatchObject([
    { code: 'too_small', limit: 0 },
    { code: 'too_big', limit: 9 },
  ])
})

it('multipleOf divides as decimals do', () => {
  accepts(pipe(D.number, D.multipleOf(0.1)), 0.3)
  accepts(pipe(D.number, D.multipleOf(1e-300)), 1e300)
  rejects(pipe(D.number, D.multipleOf(0.1)), 0.1 + 0.2, /a multiple of 0.1/)
  rejects(pipe(D.number, D.multipleOf(1)), 1e-20, /a multiple of 1/)
  const hundredths = fc.integer({ min: -1e9, max: 1e9 })
  fc.assert(
    fc.property(hundredths, fc.integer({ min: 1, max: 12 }), (value, step) => {
      const decoder = subject(pipe(D.number, D.multipleOf(step / 100)))
      expect(decoder.is(value / 100)).toBe(value % step === 0)
    }),
  )
})

it('lengths count code points, or items', () => {
  accepts(pipe(D.string, D.maxLength(1)), '😀')
  rejects(pipe(D.array(D.int), D.maxLength(1)), [1, 2], 'expected at most 1 item, got 2')
  const text = fc.string({ unit: fc.constantFrom('a', '😀', '\ud83d', '\ude00'), maxLength: 6 })
  fc.assert(
    fc.property(text, fc.nat(6), (value, length) => {
      expect(subject(D.minLength(length)(D.string)).is(value)).toBe([...value].length >= length)
      expect(subject(D.maxLength(length)(D.string)).is(value)).toBe([...value].length <= length)
    }),
  )
})

it('pattern keeps no state', () => {
  accepts(D.array(pipe(D.string, D.pattern(/a/g))), ['a', 'a'])
})

it('refine fails in its own words', () => {
  rejects(
    pipe(
      D.int,
      D.refine((n) => n > 0, 'must be positive'),
    ),
    0,
    'must be positive',
  )
})

it('refuses a senseless bound at once', () => {
  const mistakes = [
    () => D.min(NaN),
    () => D.multipleOf(0),
    () => D.minLength(-1),
    () => D.maxLength(1.5),
  ]
  for (const mistake of mistakes) expect(mistake).toThrow(TypeError)
})

describe('a test that gives a Promise, as JavaScript allows', () => {
  it.each([
    ['false', async () => false],
    ['true', async () => true],
    ["another realm's", () => runInNewContext('Promise.resolve(false)')],
  ])('fails, and says why: %s', (_, test) => {
    const checks = [
      pipe(D.int, D.refine(test as never, 'no')),
      D.fromRefinement(test as never, 'a test'),
    ]
    for (const check of checks) {
      expect(rejects(D.object({ n: check }), { n: 1 }, /promise|async/i).path).toEqual(['n'])
    }
  })

  it('is told from one that gives another truthy value', () => {
    const match = (text: unknown) => /a/.exec(text as string)
    accepts(pipe(D.string, D.refine(match as never, 'no')), 'a')
    accepts(D.fromRefinement(match as never, 'a match'), 'a')
  })

  it('is refused by parse too', () => {
    rejects(pipe(D.int, D.parse((async () => E.right(1)) as never)), 1, /promise|async/i)
  })
})
