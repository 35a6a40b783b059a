import type { Reason } from '../../core/failure/reason.js'
import { fail, isFailed } from '../../core/failure/signal.js'
import { faultsOf } from '../../core/failure/tree.js'
import type { Context, Description } from '../../core/node/description.js'
import { timeOf } from '../../core/util/values.js'
import { readIso, writeIso } from '../../formats/dates/iso-date.js'
import { expectingFormat } from '../../formats/format.js'
import type { Coercion } from '../steps/before.js'
import { toText } from '../steps/scalars.js'
import type { Surroundings } from '../steps/surroundings.js'
import { type CellKind, cellKindOf, isNumeric } from './cell-kinds.js'
import { type DateOrder, readDate, SERIAL_DATE } from './notation/dates.js'
import { type DecimalMark, readNumeral } from './notation/numbers.js'
import type { Notation } from './options.js'

// The step that turns a cell into what the usual coercion reads: `1.200,5` into `1200.5`, or `31.12.2024`
// into `2024-12-31`. It comes only before a node that wants a number or a date, so a `string` in the same
// column, or in another member of a union, gets the cell as it was typed.

/** What the other cells of a column settle, where no option does. Only a whole table has this. */
export interface ColumnClues {
  readonly markOf: (around: Surroundings, context: Context) => DecimalMark | undefined
  readonly orderOf: (around: Surroundings, context: Context) => DateOrder | undefined
}

type ReadText = (text: string, context: Context) => unknown

const FRACTION = /* @__PURE__ */ expectingFormat('integer', 'a whole number')

/** `int` would suspect `1.000` of being a thousand, though the mark is known by now. */
const asWhole = (plain: string): string | Reason => {
  const [found, sign, whole, decimals = ''] = /^([+-]?)(\d*)\.(\d*)$/.exec(plain) ?? []
  if (!found) return plain
  return /[1-9]/.test(decimals) ? FRACTION : `${sign}${whole || '0'}`
}

const numberText =
  (isWhole: boolean, markOf: (context: Context) => DecimalMark | undefined): ReadText =>
  (text, context) => {
    if (/^\d*$/.test(text)) return text
    const plain = readNumeral(text, markOf(context))
    const read = isWhole && typeof plain === 'string' ? asWhole(plain) : plain
    return typeof read === 'string' ? read : fail(context, read, text)
  }

const dateText =
  ({ zone }: Notation, orderOf: (context: Context) => DateOrder | undefined): ReadText =>
  (text, context) => {
    const iso = readDate(text, () => orderOf(context), zone)
    if (typeof iso !== 'string') return fail(context, iso, text)
    if (iso === text || !isFailed(readIso(iso, context))) return iso
    // The issue for `31.02.2024` has to quote that, and not `2024-02-31`.
    const [fault] = faultsOf(context.failure)
    return fault ? fail(context, fault.reason, text) : iso
  }

/** With no option and no column to go by, a text is left to the usual coercion. */
const textReading = (
  kind: CellKind,
  around: Surroundings,
  notation: Notation,
  clues: ColumnClues | undefined,
): ReadText | undefined => {
  const { mark, order, zone } = notation
  if (isNumeric(kind)) {
    const markOf = (context: Context): DecimalMark | undefined =>
      mark ?? clues?.markOf(around, context)
    return mark || clues ? numberText(kind === 'whole', markOf) : undefined
  }
  const orderOf = (context: Context): DateOrder | undefined =>
    order ?? clues?.orderOf(around, context)
  return order || zone || clues ? dateText(notation, orderOf) : undefined
}

/** A cell of an xlsx file may be a number or a Date already, though its decoder wants one as text. */
const typedReading = (kind: CellKind, description: Description): Coercion => {
  const isNative = description.kind === 'check' && description.facts?.native
  const wantsText = description.kind === 'parse' || kind === 'decimal' || kind === 'day'
  return (cell, context) => {
    if (typeof cell === 'number') {
      if (!isNumeric(kind)) return fail(context, SERIAL_DATE, cell)
      // Beyond the safe integers, a number's digits are no longer those that were typed.
      const isExact = kind === 'number' || Math.abs(cell) <= Number.MAX_SAFE_INTEGER
      return isExact && (wantsText || (isNative && Number.isInteger(cell))) ? toText(cell) : cell
    }
    const time = wantsText && !isNumeric(kind) ? timeOf(cell) : undefined
    if (time === undefined || Number.isNaN(time)) return cell
    const iso = writeIso(new Date(time))
    return kind === 'day' ? iso.replace('T00:00:00.000Z', '') : iso
  }
}

/** `literalUnion(0.5, 1.5)` reads `1,5` too. It is left to refuse any other text, as it lists its values. */
const literalReading =
  (values: readonly unknown[], readText: ReadText): Coercion =>
  (cell, context) => {
    if (typeof cell !== 'string' || values.includes(cell)) return cell
    const plain = readText(cell, context)
    // With a decimal comma, `1.5` must not be left to pass for one and a half.
    if (isFailed(plain)) return values.includes(Number(cell)) ? plain : cell
    return values.includes(Number(plain)) || values.includes(Number(cell)) ? plain : cell
  }

export const cellCoercion =
  (notation: Notation, clues?: ColumnClues) =>
  (description: Description, around: Surroundings): Coercion | undefined => {
    if (description.kind === 'literal') {
      const hasNumbers = description.values.some((value) => typeof value === 'number')
      const readText = hasNumbers && textReading('number', around, notation, clues)
      return readText ? literalReading(description.values, readText) : undefined
    }
    const kind = cellKindOf(description)
    if (!kind) return undefined
    const [readText, readTyped] = [
      textReading(kind, around, notation, clues),
      typedReading(kind, description),
    ]
    return (cell, context) => {
      if (typeof cell === 'string') return readText ? readText(cell, context) : cell
      // In `oneOf(bigintFromString, int)`, the number 5 is for the member that takes it as it is.
      return around.hasRival ? cell : readTyped(cell, context)
    }
  }
