import { fail, isFailed } from '../../core/failure/signal.js'
import type { Context } from '../../core/node/description.js'
import { expectingFormat } from '../../formats/format.js'
import type { Source } from '../source.js'
import type { Coercion } from './before.js'

// A number input sends what was typed, and takes `5.0` and `1e3` for whole numbers. `int` has to read
// those, and so does `decimal`, which has no exponent of its own.

const NUMERAL = /^([+-]?)(?=\.?\d)(\d{0,99})(?:\.(\d{0,99}))?(?:[eE]([+-]?\d\d?))?$/

/** In much of the world, `1.000` is a thousand. */
const GROUPED = /^[+-]?[1-9]\d{0,2}\.\d{3}$/

const MAY_BE_THOUSANDS = /* @__PURE__ */ expectingFormat(
  'integer',
  'a whole number in decimal digits with no point, which could mark either decimals or thousands',
  'no-separators',
)

const MAY_BE_ROUNDED = /* @__PURE__ */ expectingFormat(
  'integer',
  'a whole number in decimal digits with no exponent, which a spreadsheet writes when it has dropped digits',
)

/** Gives `1500` for `1.5e3`. It moves the point in the text, since `Number` would round. */
const withoutExponent = ([, sign, whole = '', fraction = '', exponent = '0']: string[]): string => {
  const point = whole.length + Number(exponent)
  const digits = ('0'.repeat(Math.max(-point, 0)) + whole + fraction).padEnd(point, '0')
  const [before, after] = [digits.slice(0, Math.max(point, 0)), digits.slice(Math.max(point, 0))]
  return `${sign}${before.replace(/^0+/, '') || '0'}${after && `.${after}`}`
}

/** Extends a coercion of decimal digits to the other ways of writing a whole number. */
export const inAnyNotation =
  (readDigits: Coercion, { mayRound }: Source): Coercion =>
  (text: string, context: Context) => {
    const value = readDigits(text, context)
    const numeral = isFailed(value) && NUMERAL.exec(text.trim())
    if (!numeral) return value
    if (GROUPED.test(numeral[0])) return fail(context, MAY_BE_THOUSANDS, text)
    if (mayRound && numeral[4]) return fail(context, MAY_BE_ROUNDED, text)
    const whole = readDigits(withoutExponent(numeral).replace(/\.0+$/, ''), context)
    // The issue has to quote the text that was sent.
    return isFailed(whole) ? readDigits(text, context) : whole
  }

/** The coercion for `decimal`. It leaves a spreadsheet's `1.23457E+11` to be refused, as digits are lost. */
export const decimalCoercion =
  ({ mayRound }: Source): Coercion =>
  (input) => {
    if (typeof input !== 'string') return input
    const numeral = NUMERAL.exec(input.trim())
    const isExact = numeral?.[4] && (!mayRound || numeral[4].startsWith('-'))
    return isExact ? withoutExponent(numeral) : input.trim()
  }
