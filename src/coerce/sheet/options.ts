import { assert } from '../../core/util/assert.js'
import { isStruct } from '../../core/util/values.js'
import type { DateOrder } from './notation/dates.js'
import type { DecimalMark } from './notation/numbers.js'
import { type Zone, zoneNamed } from './notation/time-zone.js'

/**
 * How a sheet writes its numbers, dates and empty cells. `fromTable` and `fromRow` read by these
 * options, and their encoders write by them.
 *
 * @example
 * import { fromRow, type SheetOptions } from 'fp-decode/coerce'
 * const german: SheetOptions = { decimal: ',', dates: 'DMY', timeZone: 'Europe/Berlin' }
 * fromRow(D.object({ price: D.number }), german)({ price: '1.200,50' }) // => right({ price: 1200.5 })
 */
export interface SheetOptions {
  /** The mark before the decimals. The other mark, a space or an apostrophe may separate thousands. */
  readonly decimal?: ',' | '.' | undefined
  /** The order of day, month and year. A date that starts with a year of four digits is always read. */
  readonly dates?: 'DMY' | 'MDY' | 'YMD' | undefined
  /** The zone of a time that has no offset, such as `Europe/Berlin` or `UTC`. */
  readonly timeZone?: string | undefined
  /** The texts that stand for an empty cell, such as `['NULL']`. The encoder writes the first. */
  readonly nulls?: readonly string[] | undefined
}

/** The options, once they are checked. */
export interface Notation {
  readonly mark: DecimalMark | undefined
  readonly order: DateOrder | undefined
  readonly zone: Zone | undefined
  readonly nulls: readonly string[]
}

const isAmong = (value: unknown, ...values: unknown[]): boolean =>
  value === undefined || values.includes(value)

export const notationOf = (options: SheetOptions, caller: string): Notation => {
  assert(isStruct(options), `${caller}: pass an object of options`, options)
  const { decimal, dates, timeZone, nulls = [], ...others }: SheetOptions = options
  const [other] = Object.keys(others)
  assert(!other, `${caller}: the options are decimal, dates, timeZone and nulls`, other)
  assert(isAmong(decimal, ',', '.'), `${caller}: for decimal, pass "," or "."`, decimal)
  assert(
    isAmong(dates, 'DMY', 'MDY', 'YMD'),
    `${caller}: for dates, pass "DMY", "MDY" or "YMD"`,
    dates,
  )
  const areTexts = Array.isArray(nulls) && nulls.every((text) => typeof text === 'string')
  assert(areTexts, `${caller}: for nulls, pass an array of texts`, nulls)
  const zone = timeZone === undefined ? undefined : zoneNamed(timeZone)
  const advice = `${caller}: for timeZone, pass a name such as "Europe/Berlin"`
  assert(timeZone === undefined || !!zone, advice, timeZone)
  return { mark: decimal, order: dates, zone, nulls: nulls.map((text) => text.trim()) }
}
