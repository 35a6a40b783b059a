import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { accepts, rejects, valueOf } from '../support/check.js'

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
  ])('says why it refuses %j', (text, why) => {
    rejects(D.dateFromIso, text, why)
  })

  it('reads what toISOString writes', () => {
    const range = { min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }
    fc.assert(
      fc.property(fc.date(range), (date) => accepts(D.dateFromIso, date.toISOString(), date)),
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
