import type { Check, Range } from '../../core/description.js'
import type { Facts } from '../../core/facts.js'
import { matching } from '../../decoders/regex.js'
import { checkNode } from '../../decoders/steps/check.js'
import type { Issue } from '../../error/issue.js'
import { expecting, type Reason } from '../../failure/reason.js'
import { createFault } from '../../failure/tree.js'
import { assert, assertCount } from '../../util/assert.js'
import { type Keeping, operator } from '../operator.js'
import { isMultipleOf } from './multiple.js'

type Sized = string | readonly unknown[]

const check = (
  test: Check['test'],
  refuse: Check['refuse'],
  facts: Facts,
  range?: Range,
): Keeping<unknown> =>
  operator((inner) => checkNode({ kind: 'check', inner, test, refuse, facts, range, isPure: true }))

/** The words wait for a value that fails, since most checks never see one. */
const bounded = (
  name: string,
  code: Issue['code'],
  wanted: string,
  limit: number,
  exclusive?: true,
): Check['refuse'] => {
  assert(Number.isFinite(limit), `${name}: pass a finite number`, limit)
  let reason: Reason | undefined
  return (value) => {
    reason ??= expecting(code, `${wanted} ${limit}`, {
      expected: 'number',
      limit,
      ...(exclusive && { exclusive }),
    })
    return createFault(reason, value)
  }
}

const from = (of: Range['of'], min: number): Range => ({ of, min, max: Infinity })
const upTo = (of: Range['of'], max: number): Range => ({ of, min: -Infinity, max })

/** A distance that is sure to lead from a number to another one. */
const gapAt = (bound: number): number => Math.abs(bound) * Number.EPSILON + Number.MIN_VALUE

/**
 * Accepts numbers from the bound up.
 *
 * @example
 * pipe(D.number, D.min(0))(-1) // => left('expected at least 0, got -1')
 */
export const min = (bound: number): Keeping<number> =>
  check(
    (value: number) => value >= bound,
    bounded('min', 'too_small', 'at least', bound),
    { min: bound },
    from('value', bound),
  )

/**
 * Accepts numbers up to the bound.
 *
 * @example
 * pipe(D.number, D.max(9))(10) // => left('expected at most 9, got 10')
 */
export const max = (bound: number): Keeping<number> =>
  check(
    (value: number) => value <= bound,
    bounded('max', 'too_big', 'at most', bound),
    { max: bound },
    upTo('value', bound),
  )

/**
 * Accepts numbers above the bound.
 *
 * @example
 * pipe(D.number, D.greaterThan(0))(0) // => left('expected more than 0, got 0')
 */
export const greaterThan = (bound: number): Keeping<number> =>
  check(
    (value: number) => value > bound,
    bounded('greaterThan', 'too_small', 'more than', bound, true),
    { min: bound, isExclusive: true },
    from('value', bound + gapAt(bound)),
  )

/**
 * Accepts numbers below the bound.
 *
 * @example
 * pipe(D.number, D.lessThan(1))(1) // => left('expected less than 1, got 1')
 */
export const lessThan = (bound: number): Keeping<number> =>
  check(
    (value: number) => value < bound,
    bounded('lessThan', 'too_big', 'less than', bound, true),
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
export const multipleOf = (step: number): Keeping<number> => {
  assert(step > 0, 'multipleOf: pass a number above 0', step)
  return check(isMultipleOf(step), bounded('multipleOf', 'multiple_of', 'a multiple of', step), {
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
export const minLength = (length: number): Keeping<string | readonly unknown[]> => {
  assertCount(length, 'minLength')
  return check(
    (value: Sized) =>
      value.length >= length &&
      (typeof value !== 'string' || value.length >= 2 * length || codePoints(value) >= length),
    wrongLength('too_small', 'at least', length),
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
export const maxLength = (length: number): Keeping<string | readonly unknown[]> => {
  assertCount(length, 'maxLength')
  return check(
    (value: Sized) =>
      value.length <= length ||
      (typeof value === 'string' && value.length <= 2 * length && codePoints(value) <= length),
    wrongLength('too_big', 'at most', length),
    { maxLength: length },
    upTo('length', length),
  )
}

/**
 * Accepts a string that the regular expression matches.
 *
 * @example
 * pipe(D.string, D.pattern(/^#/))('fff') // => left('expected a string matching /^#/, got "fff"')
 */
export const pattern = (expression: RegExp): Keeping<string> => {
  const { test, refuse, facts } = matching(expression)
  return check(test, refuse, facts!)
}
