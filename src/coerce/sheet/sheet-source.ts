import type { Node } from '../../core/node/description.js'
import { memoised } from '../../core/util/cache.js'
import { splitAtCommas, unlessJson } from '../sent/commas.js'
import type { Source, SplitList } from '../source.js'
import { cellCoercion, type ColumnClues } from './cell-coercion.js'
import { readsDecimals } from './cell-kinds.js'
import { groupOfCells } from './cells.js'
import type { Notation } from './options.js'
import { cellWriters } from './write-cells.js'

/** Gives a row's cells under the keys that a decoder has for them. It throws to refuse the row. */
export type CellsByKey = (row: unknown, decoder: Node) => Map<string, unknown>

const haveDecimals = /* @__PURE__ */ memoised(readsDecimals)

/** To a list of numbers with a decimal comma, `1,5, 2` is two items: a comma between digits is a mark. */
const splitAroundDecimals: SplitList = (text, items) =>
  haveDecimals(items)
    ? splitAtCommas(text.replace(/(\d),(?=\d)/g, '$1\0')).map((item) => item?.replace(/\0/g, ','))
    : splitAtCommas(text)

/** The source for one row of a sheet. `fromTable` adds `clues`, since it sees the other rows too. */
export const sheetSource = (
  name: string,
  notation: Notation,
  cellsByKey: CellsByKey,
  clues?: ColumnClues,
): Source => {
  const read = (row: unknown, decoder: Node): unknown =>
    groupOfCells(cellsByKey(row, decoder), decoder, source, notation.nulls, (chosen) =>
      read(row, chosen),
    )
  const source: Source = {
    name,
    read,
    writers: cellWriters(notation, !!clues, () => source),
    splitList: unlessJson(notation.mark === ',' ? splitAroundDecimals : splitAtCommas),
    ownCoercion: cellCoercion(notation, clues),
    hasFlags: false,
    mayRound: true,
    omitsEmpty: false,
    jsonSchema: { type: 'object' },
  }
  return source
}
