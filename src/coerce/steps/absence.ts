import type { Node } from '../../core/node/description.js'
import { isTuple } from '../../core/questions/rest.js'
import { partsOnInput, peel } from '../../core/questions/walk.js'
import {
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
  if (description.kind !== 'object') return nothingsOf(node).length > 0 ? [] : partsOnInput(node)
  return description.fields.flatMap((field) => (field.optional ? [] : field.node))
}

/** A group of fields that are all empty or unticked has no name of its own in the form. */
const readsGroup = (receivers: readonly Node[]): boolean => {
  const groups = receivers.filter(
    (node) => isOfKind('object', 'record')(node) || isTuple(node.description),
  )
  if (groups.length === 0 || receivers.some(isOfKind('string', 'number', 'literal'))) return false
  // In one that requires itself, each level would be another empty group.
  return !receivers.some(isRecursionNode) || !peel(groups, requiredParts).some(isRecursionNode)
}

const standInFor = (receivers: readonly Node[], source: Source): (() => unknown) | undefined => {
  const nothings = receivers.map(nothingsOf).find(({ length }) => length > 0)
  if (nothings) return nothings.includes(undefined) ? () => undefined : () => null
  if (!source.omitsEmpty) return undefined
  if (receivers.some(isCheckbox)) return () => false
  if (receivers.some(isList)) return () => []
  return readsGroup(receivers) ? () => ({}) : undefined
}

const isBlank = (input: unknown): boolean =>
  Array.isArray(input) && input.length > 0 && input.every((item) => item === undefined)

/** The coercion for a field or an item that may be absent, unless `undefined` says that already. */
export const absenceCoercion = (
  node: Node,
  source: Source,
): ((input: unknown) => unknown) | undefined => {
  const receivers = receiversOf(node)
  const standIn = standInFor(receivers, source)
  if (!standIn) return undefined
  // An index makes an item even where its field is empty, but not a tuple that needn't be there.
  if (takesNothing(node) && receivers.some(({ description }) => isTuple(description))) {
    return (input) => (input === undefined || isBlank(input) ? standIn() : input)
  }
  return standIn() === undefined ? undefined : (input) => (input === undefined ? standIn() : input)
}
