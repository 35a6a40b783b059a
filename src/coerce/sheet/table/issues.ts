import type { Key } from '../../../core/error/issue.js'
import { pathOf, reviseTrail, skipTo } from '../../../core/failure/trail.js'
import type { Fault } from '../../../core/failure/tree.js'
import type { Node } from '../../../core/node/description.js'
import { revisingPath } from '../../steps/revise.js'
import { type Layout, NO_COLUMN } from './layout.js'

/** Turns `[0].unitPrice` into `[4]["Unit price"]`. A key that is hidden as a secret stays hidden. */
const atCell = (fault: Fault, row: number, key?: Key, heading?: string): Fault =>
  revisingPath(fault, ([, ...keys]) => [
    row,
    ...keys.map((one, index) => (index === 0 && one === key ? (heading ?? one) : one)),
  ])

const asAbsentColumn = (fault: Fault): Fault => ({
  ...fault,
  reason: NO_COLUMN,
  trail: reviseTrail(fault.trail, (link) => (link.kind === 'missing' ? undefined : link)),
})

/**
 * Puts each fault where a spreadsheet shows its cell. What is wrong with a whole column is said once, at
 * the headings: that `strict` doesn't know it, or that it is absent though one member of a union needs it.
 */
export const placeInSheet = (faults: readonly Fault[], layout: Layout, decoder: Node): Fault[] => {
  const { columns, headingRow, rows } = layout
  const reported = new Set<Key>()
  return faults.flatMap((fault) => {
    const [index, key, ...deeper] = pathOf(fault.trail)
    const row = rows[Number(index)]?.number ?? headingRow
    if (key === undefined) return atCell(fault, row)
    const column = columns.columnOf(`${key}`, decoder)
    const heading = column === undefined ? undefined : columns.headingOf(column)
    const isAbsent = heading === undefined && !!skipTo('missing', fault.trail)
    if (deeper.length > 0 || !(isAbsent || fault.reason.code === 'unknown_key')) {
      return atCell(fault, row, key, heading)
    }
    if (reported.has(key)) return []
    reported.add(key)
    return atCell(isAbsent ? asAbsentColumn(fault) : fault, headingRow, key, heading)
  })
}
