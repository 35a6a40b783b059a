import * as fc from 'fast-check'
import { MAX_TIME } from '../../formats/dates/iso-date.js'
import { commonMultiple, type Constraints } from './constraints.js'

/** Generates inputs. It is undefined where there are none. */
export type Inputs = fc.Arbitrary<unknown> | undefined

export const oneOf = (choices: readonly Inputs[]): Inputs => {
  const possible = choices.filter((choice) => choice !== undefined)
  // A value may shrink to the first choice, so the simplest go first.
  return possible.length > 1 ? fc.oneof({ withCrossShrink: true }, ...possible) : possible[0]
}

const doubles = (min: number, max: number): Inputs =>
  min <= max ? fc.double({ min: min + 0, max: max + 0, noNaN: true }) : undefined

export const numbers = (constraints: Constraints): Inputs => {
  const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE, multipleOf, isInteger } = constraints
  const step = isInteger ? commonMultiple(1, multipleOf ?? 1) : multipleOf
  // Dividing and multiplying in binary leaves noise after 15 digits, which would spoil a decimal.
  const tidy = (value: number): number =>
    Number.isInteger(value) ? value : Number(value.toPrecision(15))
  const multiples = (size: number, limit: number): Inputs => {
    const first = Math.max(Math.ceil(tidy(min / size)), -limit) + 0
    const last = Math.min(Math.floor(tidy(max / size)), limit) + 0
    return first <= last
      ? fc.integer({ min: first, max: last }).map((count) => tidy(count * size))
      : undefined
  }
  // Nearly all doubles are huge or tiny, so everyday numbers get a share of their own.
  if (step === undefined)
    return oneOf([multiples(1, 1000), multiples(0.01, 1e6), doubles(min, max)])
  const isBeyondCounting =
    min / step > Number.MAX_SAFE_INTEGER || max / step < Number.MIN_SAFE_INTEGER
  return isBeyondCounting
    ? doubles(min, max)
    : oneOf([multiples(step, 1000), multiples(step, Number.MAX_SAFE_INTEGER)])
}

const bigints = ({ minBigint, maxBigint }: Constraints): Inputs => {
  const span = 2n ** 255n
  const min = minBigint ?? (maxBigint !== undefined && maxBigint < 0n ? maxBigint : 0n) - span
  const max = maxBigint ?? (min > 0n ? min : 0n) + span
  return min <= max ? fc.bigInt({ min, max }) : undefined
}

const dates = ({ minTime = -MAX_TIME, maxTime = MAX_TIME }: Constraints): Inputs =>
  minTime <= maxTime
    ? fc.date({ min: new Date(minTime), max: new Date(maxTime), noInvalidDate: true })
    : undefined

export const anything = (constraints: Constraints): Inputs => {
  switch (constraints.native) {
    case 'bigint':
      return bigints(constraints)
    case 'date':
      return dates(constraints)
    case 'text or bytes':
      return fc.json({ maxDepth: 2 })
    case undefined:
      return fc.jsonValue({ maxDepth: 2 })
  }
}
