import type { Key } from '../../core/error/issue.js'
import type { Node } from '../../core/node/description.js'
import { explore, isRecursion, partsAt, partsOnInput } from '../../core/questions/walk.js'
import { givesInput, tryResolve } from '../../core/questions/wrappers.js'

// Which nodes are given a value, and what they take. In `optional(trim(string))`, all three are its receivers.

/** `json` takes text like any other value, and must not be read as the union that it is made of. */
export const isJson = ({ description }: Node): boolean =>
  description.kind === 'lazy' && description.variant === 'json'

export const isRecursionNode = ({ description }: Node): boolean =>
  description.kind === 'lazy' && isRecursion(description)

/** Whether `next` leads from the roots into a recursion with no end. `recursive(() => int)` has one. */
export const isEndless = (
  roots: readonly Node[],
  next: (node: Node) => readonly Node[],
): boolean => {
  const leadsToItself = (node: Node): boolean => {
    const { description } = node
    const resolved =
      description.kind === 'lazy' && isRecursion(description) && tryResolve(description)
    return !!resolved && explore([resolved.target], next).nodes.includes(node)
  }
  const { nodes, isCut } = explore(roots, next)
  return isCut || nodes.some(leadsToItself)
}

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

/** The nodes that are given the value at a path. */
export const receiversAt = (root: Node, path: readonly Key[]): readonly Node[] =>
  path.reduce((receivers, key) => partsAt(receivers, key).flatMap(receiversOf), receiversOf(root))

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

/** The value of such a node may be a whole group of fields, or anything that a user's function makes of it. */
export const takesAnyGroup: (node: Node) => boolean = /* @__PURE__ */ isOfKind(
  'unknown',
  'function',
  'keepInput',
)

/** `partsOnInput`, without the `unknown` that `Do`, `succeed` or `date` starts from: they take no group. */
export const partsThatLook = (node: Node): readonly Node[] => {
  const { description: own } = node
  const dropsGroup =
    (own.kind === 'map' && own.variant === 'constant') ||
    (own.kind === 'check' && !!own.facts?.native)
  return dropsGroup && givesInput(own.inner) ? [] : partsOnInput(node)
}
