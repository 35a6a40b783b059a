import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { fromForm } from 'fp-decode/coerce'
import { toEncoder, toGuard } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, rejects, subject } from '../../support/check.js'

const day = new Date('2025-01-31')
const big = 2n ** 53n

describe.each([
  ['min', [false, true, true]],
  ['max', [true, true, false]],
  ['greaterThan', [false, false, true]],
  ['lessThan', [true, false, false]],
] as const)('%s', (name, verdicts) => {
  it('tells a bigint from its neighbours', () =>
    fc.assert(
      fc.property(fc.bigInt(), (bound) => {
        const decoder = subject(D[name](bound)(D.bigint))
        expect([bound - 1n, bound, bound + 1n].map((one) => decoder.is(one))).toEqual(verdicts)
      }),
    ))

  it('tells a Date from its neighbours', () =>
    fc.assert(
      fc.property(fc.integer({ min: -8e15, max: 8e15 }), (time) => {
        const decoder = subject(D[name](new Date(time))(D.date))
        expect([-1, 0, 1].map((by) => decoder.is(new Date(time + by)))).toEqual(verdicts)
      }),
    ))

  it('refuses a bound that is none', () => {
    for (const bound of [new Date(NaN), '1', null, {}])
      expect(() => D[name](bound as never)).toThrow(`${name}: pass a finite number`)
  })
})

it('a bigint has its digits in the message, and a number for its limit', () => {
  const message = 'expected more than 9007199254740993, got 9007199254740993'
  expect(rejects(D.greaterThan(big + 1n)(D.bigint), big + 1n, message).issues).toEqual([
    { code: 'too_small', path: [], message, expected: 'bigint', limit: 2 ** 53, exclusive: true },
  ])
  const { issues } = rejects(D.min(10n ** 400n)(D.bigint), 1n, /got 1$/)
  expect(issues[0].limit).toBe(Number.MAX_VALUE)
  rejects(D.max(1n)(D.bigint), 10n ** 400n, 'expected at most 1, got a bigint')
})

it('a Date has its milliseconds for a limit', () => {
  const message =
    'expected a date no later than 2025-01-31T00:00:00.000Z, got 2025-02-01T00:00:00.000Z'
  expect(rejects(D.max(day)(D.dateFromIso), '2025-02-01', message).issues).toEqual([
    { code: 'too_big', path: [], message, expected: 'Date', limit: +day },
  ])
})

it('a Date may be of another realm, and a later change to it moves no bound', () => {
  const bound: Date = runInNewContext('new Date(5)')
  const decoder = D.min(bound)(D.date)
  bound.setTime(0)
  expect([4, 5].map((time) => subject(decoder).is(new Date(time)))).toEqual([false, true])
})

it('a secret is not shown', () => {
  rejects(pipe(D.bigint, D.min(5n), D.sensitive), 4n, 'expected at least 5')
  rejects(pipe(D.date, D.max(new Date(0)), D.sensitive), day, /1970-01-01T00:00:00.000Z$/)
})

it('a form reads the text first', () => {
  const form = fromForm(D.object({ at: D.min(day)(D.date), id: D.greaterThan(big)(D.bigint) }))
  accepts(form, `at=2025-01-31&id=${big + 1n}`, { at: day, id: big + 1n })
  rejects(form, `at=2025-01-30&id=${big}`, /^at: expected a date no earlier.*\nid: expected more/)
})

const inDay = (decoder: D.Decoder<Date>) =>
  pipe(decoder, D.min(day), D.lessThan(new Date('2025-02-01')))
const nearBig = (decoder: D.Decoder<bigint>) => pipe(decoder, D.greaterThan(big), D.max(big + 3n))

it.each<[string, D.Decoder<unknown>]>([
  ['date', inDay(D.date)],
  ['dateFromIso', inDay(D.dateFromIso)],
  ['dateFromUnixSeconds', inDay(D.dateFromUnixSeconds)],
  ['bigint', nearBig(D.bigint)],
  ['bigintFromString', nearBig(D.bigintFromString)],
  ['a far bigint', D.max(-(10n ** 100n))(D.bigint)],
])('the readers know narrow bounds on %s', (_, decoder) => {
  for (const value of fc.sample(toArbitrary(decoder), 30)) {
    expect(toGuard(decoder)(value)).toBe(true)
    accepts(decoder, toEncoder(decoder)(value), value)
  }
  expect([new Date(0), 0n].some(toGuard(decoder))).toBe(false)
})

it('no schema takes them for the bounds of a number', () => {
  expect(toJsonSchema(inDay(D.dateFromUnixSeconds))).toEqual(toJsonSchema(D.dateFromUnixSeconds))
  expect(toJsonSchema(nearBig(D.bigintFromString))).toEqual(toJsonSchema(D.bigintFromString))
})
