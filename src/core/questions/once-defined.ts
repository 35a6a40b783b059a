import type { Node } from '../node/description.js'
import { once } from '../util/values.js'

/** The first lazy node of a definition. It is not resolved, as its target may not be defined yet. */
const lazyPartOf = (root: Node): Node | undefined => {
  const nodes = new Set([root])
  for (const node of nodes) {
    if (node.description.kind === 'lazy') return node
    for (const part of node.parts) nodes.add(part)
  }
  return undefined
}

/**
 * Makes a node that depends on what another one accepts. That is known at once, unless the other has a
 * lazy part: the cases of `oneOf(recursive(() => cat), dog)` are known only on first use.
 */
export const onceDefined = (node: Node, make: (node: Node) => Node): Node => {
  const resolve = once(() => ({ target: make(node), family: {} }))
  // The lazy part makes the node that waits, so a bundle with no recursion has no code for one.
  return (
    lazyPartOf(node)?.remake?.({
      kind: 'lazy',
      resolve,
      maxDepth: Infinity,
      variant: 'deferred',
    }) ?? make(node)
  )
}
