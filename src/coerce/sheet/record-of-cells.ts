import { type Reason, stating } from '../../core/failure/reason.js'
import type { Node } from '../../core/node/description.js'
import { read } from '../../core/util/properties.js'
import { classOf, kindOf, type Struct } from '../../core/util/values.js'
import { Collisions } from '../../decoders/record/collisions.js'
import { namedKeys } from '../definition/declared-keys.js'
import { readsKey } from '../definition/reach.js'
import { groupOfTexts, isFromUtf16, isGarbled, NOT_UTF_8 } from '../sent/texts.js'
import { refusal } from '../steps/before.js'

// No issue here quotes its input: a whole row may have a secret in it, and so may the headings of a
// file that has none.

const NOT_ROW: Reason = /* @__PURE__ */ stating(
  'type',
  'expected one row, as a record of cells by heading: have the parser read the headings',
  { expected: 'object' },
)

const SAME_HEADING: Reason = /* @__PURE__ */ stating(
  'conflict',
  'two columns have this heading, apart from letter case and spaces',
)

const UTF_16: Reason = /* @__PURE__ */ stating(
  'format',
  'the file is in UTF-16: save it as UTF-8',
  { expected: 'utf-8' },
)

const HEADINGS_BELOW: Reason = /* @__PURE__ */ stating(
  'format',
  'this row has the headings: have the parser skip the lines above it',
  { expected: 'headings' },
)

const DELIMITERS = { ';': 'semicolons', '\t': 'tabs', '|': 'vertical bars', ',': 'commas' }

/** `trim` takes a byte-order mark for a space. A Mac may write `é` as two characters. */
const fold = (heading: string): string => heading.trim().normalize().toLowerCase()

const foldedKeys = /* @__PURE__ */ new WeakMap<Node, ReadonlyMap<string, readonly string[]>>()

/** The declared keys that each folded heading matches. */
const keysByHeading = (original: Node): ReadonlyMap<string, readonly string[]> => {
  const known = foldedKeys.get(original)
  if (known) return known
  const keys = new Map<string, string[]>()
  for (const key of namedKeys(original)) keys.set(fold(key), [...(keys.get(fold(key)) ?? []), key])
  foldedKeys.set(original, keys)
  return keys
}

/** A parser that splits at the wrong character makes one heading of several. */
const refuseWrongDelimiter = (headings: readonly string[], original: Node): void => {
  const keys = keysByHeading(original)
  if (headings.some((heading) => keys.has(fold(heading)))) return
  for (const [delimiter, name] of Object.entries(DELIMITERS)) {
    const joined = headings.filter((heading) => heading.trim().includes(delimiter))
    const pieces = joined.flatMap((heading) => heading.replace(/"/g, '').split(delimiter))
    const isOnlyColumn = headings.length === 1 && joined.length === 1
    if (!isOnlyColumn && !pieces.some((piece) => keys.has(fold(piece)))) continue
    const message = `the file's columns are separated by ${name}: set the parser's delimiter to ${JSON.stringify(delimiter)}`
    throw refusal(stating('format', message, { expected: 'delimiter' }))
  }
}

/** A parser takes a title above the table for the headings, and the real ones for a row. */
const hasHeadingsAsCells = (row: Struct, original: Node): boolean => {
  const isKey = (text: unknown): boolean =>
    typeof text === 'string' && keysByHeading(original).has(fold(text))
  return !Object.keys(row).some(isKey) && Object.values(row).some(isKey)
}

const cellsOf = (row: Struct, original: Node): Struct => {
  const headings = Object.keys(row)
  refuseWrongDelimiter(headings, original)

  const [cells, seen, collisions] = [
    new Map<string, unknown>(),
    new Set<string>(),
    new Collisions(),
  ]
  for (const heading of headings) {
    const [folded, cell] = [fold(heading), read(row, heading)]
    // A spreadsheet saves the unused columns beside a table too.
    if (folded === '' && cell === '') continue
    const limit = collisions.add(folded)
    if (limit) throw refusal(limit)
    const matches = keysByHeading(original).get(folded) ?? []
    // A decoder that declares both `id` and `ID` gets each by its own spelling.
    const key = matches.length === 1 ? matches[0]! : heading.trim()
    const identity = matches.length > 1 ? key : folded
    const problem = seen.has(identity) ? SAME_HEADING : isGarbled(cell) ? NOT_UTF_8 : undefined
    if (problem && readsKey(original, key)) throw refusal(problem, [key])
    // The heading is lost, so its column could only seem to be missing.
    if (isGarbled(heading) && !matches.length) throw refusal(NOT_UTF_8)
    seen.add(identity)
    if (cell !== undefined) cells.set(key, cell)
  }
  return groupOfTexts(cells, (chosen) => cellsOf(row, chosen))
}

/** Gives the cells that are not empty, each under the declared key that its heading matches. */
export const readRow = (input: unknown, original: Node): Struct => {
  if (kindOf(input) !== 'object' || classOf(input) !== 'Object') throw refusal(NOT_ROW)
  const row = input as Struct
  if (Object.keys(row).some(isFromUtf16)) throw refusal(UTF_16)
  if (hasHeadingsAsCells(row, original)) throw refusal(HEADINGS_BELOW)
  return cellsOf(row, original)
}
