import type { Issue } from '../../core/error/issue.js'
import { expecting, type Reason } from '../../core/failure/reason.js'
import type { Words } from '../../core/failure/rewording.js'
import { createFault } from '../../core/failure/tree.js'
import type { Check } from '../../core/node/description.js'
import { assert, assertCount } from '../../core/util/assert.js'
import type { Keeping } from '../operator.js'
import { check, type CheckOf, from, upTo } from './built-in-check.js'
import { exactBound, type Side } from './exact-bounds.js'
import { isMultipleOf } from './multiple.js'

type Sized = string | readonly unknown[]

/** The last signature is the one that `[1, 2].map(min)` goes by. */
type BoundCheck = {
  (bound: number, message?: Words): Keeping<number>
  (bound: bigint, message?: Words): Keeping<bigint>
  (bound: Date, message?: Words): Keeping<Date>
  (bound: number): Keeping<number>
}

type Bound = number | bigint | Date

const AT_LEAST: Side = {
  name: 'min',
  code: 'too_small',
  wanted: 'at least',
  wantedOfDate: 'no earlier than',
}
const AT_MOST: Side = {
  name: 'max',
  code: 'too_big',
  wanted: 'at most',
  wantedOfDate: 'no later than',
}
const ABOVE: Side = {
  name: 'greaterThan',
  code: 'too_small',
  exclusive: true,
  wanted: 'more than',
  wantedOfDate: 'after',
}
const BELOW: Side = {
  name: 'lessThan',
  code: 'too_big',
  exclusive: true,
  wanted: 'less than',
  wantedOfDate: 'before',
}

const STEP = { name: 'multipleOf', code: 'multiple_of', wanted: 'a multiple of' } as const

/** The words wait for a value that fails, since most checks never see one. */
const bounded = (side: Side | typeof STEP, limit: number): Check['refuse'] => {
  const { name, code, wanted } = side
  assert(Number.isFinite(limit), `${name}: pass a finite number`, limit)
  let reason: Reason | undefined
  return (value) => {
    reason ??= expecting(code, `${wanted} ${limit}`, {
      expected: 'number',
      limit,
      ...('exclusive' in side && { exclusive: true }),
    })
    return createFault(reason, value)
  }
}

/** A distance that is sure to lead from a number to another one. */
const gapAt = (bound: number): number => Math.abs(bound) * Number.EPSILON + Number.MIN_VALUE

/**
 * Accepts numbers, bigints or Dates from the bound up. Like every built-in check, it takes a message
 * for itself alone: a text, or a function of the issue.
 *
 * @example
 * pipe(D.number, D.min(0))(-1) // => left('expected at least 0, got -1')
 * pipe(D.int, D.min(18, 'Adults only'))(3) // => left('Adults only')
 * pipe(D.dateFromIso, D.min(new Date('2025-01-01'))).is('2024-12-31') // => false
 */
export const min: BoundCheck = (bound: Bound, message?: Words) =>
  typeof bound !== 'number'
    ? exactBound(AT_LEAST, bound, message)
    : check(
        (value: number) => value >= bound,
        bounded(AT_LEAST, bound),
        message,
        { min: bound },
        from('value', bound),
      )

/**
 * Accepts numbers, bigints or Dates up to the bound.
 *
 * @example
 * pipe(D.number, D.max(9))(10) // => left('expected at most 9, got 10')
 */
export const max: BoundCheck = (bound: Bound, message?: Words) =>
  typeof bound !== 'number'
    ? exactBound(AT_MOST, bound, message)
    : check(
        (value: number) => value <= bound,
        bounded(AT_MOST, bound),
        message,
        { max: bound },
        upTo('value', bound),
      )

/**
 * Accepts numbers, bigints or Dates above the bound.
 *
 * @example
 * pipe(D.number, D.greaterThan(0))(0) // => left('expected more than 0, got 0')
 */
export const greaterThan: BoundCheck = (bound: Bound, message?: Words) =>
  typeof bound !== 'number'
    ? exactBound(ABOVE, bound, message)
    : check(
        (value: number) => value > bound,
        bounded(ABOVE, bound),
        message,
        { min: bound, isExclusive: true },
        from('value', bound + gapAt(bound)),
      )

/**
 * Accepts numbers, bigints or Dates below the bound.
 *
 * @example
 * pipe(D.number, D.lessThan(1))(1) // => left('expected less than 1, got 1')
 */
export const lessThan: BoundCheck = (bound: Bound, message?: Words) =>
  typeof bound !== 'number'
    ? exactBound(BELOW, bound, message)
    : check(
        (value: number) => value < bound,
        bounded(BELOW, bound),
        message,
        { max: bound, isExclusive: true },
        upTo('value', bound - gapAt(bound)),
      )

/**
 * Accepts multiples of the step, as the numbers are written in decimal.
 *
 * @example
 * pipe(D.number, D.multipleOf(0.1))(0.3) // => right(0.3)
 * pipe(D.number, D.multipleOf(0.1))(0.35) // => left('expected a multiple of 0.1, got 0.35')
 */
export const multipleOf: CheckOf<number, number> = (step: number, message?: Words) => {
  assert(step > 0, 'multipleOf: pass a number above 0', step)
  return check(isMultipleOf(step), bounded(STEP, step), message, {
    multipleOf: step,
  })
}

const codePoints = (text: string): number => {
  let count = 0
  for (let index = 0; index < text.length; count++)
    index += text.codePointAt(index)! > 0xffff ? 2 : 1
  return count
}

const wrongLength = (code: Issue['code'], wanted: string, limit: number): Check['refuse'] => {
  const reasonFor = (expected: string, unit: string): Reason =>
    expecting(code, `${wanted} ${limit} ${unit}${limit === 1 ? '' : 's'}`, { expected, limit })
  let ofText: Reason | undefined
  let ofArray: Reason | undefined
  return (value: Sized) =>
    typeof value === 'string'
      ? createFault((ofText ??= reasonFor('string', 'character')), value)
      : createFault((ofArray ??= reasonFor('array', 'item')), value.length)
}

// A code point takes one or two units of `length`, so most strings need no counting.

/**
 * Accepts a string of at least this many code points, or an array of at least this many items.
 *
 * @example
 * pipe(D.string, D.minLength(3))('ab') // => left('expected at least 3 characters, got "ab"')
 * pipe(D.array(D.int), D.minLength(1))([]) // => left('expected at least 1 item, got 0')
 */
export const minLength: CheckOf<number, string | readonly unknown[]> = (
  length: number,
  message?: Words,
) => {
  assertCount(length, 'minLength')
  return check(
    (value: Sized) =>
      value.length >= length &&
      (typeof value !== 'string' || value.length >= 2 * length || codePoints(value) >= length),
    wrongLength('too_small', 'at least', length),
    message,
    { minLength: length },
    from('length', 2 * length - 1),
  )
}

/**
 * Accepts a string of at most this many code points, or an array of at most this many items.
 *
 * @example
 * pipe(D.string, D.maxLength(1))('😀') // => right('😀')
 * pipe(D.string, D.maxLength(1))('ab') // => left('expected at most 1 character, got "ab"')
 */
export const maxLength: CheckOf<number, string | readonly unknown[]> = (
  length: number,
  message?: Words,
) => {
  assertCount(length, 'maxLength')
  return check(
    (value: Sized) =>
      value.length <= length ||
      (typeof value === 'string' && value.length <= 2 * length && codePoints(value) <= length),
    wrongLength('too_big', 'at most', length),
    message,
    { maxLength: length },
    upTo('length', length),
  )
}
