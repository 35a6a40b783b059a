import type { Description, Node } from '../../core/node/description.js'
import { keyedParts, peel } from '../../core/questions/walk.js'
import { memoised } from '../../core/util/cache.js'
import { dateFromIso } from '../../formats/dates/dates.js'
import { bigintFromString, intFromString, numberFromString } from '../../formats/numbers.js'
import { partsThatCount } from '../empty/slots.js'
import { formatReading, isDecimal } from '../steps/scalars.js'

/**
 * What a node wants of a cell, where a sheet has its own way to write that.
 *
 * - `number`, `whole` and `date` are for `number`, `int` and `date`, and for their wire formats.
 * - `decimal` and `day` are for `decimal` and `isoDate`, whose values stay text.
 */
export type CellKind = 'number' | 'whole' | 'decimal' | 'date' | 'day'

export const cellKindOf = (description: Description): CellKind | undefined => {
  if (isDecimal(description)) return 'decimal'
  if (description.kind === 'check' && description.facts?.format === 'date') return 'day'
  const format = formatReading(description)
  if (format === intFromString || format === bigintFromString) return 'whole'
  return format === numberFromString ? 'number' : format === dateFromIso ? 'date' : undefined
}

export const isNumeric = (kind: CellKind): boolean => kind !== 'date' && kind !== 'day'

const partsOrItems = (node: Node): readonly Node[] =>
  node.description.kind === 'array'
    ? keyedParts(node).map(([, item]) => item)
    : partsThatCount(node)

/** The nodes that are given a cell, or an item of the list in it. */
export const receiversOfCell = /* @__PURE__ */ memoised((node: Node): readonly Node[] =>
  peel([node], partsOrItems),
)

export const cellKindsIn = /* @__PURE__ */ memoised((node: Node): readonly CellKind[] =>
  receiversOfCell(node).flatMap(({ description }) => cellKindOf(description) ?? []),
)

/** Whether one of the nodes reads numbers that may have decimals. The `number` inside an `int` doesn't. */
export const readsDecimals = (nodes: readonly Node[]): boolean =>
  peel(nodes, (node) => (cellKindOf(node.description) ? [] : partsThatCount(node))).some(
    ({ description }) => ['number', 'decimal'].includes(cellKindOf(description) ?? ''),
  )
