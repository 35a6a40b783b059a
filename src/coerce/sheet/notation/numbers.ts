import type { Reason } from '../../../core/failure/reason.js'
import { expectingFormat } from '../../../formats/format.js'
import { majority } from './majority.js'

// Numbers as a sheet shows them. A plain numeral is one that `numberFromString` reads, such as `1200.5`.

export type DecimalMark = ',' | '.'

// Each gives a sign, the whole part, its thousands mark, the decimals and an exponent. With a decimal
// point, the groups may also be those of India: 12,34,567.
const NUMERALS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^([+\u2212-]?)(?=\.?\d)(\d*|[1-9]\d{0,2}([,'’ \u00a0\u202f])(?:\d{3}\3){0,99}\d{3}|[1-9]\d?(?:,\d\d){1,99},\d{3})(\.\d*)?([eE][+-]?\d\d*)?$/,
  ',': /^([+\u2212-]?)(?=,?\d)(\d*|[1-9]\d{0,2}([.'’ \u00a0\u202f])(?:\d{3}\3){0,99}\d{3})(,\d*)?([eE][+-]?\d\d*)?$/,
}

const plainUnder = (mark: DecimalMark, text: string): string | undefined => {
  const [found, sign = '', whole = '', , decimals = '', exponent = ''] =
    NUMERALS[mark].exec(text.trim()) ?? []
  if (found === undefined) return undefined
  return (
    sign.replace('\u2212', '-') + whole.replace(/\D/g, '') + decimals.replace(',', '.') + exponent
  )
}

/** `19,99`, `0.125` and `1.200.000` can each be read with only one of the marks. `1.200` could have either. */
const markShownBy = (text: string): DecimalMark | undefined => {
  const [withPoint, withComma] = [NUMERALS['.'].test(text.trim()), NUMERALS[','].test(text.trim())]
  return withPoint === withComma ? undefined : withPoint ? '.' : ','
}

/** The mark that a column's texts settle. A text with the other one is then refused. */
export const markAmong = (texts: Iterable<string>): DecimalMark | undefined =>
  majority(texts, markShownBy)

const WRONG_MARK: Readonly<Record<DecimalMark, Reason>> = {
  '.': /* @__PURE__ */ expectingFormat(
    'decimal-point',
    `a number such as 1234.5 or 1,234.5, as this column is read with the option decimal: '.'`,
  ),
  ',': /* @__PURE__ */ expectingFormat(
    'decimal-comma',
    `a number such as 1234,5 or 1.234,5, as this column is read with the option decimal: ','`,
  ),
}

const UNSETTLED = /* @__PURE__ */ expectingFormat(
  'decimal-mark',
  `a number whose mark is clearly for decimals or for thousands (set the option decimal to ',' or '.')`,
)

const NO_NUMBER = /* @__PURE__ */ expectingFormat('number', 'a number, with no unit or other text')

/**
 * The plain numeral for a text, or why there is none. A text with no mark in it, such as `n/a`, is given
 * as it is, for its decoder to refuse.
 */
export const readNumeral = (text: string, mark: DecimalMark | undefined): string | Reason => {
  const plain = plainUnder(mark ?? '.', text)
  if (plain !== undefined)
    return mark || (plainUnder(',', text) ?? plain) === plain ? plain : UNSETTLED
  if (!/[.,]/.test(text)) return text
  return mark && markShownBy(text) ? WRONG_MARK[mark] : NO_NUMBER
}

/**
 * Writes a plain numeral, with no thousands marks. Where no option says the mark, 1.234 is written as
 * `1.2340`, which can't be taken for a thousand.
 */
export const writeNumeral = (plain: string, mark: DecimalMark | undefined): string => {
  if (plainUnder('.', plain) !== plain) return plain
  if (mark) return plain.replace('.', mark)
  return readNumeral(plain, undefined) === UNSETTLED ? `${plain}0` : plain
}
