import type { Reason } from '../../core/failure/reason.js'
import { fail, type Failed } from '../../core/failure/signal.js'
import type { Context } from '../../core/node/description.js'
import { expectingFormat, type Hint } from '../format.js'
import { forLongText } from '../long-text.js'

// Dates are read by hand: `new Date(text)` guesses, rolls 30 February over, and uses the local zone.

const PARTS = /* @__PURE__ */ forLongText(
  /^\s*(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[Tt ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,3})\d*)?)?(?: ?(?:([Zz])|([+-])(\d\d)(?::?(\d\d))?)(?:\[[\w./+:-]+\])?(\[\S+)?)?)?\s*$/,
)

/** Such as `[u-ca=hebrew]`. They are matched one by one, since a repeated group takes stack for each. */
const TAG = /* @__PURE__ */ forLongText(/\[[\w-]+=[\w-]+\]/g)

/** What `toISOString` writes, with or without its milliseconds. Each number is at a known place. */
const USUAL = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{3})?Z$/

/**
 * The texts that `readIso` accepts, leap years included, for JSON Schema and generators. It is exact,
 * but for the six-digit years that a Date can't reach.
 */
export const VALID_ISO =
  /^\s*(?:[+-]\d\d)?(?:\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)(?:[Tt ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:[.,]\d+)?)? ?(?:[Zz]|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)(?:\[[\w./+:-]+\])?(?:\[[\w-]+=[\w-]+\])*)?\s*$/

const MINUTE = 60_000

/** How far from 1970 a Date reaches, in milliseconds. */
export const MAX_TIME = 8.64e15

const daysIn = (year: number, month: number): number => {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28
}

const wanting = (wanted: string, hint?: Hint): Reason => expectingFormat('date-time', wanted, hint)

/** Such as `31/01/2025`. */
export const endsInYear = (text: string): boolean => /^\s*\d\d?[/.-]\d\d?[/.-]\d\d/.test(text)

const unreadable = (text: string): Reason => {
  // RFC 9557 lets a parser pass over what is in brackets, unless "!" marks it as critical.
  if (text.includes('[!'))
    return wanting(`a date with no critical "[!…]" suffix, which a Date can't honour`)
  return endsInYear(text)
    ? wanting(
        'a date as YYYY-MM-DD, since day-first and month-first dates are ambiguous',
        'date-order',
      )
    : wanting('an ISO date, such as 2025-01-31 or 2025-01-31T09:30:00Z')
}

/**
 * Years count from March, so that a leap day comes last. 1970 begins on day 306 of such a 1969, after
 * 477 leap days.
 */
const daysSince1970 = (year: number, month: number, day: number): number => {
  const years = month > 2 ? year : year - 1
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400)
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1
  return (years - 1969) * 365 + (leapDays - 477) + (dayOfYear - 306)
}

/** A time since 1970, or why a text names none. */
type Time = number | Reason

const toTime = (
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): Time => {
  if (month < 1 || month > 12) return wanting('a month from 01 to 12')
  if (day < 1 || day > daysIn(year, month)) return wanting('a day that exists in its month')
  if (hour > 23 || minute > 59 || second > 60) return wanting('a time up to 23:59:59')
  if (second === 60) return wanting("a time that is no leap second, which a Date can't hold")
  return ((daysSince1970(year, month, day) * 24 + hour) * 60 + minute) * MINUTE + second * 1000
}

const twoDigits = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48

const readUsual = (text: string): Time => {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2)
  const time = toTime(
    year,
    twoDigits(text, 5),
    twoDigits(text, 8),
    twoDigits(text, 11),
    twoDigits(text, 14),
    twoDigits(text, 17),
  )
  if (typeof time !== 'number' || text.length === 20) return time
  return time + twoDigits(text, 20) * 10 + text.charCodeAt(22) - 48
}

const readAny = (text: string): Time => {
  const parts = PARTS.exec(text)
  if (!parts || parts[12]?.replace(TAG, '')) return unreadable(text)
  const at = (index: number): number => Number(parts[index] ?? 0)

  const local = toTime(at(1), at(2), at(3), at(4), at(5), at(6))
  if (typeof local !== 'number') return local
  if (parts[4] && !parts[8] && !parts[9]) {
    return wanting('a time with its time zone offset, such as Z or +01:00', 'time-zone')
  }
  if (at(10) > 23 || at(11) > 59) return wanting('a time zone offset up to 23:59')

  const offset = (parts[9] === '-' ? -1 : 1) * (at(10) * 60 + at(11))
  const time = local - offset * MINUTE + Number((parts[7] ?? '').padEnd(3, '0'))
  return Math.abs(time) <= MAX_TIME
    ? time
    : wanting('a date that a Date can hold, within the years -271821 to 275760')
}

export const readIso = (text: string, context: Context): Date | Failed => {
  const time = USUAL.test(text) ? readUsual(text) : readAny(text)
  return typeof time === 'number' ? new Date(time) : fail(context, time, text)
}

export const writeIso = (date: Date): string => {
  const year = date.getUTCFullYear()
  if (year >= 0 && year <= 9999) return date.toISOString()
  // An offset can put a date just outside the four-digit years, and the widest brings it back.
  const local = new Date(date.getTime() + (year < 0 ? 1439 : -1439) * MINUTE).toISOString()
  // Further out, RFC 3339 has no spelling, and the year takes six digits.
  if (!/^\d{4}-/.test(local)) return date.toISOString()
  return local.replace('Z', year < 0 ? '+23:59' : '-23:59')
}
