import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { oracle } from '../../support/ajv.js'
import { accepts, rejects, subject } from '../../support/check.js'
import { runs } from '../../support/runs.js'
import { localDateTimes, localTimes } from '../near-misses.js'

/** Reads the numbers as HTML's rules do, and leaves the calendar to Date, whose years repeat every 400. */
const isDateTime = (text: string) => {
  const match = /^(\d{4}|[1-9]\d{4,5})-(\d\d)-(\d\d)T(\d\d):(\d\d)(?::(\d\d)(?:\.\d{1,3})?)?$/.exec(
    text,
  )
  if (!match) return false
  const [year, month, ...rest] = match.slice(1).map((digits) => Number(digits ?? 0))
  const date = new Date(Date.UTC(2000 + (year % 400), month - 1, ...rest))
  const readBack = date.toISOString().split(/\D/).slice(1, 6).map(Number)
  return year > 0 && `${readBack}` === `${[month, ...rest]}`
}

describe.each([
  {
    format: 'local-time',
    decoder: D.localTime,
    good: ['00:00', '23:59:59', '09:30:15.25'],
    bad: ['24:00', '9:30', '09:30Z', '23:59:60', '09:30:15.1234', '09:30\n'],
    near: localTimes,
    isValid: (text: string) => isDateTime(`2025-01-31T${text}`),
  },
  {
    format: 'local-date-time',
    decoder: D.localDateTime,
    good: ['2024-02-29T09:30', '0001-01-01T00:00:00.001', '20000-02-29T00:00'],
    bad: ['2025-02-29T09:30', '2025-01-31', '2025-01-31 09:30', '0000-01-01T00:00'],
    near: localDateTimes,
    isValid: isDateTime,
  },
])('$format', ({ format, decoder, good, bad, near, isValid }) => {
  const { is } = subject(decoder)
  const texts = fc.sample(near, runs(25))

  it('gives the text, or names the format', () => {
    for (const text of good) accepts(decoder, text)
    for (const text of bad) {
      const { issues } = rejects(decoder, text, /such as/)
      expect(issues).toMatchObject([{ code: 'format', expected: format }])
    }
  })

  it('agrees with the calendar and the clock', () => {
    expect(texts.filter((text) => is(text) !== isValid(text))).toEqual([])
    expect(texts.filter(is).length).toBeGreaterThan(texts.length / 20)
  })

  it('has a JSON Schema that is no narrower, and a generator', () => {
    const validate = oracle(decoder)
    const generated = fc.sample(toArbitrary(decoder), 100)
    expect([...texts.filter(is), ...generated].filter((text) => !validate(text))).toEqual([])
    expect(new Set(generated).size).toBeGreaterThan(50)
    expect(validate(bad[0])).toBe(false)
  })
})
