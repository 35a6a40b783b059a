import { expecting, expectingKind, type Reason } from '../core/failure/reason.js'
import { fail, type Failed } from '../core/failure/signal.js'
import { createFault } from '../core/failure/tree.js'
import type { Context } from '../core/node/description.js'
import type { Decoder, ExactDecoder } from '../core/node/types.js'
import { number, string, unknown } from '../decoders/primitives.js'
import { because } from '../decoders/steps/check.js'
import { checking, expectingFormat, type Hint, parsing } from './format.js'
import { forLongText } from './long-text.js'

const MAX_SAFE = 9_007_199_254_740_991

/** Reading a bigint takes more than linear time, so its length has a limit. */
const MAX_BIGINT_LENGTH = 10_000

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?\s*$/
/** XML Schema's `decimal`. It has no exponent, so a short text is never a huge number. */
const PLAIN_DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/
const WHOLE = /^\s*[+-]?\d+\s*$/

const DECIMAL_OF_ANY_LENGTH = /* @__PURE__ */ forLongText(DECIMAL)
const PLAIN_DECIMAL_OF_ANY_LENGTH = /* @__PURE__ */ forLongText(PLAIN_DECIMAL)
const WHOLE_OF_ANY_LENGTH = /* @__PURE__ */ forLongText(WHOLE)

const FRACTION = /* @__PURE__ */ expectingFormat('integer', 'an integer')

const TOO_LONG: Reason = /* @__PURE__ */ expecting('too_big', 'at most 10000 characters', {
  expected: 'string',
  limit: MAX_BIGINT_LENGTH,
})

const unsafe = (value: number): Reason =>
  expecting(value < 0 ? 'too_small' : 'too_big', `a safe integer (within ±${MAX_SAFE})`, {
    expected: 'integer',
    limit: Math.sign(value) * MAX_SAFE,
  })

const remarkOn = (text: string): string => {
  if (text.trim() === '') return ', not blank text'
  if (text.includes(',')) return ' with no comma, which could mark either decimals or thousands'
  if (/^\s*[+-]?0[xob]/i.test(text)) return ', not hexadecimal, octal or binary'
  if (/^\s*[+-]?(?:inf|nan)/i.test(text)) return ' that is finite'
  return /\d[\s_']\d/.test(text) ? ' with no separators' : ''
}

const GROUPED = /^\s{0,9}[+-]?[1-9]\d{0,2}(?:[,.\s_']\d{3}){1,9}(?:\.\d{1,99})?\s{0,9}$/

/** Where there may be decimals, `1,234` is not told to drop its comma: its writer may mean 1.234. */
const hintAt = (text: string, isWhole: boolean): Hint | undefined => {
  if (!isWhole && /\d,\d/.test(text)) return 'decimal-point'
  return GROUPED.test(text) ? 'no-separators' : undefined
}

const notNumeral = (format: string, wanted: string, text: string): Reason =>
  expectingFormat(format, wanted + remarkOn(text), hintAt(text, format === 'integer'))

const notDecimal = (text: string, context: Context): Failed =>
  fail(context, notNumeral('number', 'a decimal number', text), text)

const notWhole = (text: string, context: Context): Failed =>
  fail(context, notNumeral('integer', 'a whole number in decimal digits', text), text)

/**
 * Accepts a safe integer.
 *
 * @example
 * D.int(3) // => right(3)
 * D.int(1.5) // => left('expected an integer, got 1.5')
 */
export const int: Decoder<number, number> = /* @__PURE__ */ checking(number, {
  test: (value: number) => Number.isSafeInteger(value),
  refuse: (value: number) => createFault(Number.isInteger(value) ? unsafe(value) : FRACTION, value),
  // A bundler can't tell that `-MAX_SAFE` has no side effect, and would keep this decoder for it.
  facts: { isInteger: true, min: -9_007_199_254_740_991, max: MAX_SAFE },
})

/**
 * Accepts a bigint.
 *
 * @example
 * D.bigint(1n) // => right(1n)
 * D.bigint(1) // => left('expected a bigint, got 1')
 */
export const bigint: ExactDecoder<bigint> = /* @__PURE__ */ checking(unknown, {
  test: (value: unknown) => typeof value === 'bigint',
  refuse: /* @__PURE__ */ because(/* @__PURE__ */ expectingKind('bigint')),
  facts: { native: 'bigint' },
})

/**
 * Accepts a decimal number as text, with any space around it.
 *
 * @example
 * D.numberFromString(' 1.5e3 ') // => right(1500)
 * D.numberFromString('') // => left('expected a decimal number, not blank text, got ""')
 */
export const numberFromString: Decoder<number, string> = /* @__PURE__ */ parsing(string, {
  to: (text: string, context) => {
    if (!DECIMAL_OF_ANY_LENGTH.test(text)) return notDecimal(text, context)
    const value = Number(text)
    const isLost = !Number.isFinite(value) || (value === 0 && /^[^eE]*[1-9]/.test(text))
    return isLost
      ? fail(
          context,
          expectingFormat('number', 'a number within the range of a 64-bit float'),
          text,
        )
      : value
  },
  from: (value: number) => (Object.is(value, -0) ? '-0' : String(value)),
  facts: { pattern: DECIMAL, sample: /^ ?[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d)? ?$/ },
  output: number,
})

const notPlainDecimal = (text: string): Reason =>
  DECIMAL_OF_ANY_LENGTH.test(text)
    ? expectingFormat(
        'decimal',
        `a decimal number with no ${/e/i.test(text) ? 'exponent' : 'spaces'}`,
      )
    : notNumeral('decimal', 'a decimal number', text)

/**
 * Accepts a decimal number as text, such as a database's NUMERIC, and gives the same text. It takes no
 * number, since that may have been rounded already.
 *
 * @example
 * D.decimal('12345678901234567.80') // => right('12345678901234567.80')
 * D.decimal(19.99) // => left('expected a string, got 19.99')
 */
export const decimal: Decoder<string, string> = /* @__PURE__ */ checking(string, {
  test: (text: string) => PLAIN_DECIMAL_OF_ANY_LENGTH.test(text),
  refuse: (text: string) => createFault(notPlainDecimal(text), text),
  facts: { isDecimal: true, pattern: PLAIN_DECIMAL, sample: /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/ },
})

/**
 * Accepts a safe integer as decimal text, with any space around it.
 *
 * @example
 * D.intFromString('-42') // => right(-42)
 * D.intFromString('1.5') // => left('expected a whole number in decimal digits, got "1.5"')
 */
export const intFromString: Decoder<number, string> = /* @__PURE__ */ parsing(string, {
  to: (text: string, context) => {
    if (!WHOLE_OF_ANY_LENGTH.test(text)) return notWhole(text, context)
    // Adding 0 turns -0 into 0.
    const value = Number(text) + 0
    return Number.isSafeInteger(value) ? value : fail(context, unsafe(value), text)
  },
  from: (value: number) => String(value),
  facts: { pattern: WHOLE, sample: /^ ?[+-]?\d{1,15} ?$/ },
  output: int,
})

/**
 * Accepts an integer of any size as decimal text, up to 10,000 characters.
 *
 * @example
 * D.bigintFromString('9007199254740993') // => right(9007199254740993n)
 * D.bigintFromString('1e3') // => left('expected a whole number in decimal digits, got "1e3"')
 */
export const bigintFromString: Decoder<bigint, string> = /* @__PURE__ */ parsing(string, {
  to: (text: string, context) => {
    if (!WHOLE_OF_ANY_LENGTH.test(text)) return notWhole(text, context)
    return text.length <= MAX_BIGINT_LENGTH ? BigInt(text) : fail(context, TOO_LONG, text)
  },
  from: (value: bigint) => String(value),
  facts: { pattern: WHOLE, maxLength: MAX_BIGINT_LENGTH },
  output: bigint,
})
