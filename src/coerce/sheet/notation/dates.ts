import type { Reason } from '../../../core/failure/reason.js'
import { dateFromIso } from '../../../formats/dates/dates.js'
import { writeIso } from '../../../formats/dates/iso-date.js'
import { expectingFormat } from '../../../formats/format.js'
import { majority } from './majority.js'
import type { Zone } from './time-zone.js'

// Dates as a sheet shows them. They are put into ISO's order here, and `dateFromIso` then checks them.

export type DateOrder = 'DMY' | 'MDY' | 'YMD'

/** Three numbers, and what comes after them. */
const DAY = /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{1,4})\.?(?:(?:,? {1,2}|T)(.{4,40}))?$/i

/** Hours, minutes, seconds, the A or P of a 12-hour clock, and an offset. */
const TIME =
  /^(\d\d?):(\d\d)(:\d\d(?:[.,]\d{1,9})?)?(?:\s?([ap])\.?m\.?)?\s?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i

/** A spreadsheet keeps a date as a count of days, and shows that where the cell has lost its format. */
const SERIAL = /^\s*\d{5}(?:[.,]\d\d*)?\s*$/

export const SERIAL_DATE: Reason = /* @__PURE__ */ expectingFormat(
  'serial-date',
  "a date, and not a spreadsheet's serial number for one (format the column as dates)",
)

const UNSETTLED = /* @__PURE__ */ expectingFormat(
  'date-order',
  "a date whose day and month can be told apart (set the option dates to 'DMY' or 'MDY')",
)

const SHORT_YEAR = /* @__PURE__ */ expectingFormat(
  'date-order',
  'a date with a year of four digits',
)

const NO_ZONE = /* @__PURE__ */ expectingFormat(
  'time-zone',
  "a time with its offset (or set the option timeZone, such as 'Europe/Berlin' or 'UTC')",
)

const EXAMPLES: Readonly<Record<DateOrder, string>> = {
  DMY: '31/12/2024',
  MDY: '12/31/2024',
  YMD: '2024/12/31',
}

const wrongOrder = (order: DateOrder): Reason =>
  expectingFormat(
    'date-order',
    `a date such as ${EXAMPLES[order]}, as this column is read with the option dates: '${order}'`,
  )

/** No month is above 12, so `31/12/2024` shows its order, and `01/02/2024` doesn't. */
const orderShownBy = (text: string): DateOrder | undefined => {
  const [, first = '', , second, year = ''] = DAY.exec(text.trim()) ?? []
  if (first.length > 2 || year.length !== 4) return undefined
  const [isDayFirst, isDaySecond] = [Number(first) > 12, Number(second) > 12]
  return isDayFirst === isDaySecond ? undefined : isDayFirst ? 'DMY' : 'MDY'
}

/** The order that a column's texts settle. A text in the other one is then refused. */
export const orderAmong = (texts: Iterable<string>): DateOrder | undefined =>
  majority(texts, orderShownBy)

const twoDigits = (number: string | number): string => String(number).padStart(2, '0')

const isoDay = (year: string, month: string, day: string): string =>
  `${year}-${twoDigits(month)}-${twoDigits(day)}`

const readDay = (
  [text = '', first = '', , second = '', third = '']: string[],
  orderOf: () => DateOrder | undefined,
): string | Reason => {
  if (first.length === 4) return isoDay(first, second, third)
  if (third.length !== 4) return SHORT_YEAR
  const order = orderOf() ?? orderShownBy(text)
  if (!order) return Number(first) === Number(second) ? isoDay(third, first, second) : UNSETTLED
  if (order === 'YMD' || (orderShownBy(text) ?? order) !== order) return wrongOrder(order)
  return order === 'DMY' ? isoDay(third, second, first) : isoDay(third, first, second)
}

/** The time as ISO writes it, and its offset if it has one. */
const readTime = (text: string): { time: string; offset: string | undefined } | undefined => {
  const [found, hours, minutes, seconds = '', half, offset] = TIME.exec(text) ?? []
  if (!found || (half && Number(hours) > 12)) return undefined
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  return { time: `${twoDigits(hour)}:${minutes}${seconds}`, offset: offset?.replace(/UTC/i, 'Z') }
}

/** `clock` is an ISO date and time with no offset. */
const inZone = (clock: string, zone: Zone): string | Reason => {
  const asUtc = dateFromIso(`${clock}Z`)
  // No such time exists in any zone, and `dateFromIso` will say why.
  if (asUtc._tag === 'Left') return `${clock}Z`
  const [instant, other] = zone.instantsAt(asUtc.right.getTime())
  if (instant === undefined) {
    return expectingFormat(
      'skipped-time',
      `a time that exists in ${zone.name}, whose clocks skip this one`,
    )
  }
  return other === undefined
    ? new Date(instant).toISOString()
    : expectingFormat(
        'time-zone',
        `a time with its offset, as the clocks in ${zone.name} show this one twice`,
      )
}

/**
 * The ISO text for a date, or why there is none. A text that is no date in numbers is given as it is, for
 * its decoder to read or refuse. `orderOf` is asked only if the order matters.
 */
export const readDate = (
  text: string,
  orderOf: () => DateOrder | undefined,
  zone: Zone | undefined,
): string | Reason => {
  const parts = DAY.exec(text.trim())
  if (!parts) return SERIAL.test(text) ? SERIAL_DATE : text
  const day = readDay(parts, orderOf)
  if (typeof day !== 'string' || parts[5] === undefined) return day
  const clock = readTime(parts[5])
  if (!clock) return `${day}T${parts[5]}`
  if (clock.offset) return `${day}T${clock.time}${clock.offset}`
  return zone ? inZone(`${day}T${clock.time}`, zone) : NO_ZONE
}

/** Writes the `2024-12-31` at the start of a text in another order. */
export const writeDay = (iso: string, order: DateOrder | undefined): string =>
  order === 'DMY' || order === 'MDY'
    ? iso.replace(/^(\d{4})-(\d\d)-(\d\d)/, order === 'DMY' ? '$3/$2/$1' : '$2/$3/$1')
    : iso

/** Midnight UTC is written as a date alone. A time is written in the zone, unless that shows it twice. */
export const writeDate = (
  date: Date,
  order: DateOrder | undefined,
  zone: Zone | undefined,
): string => {
  const [iso, year] = [writeIso(date), date.getUTCFullYear()]
  if (year < 1 || year > 9998) return iso
  if (iso.endsWith('T00:00:00.000Z')) return writeDay(iso.slice(0, 10), order)
  const clock = zone?.clockAt(date.getTime())
  const isLocal = clock !== undefined && zone?.instantsAt(clock).length === 1
  const text = isLocal ? new Date(clock).toISOString().replace('Z', '') : iso
  return writeDay(text.replace('T', ' ').replace('.000', ''), order)
}
