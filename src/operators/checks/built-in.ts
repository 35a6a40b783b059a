import type { Check } from '../../core/description.js'
import { matching } from '../../decoders/regex.js'
import { because, checkNode } from '../../decoders/steps/check.js'
import type { Issue } from '../../error/issue.js'
import { expecting } from '../../failure/reason.js'
import { createFault } from '../../failure/tree.js'
import { assert, assertCount } from '../../util/assert.js'
import { type Keeping, operator } from '../operator.js'
import { isMultiple } from './multiple.js'

type Sized = string | readonly unknown[]

const check = (parts: Pick<Check, 'test' | 'refuse' | 'facts'>): Keeping<unknown> =>
  operator((inner) => checkNode({ ...parts, kind: 'check', inner, isPure: true }))

const bounded = (
  name: string,
  code: Issue['code'],
  wanted: string,
  limit: number,
  details?: Pick<Issue, 'exclusive'>,
): Check['refuse'] => {
  assert(Number.isFinite(limit), `${name}: pass a finite number`, limit)
  return because(expecting(code, `${wanted} ${limit}`, { expected: 'number', limit, ...details }))
}

/**
 * Accepts numbers from the bound up.
 *
 * @example
 * pipe(D.number, D.min(0))(-1) // => left('expected at least 0, got -1')
 */
export const min = (bound: number): Keeping<number> =>
  check({
    test: (value: number) => value >= bound,
    refuse: bounded('min', 'too_small', 'at least', bound),
    facts: { min: bound },
  })

/**
 * Accepts numbers up to the bound.
 *
 * @example
 * pipe(D.number, D.max(9))(10) // => left('expected at most 9, got 10')
 */
export const max = (bound: number): Keeping<number> =>
  check({
    test: (value: number) => value <= bound,
    refuse: bounded('max', 'too_big', 'at most', bound),
    facts: { max: bound },
  })

/**
 * Accepts numbers above the bound.
 *
 * @example
 * pipe(D.number, D.greaterThan(0))(0) // => left('expected more than 0, got 0')
 */
export const greaterThan = (bound: number): Keeping<number> =>
  check({
    test: (value: number) => value > bound,
    refuse: bounded('greaterThan', 'too_small', 'more than', bound, { exclusive: true }),
    facts: { min: bound, isExclusive: true },
  })

/**
 * Accepts numbers below the bound.
 *
 * @example
 * pipe(D.number, D.lessThan(1))(1) // => left('expected less than 1, got 1')
 */
export const lessThan = (bound: number): Keeping<number> =>
  check({
    test: (value: number) => value < bound,
    refuse: bounded('lessThan', 'too_big', 'less than', bound, { exclusive: true }),
    facts: { max: bound, isExclusive: true },
  })

/**
 * Accepts multiples of the step, as the numbers are written in decimal.
 *
 * @example
 * pipe(D.number, D.multipleOf(0.1))(0.3) // => right(0.3)
 * pipe(D.number, D.multipleOf(0.1))(0.35) // => left('expected a multiple of 0.1, got 0.35')
 */
export const multipleOf = (step: number): Keeping<number> => {
  assert(step > 0, 'multipleOf: pass a number above 0', step)
  return check({
    test: (value: number) => isMultiple(value, step),
    refuse: bounded('multipleOf', 'multiple_of', 'a multiple of', step),
    facts: { multipleOf: step },
  })
}

const codePoints = (text: string): number => {
  let count = 0
  for (let index = 0; index < text.length; count++)
    index += text.codePointAt(index)! > 0xffff ? 2 : 1
  return count
}

const wrongLength = (code: Issue['code'], wanted: string, limit: number): Check['refuse'] => {
  const count = (unit: string): string => `${wanted} ${limit} ${unit}${limit === 1 ? '' : 's'}`
  const ofText = expecting(code, count('character'), { expected: 'string', limit })
  const ofArray = expecting(code, count('item'), { expected: 'array', limit })
  return (value: Sized) =>
    typeof value === 'string' ? createFault(ofText, value) : createFault(ofArray, value.length)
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
  return check({
    test: (value: Sized) =>
      value.length >= length &&
      (typeof value !== 'string' || value.length >= 2 * length || codePoints(value) >= length),
    refuse: wrongLength('too_small', 'at least', length),
    facts: { minLength: length },
  })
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
  return check({
    test: (value: Sized) =>
      value.length <= length ||
      (typeof value === 'string' && value.length <= 2 * length && codePoints(value) <= length),
    refuse: wrongLength('too_big', 'at most', length),
    facts: { maxLength: length },
  })
}

/**
 * Accepts a string that the regular expression matches.
 *
 * @example
 * pipe(D.string, D.pattern(/^#/))('fff') // => left('expected a string matching /^#/, got "fff"')
 */
export const pattern = (expression: RegExp): Keeping<string> => check(matching(expression))
