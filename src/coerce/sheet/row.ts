import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { fromEntries } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { namedKeys } from '../definition/declared-keys.js'
import { fromSource } from '../from-source.js'
import { forEachEnding, splitAtCommas } from '../sent/commas.js'
import { writeTexts } from '../sent/texts.js'
import type { Source } from '../source.js'
import { readRow } from './record-of-cells.js'

/** A CSV writer takes its columns from the first row, so that must have its empty cells too. */
const writeAllCells = (input: unknown, original: Node, ending: string): Struct =>
  fromEntries([
    ...[...namedKeys(original)].map((key) => [key, ''] as const),
    ...Object.entries(writeTexts(input, ending)),
  ])

const ROW: Source = {
  name: 'fromRow',
  read: readRow,
  writers: /* @__PURE__ */ forEachEnding((ending) => [
    (input, original) => writeAllCells(input, original, ending),
    (input) => writeTexts(input, ending),
  ]),
  splitList: splitAtCommas,
  hasFlags: false,
  mayRound: true,
  omitsEmpty: false,
  jsonSchema: { type: 'object' },
}

/**
 * Accepts one row from a CSV parser, as a record of cells by heading, and reads each text as what the
 * decoder wants there. A heading matches whatever its case, the spaces around it or a byte-order
 * mark. An empty cell is a missing one, and an array is comma-separated.
 *
 * @example
 * import { fromRow } from 'fp-decode/coerce'
 * const product = fromRow(D.object({ sku: D.string, count: D.int }))
 * product({ SKU: '007', ' Count ': '12' }) // => right({ sku: '007', count: 12 })
 * product({ sku: '007', count: '' }) // => left('count: missing, expected a number')
 */
export const fromRow = <A>(
  decoder: Decode<A>,
): Decoder<A, { readonly [heading: string]: unknown }> =>
  toDecoder(fromSource(toNode(decoder, 'fromRow'), ROW))
