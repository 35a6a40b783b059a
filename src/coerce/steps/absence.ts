import type { Node } from '../../core/description.js'
import { isTuple } from '../../core/rest.js'
import { explore, isRecursion, partsOnInput, peel } from '../../core/walk.js'
import type { Source } from '../source.js'

// What a decoder is given where the source has nothing.

/** `json` takes text like any other value, and must not be read as the union that it is made of. */
export const isJson = ({ description }: Node): boolean =>
  description.kind === 'lazy' && description.variant === 'json'

export const isRecursive = ({ description }: Node): boolean =>
  description.kind === 'lazy' && isRecursion(description)

const knownReaders = /* @__PURE__ */ new WeakMap<Node, readonly Node[]>()

/** The nodes that are given the input, outermost first. */
export const readersOf = (node: Node): readonly Node[] => {
  const known = knownReaders.get(node)
  if (known) return known
  const { nodes, isSettled } = explore([node], partsOnInput)
  const readers = nodes.some(isJson) ? nodes.slice(0, nodes.findIndex(isJson)) : nodes
  if (isSettled) knownReaders.set(node, readers)
  return readers
}

/** The inputs that a node takes to mean nothing. */
const nothingsOf = ({ description }: Node): readonly unknown[] => {
  if (description.kind === 'option') return description.absent
  if (description.kind === 'default') return [undefined]
  return description.kind === 'literal' ? description.values.filter((value) => value == null) : []
}

export const takesNothing = (node: Node): boolean =>
  readersOf(node).some((reader) => nothingsOf(reader).length > 0)

export const takesNull = (node: Node): boolean =>
  readersOf(node).some((reader) => nothingsOf(reader).includes(null))

export const isOfKind =
  (...kinds: Node['description']['kind'][]) =>
  ({ description }: Node): boolean =>
    kinds.includes(description.kind)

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
const readsGroup = (readers: readonly Node[]): boolean => {
  const groups = readers.filter(
    (node) => isOfKind('object', 'record')(node) || isTuple(node.description),
  )
  if (groups.length === 0 || readers.some(isOfKind('string', 'number', 'literal'))) return false
  // In one that requires itself, each level would be another empty group.
  return !readers.some(isRecursive) || !peel(groups, requiredParts).some(isRecursive)
}

const standInFor = (readers: readonly Node[], source: Source): (() => unknown) | undefined => {
  const nothings = readers.map(nothingsOf).find(({ length }) => length > 0)
  if (nothings) return nothings.includes(undefined) ? () => undefined : () => null
  if (!source.omitsEmpty) return undefined
  if (readers.some(isCheckbox)) return () => false
  if (readers.some(isList)) return () => []
  return readsGroup(readers) ? () => ({}) : undefined
}

const isBlank = (input: unknown): boolean =>
  Array.isArray(input) && input.length > 0 && input.every((item) => item === undefined)

/** The coercion for a field or an item that may be absent, unless `undefined` says that already. */
export const absenceReader = (
  node: Node,
  source: Source,
): ((input: unknown) => unknown) | undefined => {
  const readers = readersOf(node)
  const standIn = standInFor(readers, source)
  if (!standIn) return undefined
  // An index makes an item even where its field is empty, but not a tuple that needn't be there.
  if (takesNothing(node) && readers.some(({ description }) => isTuple(description))) {
    return (input) => (input === undefined || isBlank(input) ? standIn() : input)
  }
  return standIn() === undefined ? undefined : (input) => (input === undefined ? standIn() : input)
}
