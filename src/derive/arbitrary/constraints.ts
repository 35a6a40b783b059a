import type { Facts } from '../../core/node/facts.js'
import { toDecimal } from '../../operators/checks/multiple.js'

/** What the checks that follow a decoder ask of its value, so that inputs can be built to pass them. */
export interface Constraints extends Facts {
  /** An input is built from one of these patterns, and filtered by the others. */
  readonly patterns?: readonly { readonly pattern: RegExp; readonly sample?: RegExp }[]
}

const decimalsOf = (value: number): number => Math.max(0, -toDecimal(value).exponent)

const greatestDivisor = (a: number, b: number): number => (b ? greatestDivisor(b, a % b) : a)

export const commonMultiple = (a: number, b: number): number => {
  const scale = 10 ** Math.max(decimalsOf(a), decimalsOf(b))
  const [x, y] = [Math.round(a * scale), Math.round(b * scale)]
  return Number.isFinite(x * y) ? ((x / greatestDivisor(x, y)) * y) / scale : a
}

const both = <A>(a: A | undefined, b: A | undefined, combine: (a: A, b: A) => A): A | undefined =>
  a === undefined || b === undefined ? (a ?? b) : combine(a, b)

const longer = (a: string, b: string): string => (a.length > b.length ? a : b)

export const combine = (outer: Constraints, inner: Facts = {}): Constraints => ({
  ...outer,
  ...inner,
  patterns: inner.pattern
    ? [{ pattern: inner.pattern, sample: inner.sample }, ...(outer.patterns ?? [])]
    : outer.patterns,
  min: both(outer.min, inner.min, Math.max),
  max: both(outer.max, inner.max, Math.min),
  minBigint: both(outer.minBigint, inner.minBigint, (a, b) => (a > b ? a : b)),
  maxBigint: both(outer.maxBigint, inner.maxBigint, (a, b) => (a < b ? a : b)),
  minTime: both(outer.minTime, inner.minTime, Math.max),
  maxTime: both(outer.maxTime, inner.maxTime, Math.min),
  prefix: both(outer.prefix, inner.prefix, longer),
  suffix: both(outer.suffix, inner.suffix, longer),
  multipleOf: both(outer.multipleOf, inner.multipleOf, commonMultiple),
  minLength: both(outer.minLength, inner.minLength, Math.max),
  maxLength: both(outer.maxLength, inner.maxLength, Math.min),
  minKeys: both(outer.minKeys, inner.minKeys, Math.max),
  maxKeys: both(outer.maxKeys, inner.maxKeys, Math.min),
})

export const isConstrained = (constraints: Constraints): boolean =>
  Object.values(constraints).some((value) => value !== undefined)
