import { createFault } from '../../core/failure/tree.js'
import type { Decoder } from '../../core/node/types.js'
import { string } from '../../decoders/primitives.js'
import { checking, expectingFormat, type Hint } from '../format.js'
import { forLongText } from '../long-text.js'
import { endsInYear } from './iso-date.js'

// Dates, times and durations that stay text. They are RFC 3339's, and so are JSON Schema's formats.

export const DATE =
  /\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29/
const SEPARATOR = /[Tt]/
const TIME =
  /(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)/

// Between its first unit and its last, a duration leaves none out.
const DURATION =
  /P(?:\d+W|(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?|T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))/

const MINUTES_A_DAY = 1440

const minutesIn = (clock: string): number =>
  Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5))

/** A leap second comes in the last minute of the day in UTC. `time` has matched `TIME`. */
const secondExists = (time: string): boolean => {
  if (time[6] !== '6') return true
  const sign = time[time.length - 6] === '-' ? -1 : 1
  const offset = /[Zz]/.test(time) ? 0 : sign * minutesIn(time.slice(-5))
  return (minutesIn(time) - offset + 1) % MINUTES_A_DAY === 0
}

const inSequence = (
  format: string,
  wanted: string,
  parts: readonly RegExp[],
  exists: (text: string) => boolean = () => true,
): Decoder<string, string> => {
  const pattern = new RegExp(`^${parts.map(({ source }) => `(?:${source})`).join('')}$`)
  const ofAnyLength = forLongText(pattern)
  const test = (text: string): boolean => ofAnyLength.test(text) && exists(text)
  const hintAt = (text: string): Hint | undefined => {
    if (test(`${text}Z`)) return 'time-zone'
    return parts.includes(DATE) && endsInYear(text) ? 'date-order' : undefined
  }
  const refuse = (text: string) => createFault(expectingFormat(format, wanted, hintAt(text)), text)
  return checking(string, { test, refuse, facts: { format, pattern } })
}

/**
 * Accepts a date that exists, as RFC 3339 writes it, and gives the text.
 *
 * @example
 * D.isoDate('2024-02-29') // => right('2024-02-29')
 * D.isoDate('2025-02-29') // => left('expected a date that exists, as YYYY-MM-DD, got "2025-02-29"')
 */
export const isoDate: Decoder<string, string> = /* @__PURE__ */ inSequence(
  'date',
  'a date that exists, as YYYY-MM-DD',
  [DATE],
)

/**
 * Accepts a time with its seconds and its offset, as RFC 3339 writes it, and gives the text.
 *
 * @example
 * D.isoTime('09:30:00+01:00') // => right('09:30:00+01:00')
 * D.isoTime('09:30') // => left('expected a time with seconds and an offset, such as 09:30:00Z, got "09:30"')
 */
export const isoTime: Decoder<string, string> = /* @__PURE__ */ inSequence(
  'time',
  'a time with seconds and an offset, such as 09:30:00Z',
  [TIME],
  secondExists,
)

/**
 * Accepts a date and a time with its offset, as RFC 3339 writes them, and gives the text.
 *
 * @example
 * D.isoDateTime('2025-01-31T09:30:00.123456Z') // => right('2025-01-31T09:30:00.123456Z')
 * D.isoDateTime.is('2025-01-31T09:30:00') // => false
 */
export const isoDateTime: Decoder<string, string> = /* @__PURE__ */ inSequence(
  'date-time',
  'a date and a time with an offset, such as 2025-01-31T09:30:00Z',
  [DATE, SEPARATOR, TIME],
  (text) => secondExists(text.slice('YYYY-MM-DDT'.length)),
)

/**
 * Accepts a duration as RFC 3339 writes it, and gives the text.
 *
 * @example
 * D.isoDuration('P1DT12H') // => right('P1DT12H')
 * D.isoDuration.is('PT0.5S') // => false
 */
export const isoDuration: Decoder<string, string> = /* @__PURE__ */ inSequence(
  'duration',
  'a duration in whole units with none skipped, such as P2W or P1DT1H0M30S',
  [DURATION],
)
