import type { Node } from '../../core/node/description.js'
import { isTuple } from '../../core/questions/rest.js'
import { partsOnInput, peel } from '../../core/questions/walk.js'
import { unwrap } from '../../core/questions/wrappers.js'
import {
  isEndless,
  isOfKind,
  isRecursionNode,
  nothingsOf,
  receiversOf,
  takesNothing,
} from '../definition/receivers.js'
import type { Source } from '../source.js'

// What a decoder is given where the source has nothing.

const isCheckbox = ({ description }: Node): boolean =>
  description.kind === 'boolean' ||
  (description.kind === 'literal' && description.values.some((value) => typeof value === 'boolean'))

const isList = ({ description }: Node): boolean =>
  description.kind === 'array'
    ? !isTuple(description)
    : description.kind === 'map' && !!description.facts?.isCommaSeparated

/** The parts that are run when a node is given nothing, or an empty object. */
const requiredParts = (node: Node): readonly Node[] => {
  const { description } = node
  if (description.kind === 'array') return description.items
  if (description.kind !== 'object') return takesNothing(node) ? [] : partsOnInput(node)
  return description.fields.flatMap((field) => (field.optional ? [] : field.node))
}

/**
 * Whether the receivers should be given `{}` for nothing. A form has no name for a group of unticked
 * checkboxes, so `object({ prefs: object({ news: boolean }) })` reads `''` as `{ prefs: { news: false } }`.
 */
const readsGroup = (receivers: readonly Node[]): boolean => {
  const groups = receivers.filter(
    (node) => isOfKind('object', 'record')(node) || isTuple(node.description),
  )
  if (groups.length === 0 || receivers.some(isOfKind('string', 'number', 'literal'))) return false
  // `chain = object({ next: recursive(() => chain) })` would be given empty groups without end.
  return !receivers.some(isRecursionNode) || !isEndless(groups, requiredParts)
}

/**
 * What the outermost receiver takes to mean nothing, of those that take anything to. A wrapper adds no
 * level, or `withMessage` around the `null` of `oneOf(null, optional(d))` would let the other member win.
 */
const outermostNothings = (node: Node): readonly unknown[] | undefined => {
  const receivers = new Set(receiversOf(node))
  return peel([unwrap(node)], (one) => partsOnInput(one).map(unwrap))
    .filter((one) => receivers.has(one))
    .map(nothingsOf)
    .find(({ length }) => length > 0)
}

const standInFor = (node: Node, source: Source): (() => unknown) | undefined => {
  const [receivers, nothings] = [receiversOf(node), outermostNothings(node)]
  if (nothings) return nothings.includes(undefined) ? () => undefined : () => null
  if (!source.omitsEmpty) return undefined
  if (receivers.some(isCheckbox)) return () => false
  if (receivers.some(isList)) return () => []
  return readsGroup(receivers) ? () => ({}) : undefined
}

const isBlank = (input: unknown): boolean =>
  Array.isArray(input) && input.length > 0 && input.every((item) => item === undefined)

/** Gives `false`, `[]`, `{}` or null for an absent field or item. There is none where `undefined` will do. */
export const absenceCoercion = (
  node: Node,
  source: Source,
): ((input: unknown) => unknown) | undefined => {
  const receivers = receiversOf(node)
  const standIn = standInFor(node, source)
  if (!standIn) return undefined
  // `at[0]=&at[1]=` is an array of two empty items. `optional(tuple(int, int))` reads that as None.
  if (takesNothing(node) && receivers.some(({ description }) => isTuple(description))) {
    return (input) => (input === undefined || isBlank(input) ? standIn() : input)
  }
  return standIn() === undefined ? undefined : (input) => (input === undefined ? standIn() : input)
}
