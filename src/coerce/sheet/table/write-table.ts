import type { Node } from '../../../core/node/description.js'
import { tryCall } from '../../../core/util/call.js'
import { alike } from '../../../core/util/equal.js'
import { fromEntries, hasOwn } from '../../../core/util/properties.js'
import { declaredKeys, namedKeys } from '../../definition/declared-keys.js'
import { isOfKind, receiversAt } from '../../definition/receivers.js'
import { readAndSettle } from '../../empty/settle.js'
import { splitAtCommas } from '../../sent/commas.js'
import type { Source } from '../../source.js'
import { cannotWrite } from '../../spelling/speller.js'
import { cellKindsIn, isNumeric } from '../cell-kinds.js'
import { readNumeral } from '../notation/numbers.js'
import type { Notation } from '../options.js'
import { isBlankRow } from './find-headings.js'
import { type Layout, layoutOf } from './layout.js'
import { Survey } from './survey.js'

// Each row has been written and checked by itself, as a record of texts. This makes a table of them, and
// checks what only shows once they are together.

export type WrittenRow = Readonly<Record<string, string>>

/** A key that every row leaves out, so as not to clear it, has no column. */
const headingsFor = (records: readonly WrittenRow[], decoder: Node): string[] => {
  const written = new Set(records.flatMap(Object.keys))
  const named = [...namedKeys(decoder)].filter((key) => records.length === 0 || written.has(key))
  return [...new Set([...named, ...written])]
}

const layoutToReadBack = (headings: string[], rows: string[][], decoder: Node): Layout => {
  // It throws where two keys differ only in their case.
  const layout = tryCall(layoutOf, [headings, ...rows], decoder)
  const isReadBack = (key: string, column: number): boolean =>
    layout?.columns.keyOf(column, decoder) === key
  if (layout?.rows.length === rows.length && headings.every(isReadBack)) return layout
  throw cannotWrite([], 'fromTable would not read these keys back as its headings')
}

/** A row was checked as if its decimal mark were a point. Its column has to settle that, or not need to. */
const checkMarks = (layout: Layout, decoder: Node): void => {
  const survey = new Survey(layout, decoder)
  for (const [column, key] of layout.columns.headings.entries()) {
    const receivers = receiversAt(decoder, [key])
    if (!receivers.flatMap(cellKindsIn).some(isNumeric)) continue
    const isInList = receivers.some(isOfKind('array'))
    const mark = survey.markOf({
      field: declaredKeys(decoder).has(key) ? key : undefined,
      isInList,
    })
    const isMisread = (text = ''): boolean => readNumeral(text, mark) !== readNumeral(text, '.')
    const index = layout.rows.findIndex(({ cells }) => {
      const text = String(cells[column])
      return mark !== '.' && (isInList ? splitAtCommas(text) : [text]).some(isMisread)
    })
    if (index >= 0)
      throw cannotWrite(
        [index, key],
        'its column would not show the decimal mark: set the option decimal',
      )
  }
}

export const writeTable = (
  records: readonly WrittenRow[],
  decoder: Node,
  source: Source,
  { mark, nulls: [empty = ''] }: Notation,
): string[][] => {
  const headings = headingsFor(records, decoder)
  const rows = records.map((record, index) => {
    const cells = headings.map(
      (key) => [key, (hasOwn(record, key) && record[key]) || empty] as const,
    )
    const texts = cells.map(([, text]) => text)
    if (isBlankRow(texts)) {
      throw cannotWrite([index], 'the row would be blank, and passed over: set the option nulls')
    }
    const read = (row: unknown): unknown => readAndSettle(row, decoder, source)
    if (
      Object.keys(record).length < cells.length &&
      !alike(read(record), read(fromEntries(cells)))
    ) {
      throw cannotWrite(
        [index],
        'the row lacks a key that another has, and an empty cell would clear it',
      )
    }
    return texts
  })
  const layout = layoutToReadBack(headings, rows, decoder)
  if (!mark) checkMarks(layout, decoder)
  return [headings, ...rows]
}
