import type { Node } from '../../core/node/description.js'
import { tryCall } from '../../core/util/call.js'
import { isPlain, type Struct } from '../../core/util/values.js'

/** Enough for a table of routes in a CommonJS module's exports. Getters could go on without end. */
const LEVELS = 8

interface Exported {
  readonly '~graph'?: Node
  readonly '~stages'?: { readonly root: Node }
}

/** An export that is not yet defined throws when it is read, and so may a getter. */
const valuesIn = (holder: unknown): unknown[] =>
  isPlain(holder) || Array.isArray(holder)
    ? Object.getOwnPropertyNames(holder).map((key) => tryCall(() => (holder as Struct)[key]))
    : []

/** The nodes of the decoders that a module exports. An asynchronous one's is its first part. */
export const exportedNodes = (exported: unknown): Node[] => {
  const levels = new Map([[exported, 0]])
  const nodes = new Set<Node>()
  // A Map's iterator also visits what is added on the way.
  for (const [value, level] of levels) {
    if (typeof value === 'function') {
      const node = (value as Exported)['~graph'] ?? (value as Exported)['~stages']?.root
      if (node) nodes.add(node)
    } else if (level < LEVELS) {
      for (const part of valuesIn(value)) {
        if (Object(part) === part && !levels.has(part)) levels.set(part, level + 1)
      }
    }
  }
  return [...nodes]
}
