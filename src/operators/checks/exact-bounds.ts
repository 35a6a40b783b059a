import { expecting } from '../../core/failure/reason.js'
import type { Words } from '../../core/failure/rewording.js'
import { createFault } from '../../core/failure/tree.js'
import { assert } from '../../core/util/assert.js'
import { timeOf } from '../../core/util/values.js'
import type { Keeping } from '../operator.js'
import { check } from './built-in-check.js'

// Bounds on bigints and Dates. Both count in whole steps, so an exclusive bound is the inclusive one
// next to it.

export interface Side {
  readonly name: string
  readonly code: 'too_small' | 'too_big'
  readonly exclusive?: true
  /** The words before a number, and those before a date. */
  readonly wanted: string
  readonly wantedOfDate: string
}

/** Writing out a bigint takes more than linear time. */
const showBigint = (value: unknown): string | undefined =>
  typeof value === 'bigint' && BigInt.asIntN(132, value) === value ? String(value) : undefined

/** What is no Date has the time of an invalid one, which is within no bound. */
const timeIn = (value: unknown): number => timeOf(value) ?? NaN

const showDate = (value: unknown): string | undefined => {
  const time = timeIn(value)
  return Number.isFinite(time) ? new Date(time).toISOString() : undefined
}

const onBigint = (side: Side, bound: bigint, message: Words | undefined): Keeping<unknown> => {
  const { code, exclusive, wanted } = side
  // JSON has no Infinity.
  const limit = Math.max(-Number.MAX_VALUE, Math.min(Number(bound), Number.MAX_VALUE))
  const details = { expected: 'bigint', limit, ...(exclusive && { exclusive }) }
  const reason = expecting(code, `${wanted} ${bound}`, details)
  const isLower = code === 'too_small'
  const last = exclusive ? bound + BigInt(isLower ? 1 : -1) : bound
  return check(
    (value: bigint) => (isLower ? value >= last : value <= last),
    (value) => createFault(reason, value, showBigint(value)),
    message,
    isLower ? { minBigint: last } : { maxBigint: last },
  )
}

const onDate = (side: Side, bound: Date, message: Words | undefined): Keeping<unknown> => {
  const { name, code, exclusive, wantedOfDate } = side
  const limit = timeIn(bound)
  assert(Number.isFinite(limit), `${name}: pass a finite number, a bigint or a valid Date`, bound)
  const details = { expected: 'Date', limit, ...(exclusive && { exclusive }) }
  const reason = expecting(code, `a date ${wantedOfDate} ${showDate(bound)}`, details)
  const isLower = code === 'too_small'
  const last = exclusive ? limit + (isLower ? 1 : -1) : limit
  return check(
    (value: Date) => (isLower ? timeIn(value) >= last : timeIn(value) <= last),
    (value) => createFault(reason, value, showDate(value)),
    message,
    isLower ? { minTime: last } : { maxTime: last },
  )
}

export const exactBound = (side: Side, bound: bigint | Date, message?: Words): Keeping<unknown> =>
  typeof bound === 'bigint' ? onBigint(side, bound, message) : onDate(side, bound, message)
