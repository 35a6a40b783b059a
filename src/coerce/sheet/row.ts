import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { isStruct } from '../../core/util/values.js'
import { fromSource } from '../from-source.js'
import { notationOf, type SheetOptions } from './options.js'
import { cellsOfRecord } from './record-of-cells.js'
import { sheetSource } from './sheet-source.js'

/**
 * Accepts one row from a CSV parser, as a record of cells by heading, and reads each text as what the
 * decoder wants there. A heading matches whatever its case, the spaces around it or a byte-order
 * mark. An empty cell is a missing one, and an array is comma-separated. It is for rows that stream in:
 * for a whole sheet, `fromTable` can tell more.
 *
 * A number in place of the options is passed over, so that `decoders.map(fromRow)` works.
 *
 * @example
 * import { fromRow } from 'fp-decode/coerce'
 * const product = fromRow(D.object({ sku: D.string, price: D.number }), { decimal: ',' })
 * product({ SKU: '007', ' Price ': '19,99' }) // => right({ sku: '007', price: 19.99 })
 * product({ sku: '007', price: '' }) // => left('price: missing, expected a number')
 */
export const fromRow = <A>(
  decoder: Decode<A>,
  options?: SheetOptions | number,
): Decoder<A, { readonly [heading: string]: unknown }> => {
  const notation = notationOf(isStruct(options) ? options : {}, 'fromRow')
  return toDecoder(
    fromSource(toNode(decoder, 'fromRow'), sheetSource('fromRow', notation, cellsOfRecord)),
  )
}
