import { failureOf, faultsOf } from '../../../core/failure/tree.js'
import { toDecoder, toNode } from '../../../core/node/decoder.js'
import type { Context, Node } from '../../../core/node/description.js'
import type { Decode, Decoder } from '../../../core/node/types.js'
import { listNode } from '../../../decoders/array.js'
import { rewordNode } from '../../../decoders/reword.js'
import { fromSource, givingValuesOf } from '../../from-source.js'
import { before } from '../../steps/before.js'
import type { ColumnClues } from '../cell-coercion.js'
import { notationOf, type SheetOptions } from '../options.js'
import { type CellsByKey, sheetSource } from '../sheet-source.js'
import { placeInSheet } from './issues.js'
import { layoutOf, Row } from './layout.js'
import { Survey } from './survey.js'
import { writeTable, type WrittenRow } from './write-table.js'

// A table is an array of rows, each of which is a source of its own. One step before that array finds the
// headings, and a rewording after it gives the issues the sheet's own row numbers.

/** Where an encoder checks that a row reads back, the row is the record that it has written. */
const cellsByKey: CellsByKey = (row, decoder) =>
  row instanceof Row ? row.cellsByKey(decoder) : new Map(Object.entries(row ?? {}))

const placingIssues = (rows: Node, decoder: Node): Node =>
  rewordNode({
    kind: 'reword',
    inner: rows,
    reword: (failure, input) => {
      const first: unknown = Array.isArray(input) && input[0]
      return first instanceof Row
        ? failureOf(placeInSheet(faultsOf(failure), first.layout, decoder))
        : failure
    },
  })

/**
 * Accepts a whole sheet, as the arrays of cells that a CSV or xlsx parser gives, and decodes each row.
 * It finds the headings below any title, whatever their case, spaces and punctuation, and passes over
 * blank rows. An issue's path is the row's number in the sheet, and the heading as it was typed.
 *
 * Without an option, a column settles its own decimal mark and order of dates. Where it doesn't, as with
 * only `1.200` or `01/02/2025`, the result is a Left that names the option.
 *
 * @example
 * import { fromTable } from 'fp-decode/coerce'
 * const products = fromTable(D.object({ sku: D.string, unitPrice: D.number }))
 * products([['Stock'], ['SKU', 'Unit price'], ['007', '19,99'], ['008', '1.200']])
 * // => right([{ sku: '007', unitPrice: 19.99 }, { sku: '008', unitPrice: 1200 }])
 * products([['SKU', 'Unit price'], ['007', '']]) // => left('[2]["Unit price"]: missing, expected a number')
 */
export const fromTable = <A>(
  decoder: Decode<A>,
  options: SheetOptions = {},
): Decoder<A[], unknown[][]> => {
  const [original, notation] = [toNode(decoder, 'fromTable'), notationOf(options, 'fromTable')]

  // A decode has the survey of the table that it is in. An encoder's check of one row has none.
  const surveys = new WeakMap<Context, Survey>()
  const clues: ColumnClues = {
    markOf: (around, context) =>
      surveys.has(context) ? surveys.get(context)?.markOf(around) : '.',
    orderOf: (around, context) => surveys.get(context)?.orderOf(around),
  }
  const source = sheetSource('fromTable', notation, cellsByKey, clues)

  const toRows = (input: unknown, context: Context): readonly Row[] => {
    const layout = layoutOf(input, original)
    surveys.set(context, new Survey(layout, original))
    return layout.rows
  }
  const from = (records: readonly WrittenRow[]): unknown =>
    writeTable(records, original, source, notation)
  const rows = placingIssues(listNode(fromSource(original, source)), original)
  const schema = { type: 'array', items: { type: 'array', items: {} } }
  return toDecoder(givingValuesOf(listNode(original), before(rows, toRows, { from }), schema))
}
