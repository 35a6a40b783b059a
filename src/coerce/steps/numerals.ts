import { fail, isFailed } from '../../core/failure/signal.js'
import type { Context, Parsing } from '../../core/node/description.js'
import { expectingFormat } from '../../formats/format.js'
import type { Source } from '../source.js'

// A number input sends what was typed, and takes `5.0` and `1e3` for whole numbers.

const NUMERAL = /^([+-]?)(?=\.?\d)(\d{0,99})(?:\.(\d{0,99}))?(?:[eE]([+-]?\d\d?))?$/

/** In much of the world, `1.000` is a thousand. */
const GROUPED = /^[+-]?[1-9]\d{0,2}\.\d{3}$/

const MAY_BE_THOUSANDS = /* @__PURE__ */ expectingFormat(
  'integer',
  'a whole number in decimal digits with no point, which could mark either decimals or thousands',
)

const MAY_BE_ROUNDED = /* @__PURE__ */ expectingFormat(
  'integer',
  'a whole number in decimal digits with no exponent, which a spreadsheet writes when it has dropped digits',
)

/** It moves the point in the text, since `Number` would round 1.00000000000000001 to a whole. */
const inDigits = ([, sign, whole, fraction = '', exponent = '0']: string[]): string | undefined => {
  const point = Math.max(whole!.length + Number(exponent), 0)
  const digits = (whole + fraction).padEnd(point, '0')
  return /[1-9]/.test(digits.slice(point)) ? undefined : `${sign}0${digits.slice(0, point)}`
}

/** Extends a reader of decimal digits to the other ways of writing a whole number. */
export const inAnyNotation =
  (readDigits: Parsing['to'], { mayRound }: Source): Parsing['to'] =>
  (text: string, context: Context) => {
    const value = readDigits(text, context)
    const numeral = isFailed(value) && NUMERAL.exec(text.trim())
    if (!numeral) return value
    if (GROUPED.test(numeral[0])) return fail(context, MAY_BE_THOUSANDS, text)
    if (mayRound && numeral[4]) return fail(context, MAY_BE_ROUNDED, text)
    const whole = readDigits(inDigits(numeral) ?? text, context)
    // The issue has to quote the text that was sent.
    return isFailed(whole) ? readDigits(text, context) : whole
  }
