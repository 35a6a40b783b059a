import type { Node } from '../../core/node/description.js'
import { fromEntries } from '../../core/util/properties.js'
import { type Struct, timeOf } from '../../core/util/values.js'
import { dateFromIso } from '../../formats/dates/dates.js'
import { namedKeys } from '../definition/declared-keys.js'
import { forEachEnding } from '../sent/commas.js'
import { writeTexts } from '../sent/texts.js'
import type { Source, Writer } from '../source.js'
import { toText } from '../steps/scalars.js'
import { type CellKind, cellKindsIn, isNumeric } from './cell-kinds.js'
import { nodesByKey } from './cells.js'
import { writeDate, writeDay } from './notation/dates.js'
import { writeNumeral } from './notation/numbers.js'
import type { Notation } from './options.js'

/**
 * Puts a value into the sheet's notation. A text is a number or a date only if `kinds` says that its column
 * has those as text, as `decimal` and `dateFromIso` do.
 */
const inNotation = (
  value: unknown,
  kinds: readonly CellKind[],
  { mark, order, zone }: Notation,
  isTable: boolean,
): unknown => {
  const isText = typeof value === 'string'
  if (typeof value === 'number' || (isText && kinds.some(isNumeric))) {
    // A `decimal` is kept digit for digit, so no zero may be added to show its mark.
    const showsMark = isTable && !(isText && kinds.includes('decimal'))
    const numeral = mark || showsMark ? writeNumeral(toText(value), mark) : value
    if (numeral !== value) return numeral
  }
  if (!order && !zone) return value
  if (isText && kinds.includes('day')) return writeDay(value, order)
  const time = timeOf(
    isText && kinds.includes('date') && dateFromIso.is(value)
      ? dateFromIso.forceDecode(value)
      : value,
  )
  return time === undefined ? value : writeDate(new Date(time), order, zone)
}

/** The writers of one row, as a record of texts. `sourceOf` gives the source that they belong to. */
export const cellWriters = (
  notation: Notation,
  isTable: boolean,
  sourceOf: () => Source,
): Source['writers'] => {
  const { mark, order, zone, nulls } = notation
  const [empty = ''] = nulls

  const withCellsWritten = (
    input: unknown,
    kindsAt: (key: string) => readonly CellKind[],
  ): Struct =>
    fromEntries(
      Object.entries(input ?? {}).map(([key, value]) => {
        const write = (one: unknown): unknown => inNotation(one, kindsAt(key), notation, isTable)
        if (!Array.isArray(value)) return [key, write(value)]
        // With a decimal comma, a space tells the commas between items from those within numbers.
        const needsSpace = mark === ',' && kindsAt(key).some(isNumeric)
        return [
          key,
          value.map((item, at) => (needsSpace && at > 0 ? ` ${toText(write(item))}` : write(item))),
        ]
      }),
    )

  const byColumn: Writer = (input, original) => {
    const nodesAt = nodesByKey(() => Object(input), original, sourceOf())
    return withCellsWritten(input, (key) => nodesAt(key).flatMap(cellKindsIn))
  }

  /** In `oneOf(string, decimal)`, the text `1.5` is a string, and has to stay as it is. */
  const byType: Writer = (input) => withCellsWritten(input, () => [])

  const writersFor = (prepare: Writer): Source['writers'] =>
    forEachEnding((ending) => {
      const writeRow = (input: unknown, original: Node, columns: Iterable<string>): Struct =>
        fromEntries([
          ...Array.from(columns, (key) => [key, empty] as const),
          ...Object.entries(writeTexts(prepare(input, original), ending)).map(
            ([key, text]) => [key, text || empty] as const,
          ),
        ])
      return [
        // A CSV writer takes its columns from the first row, so that must have its empty cells too.
        (input, original) => writeRow(input, original, namedKeys(original)),
        // Under `partial`, an empty cell may clear a field that should be left as it is.
        (input, original) => writeRow(input, original, []),
      ]
    })

  const hasNotation = isTable || mark || order || zone
  return hasNotation
    ? [...writersFor(byColumn), ...writersFor(byType)]
    : writersFor((input) => input)
}
