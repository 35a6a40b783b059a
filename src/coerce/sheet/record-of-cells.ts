import { type Reason, stating } from '../../core/failure/reason.js'
import type { Node } from '../../core/node/description.js'
import { getOrCreate, memoised } from '../../core/util/cache.js'
import { read } from '../../core/util/properties.js'
import { classOf, isStruct, type Struct } from '../../core/util/values.js'
import { Collisions } from '../../decoders/record/collisions.js'
import { namedKeys } from '../definition/declared-keys.js'
import { readsKey } from '../definition/reach.js'
import { isFromUtf16, isGarbled, NOT_UTF_8 } from '../sent/texts.js'
import { refusal } from '../steps/before.js'
import { fold, SAME_HEADING, UTF_16, wrongDelimiter } from './headings.js'

// The input of `fromRow`: one row, in which the parser has put each cell under its heading.

const NOT_ROW: Reason = /* @__PURE__ */ stating(
  'type',
  'expected one row, as a record of cells by heading: have the parser read the headings',
  { expected: 'object' },
)

const HEADINGS_BELOW: Reason = /* @__PURE__ */ stating(
  'format',
  'this row has the headings: have the parser skip the lines above it',
  { expected: 'headings' },
)

/** The declared keys that each folded heading matches. */
const keysByHeading = /* @__PURE__ */ memoised((decoder: Node) => {
  const keys = new Map<string, string[]>()
  for (const key of namedKeys(decoder)) getOrCreate(keys, fold(key), () => []).push(key)
  return keys
})

const refuseIfMisparsed = (row: Struct, headings: readonly string[], decoder: Node): void => {
  if (headings.some(isFromUtf16)) throw refusal(UTF_16)
  const isKey = (text: unknown): boolean =>
    typeof text === 'string' && keysByHeading(decoder).has(fold(text))
  if (headings.some(isKey)) return
  // A parser takes a title above the table for the headings, and the real ones for a row.
  const reason = Object.values(row).some(isKey) ? HEADINGS_BELOW : wrongDelimiter(headings, isKey)
  if (reason) throw refusal(reason)
}

/** Gives each cell under the declared key that its heading matches, or else under the heading. */
export const cellsOfRecord = (row: unknown, decoder: Node): Map<string, unknown> => {
  if (!isStruct(row) || classOf(row) !== 'Object') throw refusal(NOT_ROW)
  const headings = Object.keys(row)
  refuseIfMisparsed(row, headings, decoder)

  const cells = new Map<string, unknown>()
  const [seen, collisions] = [new Set<string>(), new Collisions()]
  for (const heading of headings) {
    const [folded, cell] = [fold(heading), read(row, heading)]
    // A spreadsheet saves the unused columns beside a table too.
    if (folded === '' && cell === '') continue
    const limit = collisions.add(folded)
    if (limit) throw refusal(limit)
    const [match, rival] = keysByHeading(decoder).get(folded) ?? []
    // A decoder that declares both `id` and `ID` gets each by its own spelling.
    const key = rival === undefined ? (match ?? heading.trim()) : heading.trim()
    const identity = rival === undefined ? folded : key
    const problem = seen.has(identity) ? SAME_HEADING : isGarbled(cell) ? NOT_UTF_8 : undefined
    if (problem && readsKey(decoder, key)) throw refusal(problem, [key])
    // A garbled heading matches no key, so its column would only seem to be missing.
    if (isGarbled(heading) && match === undefined) throw refusal(NOT_UTF_8)
    seen.add(identity)
    if (cell !== undefined) cells.set(key, cell)
  }
  return cells
}
