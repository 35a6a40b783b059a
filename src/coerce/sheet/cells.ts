import type { Node } from '../../core/node/description.js'
import { fromEntries } from '../../core/util/properties.js'
import { kindOf, once, type Struct } from '../../core/util/values.js'
import { nothingsOf, receiversOf, takesAnyGroup } from '../definition/receivers.js'
import { receiversOfGroup, slotsAt } from '../empty/slots.js'
import type { Notes } from '../sent/notes.js'
import { groupOfTexts } from '../sent/texts.js'
import type { Source } from '../source.js'
import { cellKindOf, receiversOfCell } from './cell-kinds.js'

// A CSV file has only text, but a reader of xlsx files also gives numbers, booleans, Dates and null. Such
// a cell stays as it is if its decoder takes that type. Otherwise it becomes the text that a CSV file would
// have, so that `string` reads the postcode 999 as `'999'`.

/** A spreadsheet keeps 15 digits. A longer number, such as a card's, is not the text that was typed. */
const MAX_EXACT = 1e15

const takesAsItIs = (node: Node, cell: unknown): boolean => {
  const { description } = node
  if (takesAnyGroup(node) || description.kind === 'flatMap') return true
  if (cell === null) return nothingsOf(node).includes(null)
  if (description.kind === 'literal') return description.values.some((one) => one === cell)
  return (
    description.kind === kindOf(cell) || (typeof cell === 'number' && !!cellKindOf(description))
  )
}

const textOf = (cell: unknown): string | undefined => {
  if (cell === null) return ''
  if (typeof cell === 'boolean') return cell ? 'TRUE' : 'FALSE'
  return typeof cell === 'number' && Math.abs(cell) < MAX_EXACT ? String(cell) : undefined
}

/** For each key of a row, the nodes that will be given its cell. The row's tag may rule some out. */
export const nodesByKey = (
  row: () => object,
  original: Node,
  source: Source,
): ((key: string) => Node[]) => {
  const chosen = once(() => receiversOfGroup([original], row(), source))
  return (key) => {
    const slots = slotsAt(chosen(), key)
    // No member is chosen while the tag is itself of the wrong type, as 1 is for `literal('1')`.
    const all = slots.length > 0 ? slots : slotsAt(receiversOf(original), key)
    return all.flatMap(({ node }) => node ?? [])
  }
}

/** Turns into text the cells that no node would take as they are, and says whether there were any. */
const turnIntoText = (cells: Map<string, unknown>, original: Node, source: Source): boolean => {
  const nodesAt = nodesByKey(() => fromEntries(cells), original, source)
  let isChanged = false
  for (const [key, cell] of cells) {
    const text = textOf(cell)
    if (text === undefined) continue
    const receivers = nodesAt(key).flatMap(receiversOfCell)
    if (receivers.length === 0 || receivers.some((node) => takesAsItIs(node, cell))) continue
    cells.set(key, text)
    isChanged = true
  }
  return isChanged
}

/** The group for a row's cells, which are under their keys already. */
export const groupOfCells = (
  cells: Map<string, unknown>,
  original: Node,
  source: Source,
  nulls: readonly string[],
  readAgain: Notes['readAgain'],
): Struct => {
  for (const [key, cell] of cells) {
    if (typeof cell === 'string' && nulls.includes(cell.trim())) cells.set(key, '')
  }
  // A tag that has just become text may choose a member, which then has its say about the other cells.
  if (turnIntoText(cells, original, source)) turnIntoText(cells, original, source)
  return groupOfTexts(cells, readAgain)
}
