import type { Description, Node } from '../node/description.js'
import { explore } from './walk.js'

// What can be known of how a node runs, from its description and those of its parts.

/** Works out a fact about each node from those of its parts. `known` keeps the answers. */
export const foldParts = <A>(
  root: Node,
  known: WeakMap<Description, A>,
  combine: (description: Description, ofParts: A[]) => A,
): A => {
  // A loop, since a definition may be deeper than the call stack.
  const pending = known.has(root.description) ? [] : [root]
  while (pending.length > 0) {
    const { description, parts } = pending[pending.length - 1]!
    const unknown = parts.filter((part) => !known.has(part.description))
    for (const part of unknown) pending.push(part)
    if (unknown.length > 0) continue
    const ofParts = parts.map((part) => known.get(part.description)!)
    known.set(description, combine(description, ofParts))
    pending.pop()
  }
  return known.get(root.description)!
}

const runsUserCode = (description: Description): boolean => {
  switch (description.kind) {
    case 'check':
    case 'map':
    case 'parse':
      return !description.isPure
    case 'object':
      return !!description.checks?.length
    case 'function':
    case 'flatMap':
    case 'default':
    case 'getOrElse':
    case 'fallback':
    case 'lazy':
      return true
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'compose':
    case 'keepInput':
    case 'option':
    case 'reword':
    case 'sensitive':
    case 'array':
    case 'record':
    case 'union':
    case 'intersection':
      return false
  }
}

const purity = /* @__PURE__ */ new WeakMap<Description, boolean>()

/** Whether no user code runs in a node, so that no one can tell how much of it ran, or how often. */
export const isPure = (root: Node): boolean =>
  foldParts(root, purity, (own, arePure) => !runsUserCode(own) && !arePure.includes(false))

/** `isPure` for a reader, which has the targets of lazy nodes, and so finds `recursive(() => int)` pure too. */
export const isPureThroughout = (root: Node): boolean => {
  const { nodes, isCut, isSettled } = explore([root])
  const isQuiet = ({ description: own }: Node): boolean => own.kind === 'lazy' || !runsUserCode(own)
  return !isCut && isSettled && nodes.every(isQuiet)
}

/** User code may hand on the error of another decode, which may be a limit. */
const hasLimit = (description: Description): boolean =>
  runsUserCode(description) ||
  (description.kind === 'record'
    ? !!description.key
    : 'facts' in description && !!description.facts?.hasLimit)

const limits = /* @__PURE__ */ new WeakMap<Description, boolean>()

/** Whether a node may fail in a way that ends the whole decode. */
export const mayReachLimit = (root: Node): boolean =>
  foldParts(root, limits, (own, ofParts) => hasLimit(own) || ofParts.includes(true))
