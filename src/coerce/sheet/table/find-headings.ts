import { type Reason, stating } from '../../../core/failure/reason.js'
import { timeOf } from '../../../core/util/values.js'
import { isFromUtf16, isGarbled, NOT_UTF_8 } from '../../sent/texts.js'
import { refusal } from '../../steps/before.js'
import { toText } from '../../steps/scalars.js'
import { UTF_16, wrongDelimiter } from '../headings.js'
import { foldLoosely } from './columns.js'

// Above its headings, a sheet may have a title, a `sep=;` line, or rows such as `Date, 2025-01-31`.

export type Cells = readonly unknown[]

/** After a row with some headings, this many more are searched for one that has more of them. */
const LOOK_AHEAD = 100

export const isEmptyCell = (cell: unknown): boolean =>
  cell === undefined || cell === null || (typeof cell === 'string' && cell.trim() === '')

export const isBlankRow = (cells: Cells): boolean => cells.every(isEmptyCell)

/** In an xlsx file, a heading such as 2025 is a number. */
export const headingsIn = (cells: Cells): string[] =>
  Array.from(cells, (cell) => (Object(cell) === cell && !timeOf(cell) ? '' : toText(cell).trim()))

const filledIn = (cells: Cells): string[] => headingsIn(cells).filter((heading) => heading !== '')

/** The row with the most keys in it. Of those it is the widest, since `Name, Stock report` has one too. */
const bestRow = (rows: readonly Cells[], keys: ReadonlySet<string>): number => {
  let best = { index: -1, count: 0, width: Infinity }
  for (const [index, cells] of rows.entries()) {
    if (best.count > 0 && index > best.index + LOOK_AHEAD) break
    const filled = filledIn(cells)
    const count = new Set(filled.map(foldLoosely).filter((heading) => keys.has(heading))).size
    if (count > best.count || (count === best.count && filled.length > best.width)) {
      best = { index, count, width: filled.length }
    }
  }
  return best.index
}

/** Why no row has a key in it, if that is the parser's doing. */
const misparsed = (rows: readonly Cells[], keys: ReadonlySet<string>): Reason | undefined => {
  const top = rows.slice(0, LOOK_AHEAD).map(filledIn)
  if (top.some((headings) => headings.some(isFromUtf16))) return UTF_16
  const isKey = (heading: string): boolean => keys.has(foldLoosely(heading))
  const joined = top.find((headings) => headings.some((one) => one.split(/[;\t|,]/).some(isKey)))
  if (joined) return wrongDelimiter(joined, isKey)
  return top.some((headings) => headings.some(isGarbled)) ? NOT_UTF_8 : undefined
}

const noHeadings = (keys: ReadonlySet<string>): Reason => {
  const examples = [...keys].slice(0, 3).map((key) => JSON.stringify(key))
  return stating('format', `no row has the headings, such as ${examples.join(', ')}`, {
    expected: 'table',
  })
}

/** A record names no key. Its headings are the first row with several cells, as a title has one. */
const firstWideRow = (rows: readonly Cells[]): number => {
  const top = rows.findIndex((cells) => !isBlankRow(cells))
  const wide = rows.slice(0, top + LOOK_AHEAD).findIndex((cells) => filledIn(cells).length > 1)
  const headings = filledIn(rows[Math.max(wide, top)] ?? [])
  const reason = headings.some(isFromUtf16) ? UTF_16 : wrongDelimiter(headings, () => false)
  if (reason) throw refusal(reason)
  return Math.max(wide, top)
}

/** The index of the row of headings. It is -1 only for a blank table, where no key is wanted. */
export const findHeadings = (rows: readonly Cells[], keys: ReadonlySet<string>): number => {
  if (keys.size === 0) return firstWideRow(rows)
  const folded = new Set([...keys].map(foldLoosely))
  const index = bestRow(rows, folded)
  if (index < 0) throw refusal(misparsed(rows, folded) ?? noHeadings(keys))
  return index
}
