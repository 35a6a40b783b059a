import type { Node } from '../../core/node/description.js'
import { explore, isRecursion, partsOnInput } from '../../core/questions/walk.js'

// Which nodes are given a value, and what they take. In `optional(trim(string))`, all three are its receivers.

/** `json` takes text like any other value, and must not be read as the union that it is made of. */
export const isJson = ({ description }: Node): boolean =>
  description.kind === 'lazy' && description.variant === 'json'

export const isRecursionNode = ({ description }: Node): boolean =>
  description.kind === 'lazy' && isRecursion(description)

const knownReceivers = /* @__PURE__ */ new WeakMap<Node, readonly Node[]>()

/** The nodes that are given the input, outermost first. */
export const receiversOf = (node: Node): readonly Node[] => {
  const known = knownReceivers.get(node)
  if (known) return known
  const { nodes, isSettled } = explore([node], partsOnInput)
  const receivers = nodes.some(isJson) ? nodes.slice(0, nodes.findIndex(isJson)) : nodes
  if (isSettled) knownReceivers.set(node, receivers)
  return receivers
}

/** The inputs that a node takes to mean nothing. */
export const nothingsOf = ({ description }: Node): readonly unknown[] => {
  if (description.kind === 'option') return description.absent
  if (description.kind === 'default') return [undefined]
  return description.kind === 'literal' ? description.values.filter((value) => value == null) : []
}

export const takesNothing = (node: Node): boolean =>
  receiversOf(node).some((receiver) => nothingsOf(receiver).length > 0)

export const takesNull = (node: Node): boolean =>
  receiversOf(node).some((receiver) => nothingsOf(receiver).includes(null))

export const isOfKind =
  (...kinds: Node['description']['kind'][]) =>
  ({ description }: Node): boolean =>
    kinds.includes(description.kind)
