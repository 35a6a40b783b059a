import { MAX_ISSUES } from '../../../core/error/create-error.js'
import { type Reason, stating } from '../../../core/failure/reason.js'
import { toError } from '../../../core/failure/to-error.js'
import type { Fault } from '../../../core/failure/tree.js'
import type { Node } from '../../../core/node/description.js'
import { kindOf } from '../../../core/util/values.js'
import { Collisions } from '../../../decoders/record/collisions.js'
import { namedKeys } from '../../definition/declared-keys.js'
import { readsKey } from '../../definition/reach.js'
import { isGarbled, NOT_UTF_8 } from '../../sent/texts.js'
import { faultAt, refusal } from '../../steps/before.js'
import { SAME_HEADING } from '../headings.js'
import { Columns } from './columns.js'
import { type Cells, findHeadings, headingsIn, isBlankRow, isEmptyCell } from './find-headings.js'
import { requiredColumns } from './required-columns.js'

// Finds a table's headings and rows, and refuses one whose shape is wrong, before any cell is decoded.

const NOT_TABLE: Reason = /* @__PURE__ */ stating(
  'type',
  'expected a table, as the array of rows that a CSV or xlsx parser gives',
  { expected: 'table' },
)

const NOT_CELLS: Reason = /* @__PURE__ */ stating(
  'type',
  'expected a row, as an array of cells: pass the rows of one sheet, with the headings as a row',
  { expected: 'table' },
)

export const NO_COLUMN: Reason = /* @__PURE__ */ stating(
  'missing',
  'missing, expected a column with this heading',
  { expected: 'column' },
)

const TOO_MANY_CELLS: Reason = /* @__PURE__ */ stating(
  'format',
  'has more cells than there are headings: a cell with the delimiter in it needs quotes',
  { expected: 'cells' },
)

export interface Layout {
  readonly columns: Columns
  /** The number of the row of headings, as a spreadsheet shows it. */
  readonly headingRow: number
  /** Those below the headings that aren't blank. */
  readonly rows: readonly Row[]
}

export class Row {
  constructor(
    readonly layout: Layout,
    /** As a spreadsheet shows it. */
    readonly number: number,
    readonly cells: Cells,
  ) {}

  /** An xlsx file has null, or nothing at all, where a CSV file has an empty cell. */
  cellsByKey(decoder: Node): Map<string, unknown> {
    const { columns } = this.layout
    const cells = new Map<string, unknown>()
    for (const [column, cell] of this.cells.entries()) {
      const key = columns.keyOf(column, decoder)
      // A spreadsheet saves the unused columns beside a table too.
      if (key === '' && isEmptyCell(cell)) continue
      if (isGarbled(cell) && readsKey(decoder, key)) throw refusal(NOT_UTF_8, [key])
      cells.set(key, cell ?? '')
    }
    for (const [key, { length }] of columns.matchesFor(decoder).columnsByKey) {
      // This is for a decoder that `flatMap` has chosen, which the headings weren't checked against.
      if (length > 1) throw refusal(SAME_HEADING, [key])
      if (!cells.has(key)) cells.set(key, '')
    }
    return cells
  }
}

const rowsOf = (input: unknown): readonly Cells[] => {
  if (kindOf(input) !== 'array') throw refusal(NOT_TABLE)
  const rows = input as readonly Cells[]
  const index = rows.findIndex((cells) => kindOf(cells) !== 'array')
  if (index >= 0) throw refusal(NOT_CELLS, [index + 1])
  return rows
}

const refuseCollisions = (headings: readonly string[]): void => {
  const collisions = new Collisions()
  const limit = headings.map((heading) => collisions.add(heading)).find(Boolean)
  if (limit) throw refusal(limit)
}

const faultsOfHeadings = ({ columns, headingRow }: Layout, decoder: Node): Fault[] => {
  const { columnsByKey, keyByColumn } = columns.matchesFor(decoder)
  const unmatched = [...columns.byHeading.values()]
    .map((alike) => alike.filter((column) => !keyByColumn.has(column)))
    .filter(([first]) => first !== undefined && columns.headingOf(first) !== '')
  // A garbled heading matches no key, so its column would only seem to be missing.
  if (unmatched.some(([first = 0]) => isGarbled(columns.headingOf(first))))
    return [faultAt(NOT_UTF_8, [headingRow])]

  const isRead = ([first = 0]: readonly number[]): boolean =>
    readsKey(decoder, columns.headingOf(first))
  const repeated = [...columnsByKey.values(), ...unmatched.filter(isRead)].flatMap(([, second]) =>
    second === undefined ? [] : faultAt(SAME_HEADING, [headingRow, columns.headingOf(second)]),
  )
  const absent = requiredColumns(decoder).filter((key) => !columnsByKey.has(key))
  return [...repeated, ...absent.map((key) => faultAt(NO_COLUMN, [headingRow, key]))]
}

/** An unquoted `19,99` moves every later cell of its row into the wrong column. */
const faultsOfRows = ({ columns, rows }: Layout): Fault[] =>
  rows
    .filter(({ cells }) => !isBlankRow(cells.slice(columns.headings.length)))
    .map(({ number }) => faultAt(TOO_MANY_CELLS, [number]))

export const layoutOf = (input: unknown, decoder: Node): Layout => {
  const all = rowsOf(input)
  const top = findHeadings(all, namedKeys(decoder))
  const headings = headingsIn(all[top] ?? [])
  refuseCollisions(headings)

  const rows: Row[] = []
  const layout = { columns: new Columns(headings), headingRow: top + 1, rows }
  for (const [index, cells] of all.entries()) {
    if (index > top && !isBlankRow(cells)) rows.push(new Row(layout, index + 1, cells))
  }
  const faults = [...faultsOfHeadings(layout, decoder), ...faultsOfRows(layout)]
  if (faults.length > 0) throw toError(faults.slice(0, MAX_ISSUES))
  return layout
}
