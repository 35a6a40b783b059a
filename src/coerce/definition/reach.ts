import type { Node } from '../../core/node/description.js'
import { isLoose } from '../../core/questions/rest.js'
import { explore, keyedParts } from '../../core/questions/walk.js'
import { getOrCreate, memoised } from '../../core/util/cache.js'
import { isOfKind, partsThatLook, takesAnyGroup } from './receivers.js'

// How far into a nested input a definition looks. `object({ a: string })` looks at `a`, and so sees that
// `a.b=1` has made a group of it. It looks neither at the `b` in that group, nor at any other name.

/** The nodes that are given the value at one place, or `all` where anything within it may be read. */
export type Reach = 'all' | readonly Node[]

/** What the containers that are given one node's input do with its keys. */
interface Keys {
  readonly containers: readonly Container[]
  /** Some node takes the value whole, as `unknown` does. */
  readonly areAllRead: boolean
  /** A `flatMap` may choose a node that reads any of them. */
  readonly mayChoose: boolean
}

interface Container {
  /** The parts by their keys. Those under `undefined` are for the keys that aren't listed. */
  readonly parts: ReadonlyMap<string | undefined, readonly Node[]>
  /** It refuses the other keys, and so sees that they are there. */
  readonly isStrict: boolean
}

const containerOf = (node: Node): Container => {
  const parts = new Map<string | undefined, Node[]>()
  for (const [key, part] of keyedParts(node))
    getOrCreate(parts, key?.toString(), () => []).push(part)
  const { description } = node
  return { parts, isStrict: 'rest' in description && description.rest === 'refuse' }
}

const keepsOtherKeys = ({ description }: Node): boolean =>
  description.kind === 'object' && isLoose(description)

const keysOf = /* @__PURE__ */ memoised((node: Node): Keys => {
  const { nodes, isCut } = explore([node], partsThatLook)
  return {
    containers: nodes.filter(isOfKind('object', 'array', 'record')).map(containerOf),
    areAllRead: isCut || nodes.some((one) => takesAnyGroup(one) || keepsOtherKeys(one)),
    mayChoose: nodes.some(isOfKind('flatMap')),
  }
})

/**
 * The reach at a key of a place, or nothing if no node looks at that key. What a `flatMap` at the root
 * chooses is asked when it has been chosen, but one further in may read anything.
 */
export const reachAt = (reach: Reach, key: string, isRoot: boolean): Reach | undefined => {
  if (reach === 'all') return reach
  let found: Node[] | undefined
  for (const node of reach) {
    const { containers, areAllRead, mayChoose } = keysOf(node)
    if (areAllRead || (mayChoose && !isRoot)) return 'all'
    for (const { parts, isStrict } of containers) {
      const own = parts.get(key) ?? parts.get(undefined)
      if (own || isStrict) (found ??= []).push(...(own ?? []))
    }
  }
  return found && [...new Set(found)]
}

/** Whether a definition may look at a key of its input. */
export const readsKey = (root: Node, key: string): boolean => !!reachAt([root], key, true)
