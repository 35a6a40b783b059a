import type { Facts } from '../core/description.js'

/** What the checks that follow a decoder ask of its value, to be built in and not filtered for. */
export type Wish = Facts

const decimalsOf = (value: number): number => {
  const [mantissa = '', exponent] = value.toExponential().split('e')
  return Math.max(0, (mantissa.split('.')[1]?.length ?? 0) - Number(exponent))
}

const greatestDivisor = (a: number, b: number): number => (b ? greatestDivisor(b, a % b) : a)

export const commonMultiple = (a: number, b: number): number => {
  const scale = 10 ** Math.max(decimalsOf(a), decimalsOf(b))
  const [x, y] = [Math.round(a * scale), Math.round(b * scale)]
  return Number.isFinite(x * y) ? ((x / greatestDivisor(x, y)) * y) / scale : a
}

const both = (
  a: number | undefined,
  b: number | undefined,
  combine: (a: number, b: number) => number,
): number | undefined => (a === undefined || b === undefined ? (a ?? b) : combine(a, b))

/** Of two patterns the inner one is built, as that is a format's, and the outer is left to filter. */
export const combine = (outer: Wish, inner: Facts = {}): Wish => ({
  ...outer,
  ...inner,
  sample: inner.pattern ? inner.sample : outer.sample,
  min: both(outer.min, inner.min, Math.max),
  max: both(outer.max, inner.max, Math.min),
  multipleOf: both(outer.multipleOf, inner.multipleOf, commonMultiple),
  minLength: both(outer.minLength, inner.minLength, Math.max),
  maxLength: both(outer.maxLength, inner.maxLength, Math.min),
})

export const asksAnything = (wish: Wish): boolean =>
  Object.values(wish).some((value) => value !== undefined)
