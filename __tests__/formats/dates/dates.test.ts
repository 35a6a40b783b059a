import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import { accepts, rejects, valueOf } from '../../support/check.js'

describe('dateFromIso', () => {
  it.each([
    ['2025-01-31', '2025-01-31T00:00:00.000Z'],
    ['2025-01-31 10:00:00Z', '2025-01-31T10:00:00.000Z'],
    ['2025-01-31t10:00:00.5z', '2025-01-31T10:00:00.500Z'],
    ['2025-01-31T10:00:00.123999999Z', '2025-01-31T10:00:00.123Z'],
    ['2025-01-31T10:00:00+0530', '2025-01-31T04:30:00.000Z'],
    ['2025-01-31 10:00:00+00', '2025-01-31T10:00:00.000Z'],
    ['2025-01-31 10:00:00 -0800\n', '2025-01-31T18:00:00.000Z'],
    ['2025-01-31T10:00-00:30', '2025-01-31T10:30:00.000Z'],
    ['0099-12-31', '0099-12-31T00:00:00.000Z'],
    ['0000-02-29', '0000-02-29T00:00:00.000Z'],
    ['2025-01-31T10:00:00+01:00[Europe/Paris]', '2025-01-31T09:00:00.000Z'],
    ['2025-01-31T10:00Z[UTC]', '2025-01-31T10:00:00.000Z'],
    ['2025-01-31T10:00-03:00[America/Argentina/Buenos_Aires]', '2025-01-31T13:00:00.000Z'],
    ['2025-01-31T10:00+01:00[GMT+01:00][u-ca=islamic-civil][_a=b]', '2025-01-31T09:00:00.000Z'],
    ['2025-01-31T10:00Z[u-ca=hebrew]', '2025-01-31T10:00:00.000Z'],
    ['+002025-01-31', '2025-01-31T00:00:00.000Z'],
    ['-000004-02-29', '-000004-02-29T00:00:00.000Z'],
    ['+275760-09-13T01:00+01:00', '+275760-09-13T00:00:00.000Z'],
    ['-271821-04-19T23:00-01:00', '-271821-04-20T00:00:00.000Z'],
  ])('reads %j', (text, iso) => expect(valueOf(D.dateFromIso, text).toISOString()).toBe(iso))

  it.each([
    ['2025-02-30', /day that exists/],
    ['1900-02-29', /day that exists/],
    ['2025-13-01', /month from/],
    ['hello 1', /ISO date/],
    ['03/04/2025', /ambiguous/],
    ['2025-01-31T10:00:00', /time zone offset/],
    ['2025-01-31T24:00:00Z', /up to 23:59:59/],
    ['2016-12-31T23:59:60Z', /leap second/],
    ['2025-01-31T10:00:00+24:00', /offset up to/],
    ['2025-01-31T10:00:00[Europe/Paris]', /ISO date/],
    ['2025-01-31T10:00Z[Europe/Paris][UTC]', /ISO date/],
    ['2025-01-31T10:00Z[]', /ISO date/],
    ['2025-01-31T10:00+05:00[!Europe/Paris]', /critical/],
    ['2025-01-31T10:00Z[UTC][!u-ca=hebrew]', /critical/],
    ['+010100-02-29', /day that exists/],
    ['010000-01-01', /ISO date/],
    ['+275760-09-13T00:00:00.001Z', /a Date can hold/],
    ['-999999-01-01', /a Date can hold/],
  ])('says why it refuses %j', (text, why) => {
    rejects(D.dateFromIso, text, why)
  })

  it('reads what toISOString and its own encoder write', () => {
    const encode = toEncoder(D.dateFromIso)
    const near = { min: new Date('-000001-01-01'), max: new Date('+010001-01-01') }
    const dates = fc.oneof(...[{}, near].map((range) => fc.date({ ...range, noInvalidDate: true })))
    fc.assert(
      fc.property(dates, (date) => {
        for (const text of [date.toISOString(), encode(date)]) accepts(D.dateFromIso, text, date)
      }),
    )
  })
})

it('Unix times give the Date, within its range', () => {
  accepts(D.dateFromUnixSeconds, 1.001, new Date(1001))
  accepts(D.dateFromUnixMillis, -8.64e15, new Date(-8.64e15))
  rejects(D.dateFromUnixSeconds, 1e13, /within ±8640000000000 seconds/)
})

it('date takes a valid Date of any realm', () => {
  expect(valueOf(D.date, runInNewContext('new Date(5)')).getTime()).toBe(5)
  rejects(D.date, new Date(NaN), 'expected a valid Date, got NaN')
  rejects(D.date, Object.create(Date.prototype), 'expected a Date, got an object')
  rejects(D.oneOf(D.date, D.dateFromIso), 1, 'expected a Date or a string, got 1')
})
