import type { Key } from '../error/issue.js'
import type { Description, Family, Lazy, Node } from './description.js'

// The ways to move through a definition, for the code that reads one and doesn't run it.

/** A factory makes a new level whenever one is asked for. A walk takes this many to stand for all. */
export const FACTORY_LEVELS = 32

export const tryResolve = (lazy: Lazy): ReturnType<Lazy['resolve']> | undefined => {
  try {
    return lazy.resolve()
  } catch {
    // Running the node meets the same throw, and reports it.
    return undefined
  }
}

export interface Exploration {
  readonly nodes: Node[]
  /** The walk left out the later levels of a factory, which may hold anything. */
  readonly isCut: boolean
  /** Every lazy node had its target. If one is still to be defined, a later walk will find more. */
  readonly isSettled: boolean
}

/** The roots and all that `next` leads to from them, through lazy nodes too, each once. */
export const explore = (
  roots: Iterable<Node>,
  next = (node: Node): readonly Node[] => node.parts,
): Exploration => {
  const found = new Set(roots)
  const levels = new Map<Family, number>()
  let [isCut, isSettled] = [false, true]
  // A Set's iterator also visits what is added on the way.
  for (const node of found) {
    for (const part of next(node)) found.add(part)
    if (node.description.kind !== 'lazy') continue
    const resolved = tryResolve(node.description)
    if (!resolved) isSettled = false
    if (!resolved || found.has(resolved.target)) continue
    const count = levels.get(resolved.family) ?? 0
    levels.set(resolved.family, count + 1)
    if (count < FACTORY_LEVELS) found.add(resolved.target)
    else isCut = true
  }
  return { nodes: [...found], isCut, isSettled }
}

/** Every node of a definition. */
export const descendants = (root: Node): Node[] => explore([root]).nodes

/** Whether the value that a node gives is the very input that it was given. */
export const givesInput = ({ description: own }: Node): boolean => {
  while (own.kind === 'check' || own.kind === 'reword' || own.kind === 'sensitive') {
    own = own.inner.description
  }
  return own.kind === 'unknown'
}

/** The parts that a node gives its own input to. */
export const partsOnInput = ({ description }: Node): readonly Node[] => {
  if (description.kind === 'compose' && givesInput(description.inner)) {
    return [description.inner, description.next]
  }
  if ('inner' in description) return [description.inner]
  return 'members' in description ? description.members : []
}

/** The nodes, and all the others that are given the same input as they are. */
export const peel = (nodes: Iterable<Node>, next = partsOnInput): Node[] =>
  explore(nodes, next).nodes

/** The parts of a container, each with its key, or with none where it stands for any. */
export const keyedParts = ({ description }: Node): (readonly [Key | undefined, Node])[] => {
  switch (description.kind) {
    case 'array':
      return [[undefined, description.item]]
    case 'record':
      return [[undefined, description.value]]
    case 'tuple':
      return description.items.map((item, index) => [index, item])
    case 'object':
      return description.fields.map(({ key, node }) => [key, node])
    default:
      return []
  }
}

/** The parts that the containers among the nodes have at `key`, or at any key. */
export const partsAt = (nodes: readonly Node[], key: Key | undefined): Node[] =>
  nodes
    .flatMap(keyedParts)
    .filter(([own]) => own === undefined || key === undefined || own === key)
    .map(([, part]) => part)

const runsUserCode = (description: Description): boolean =>
  description.kind === 'check' || description.kind === 'map' || description.kind === 'parse'
    ? !description.isPure
    : description.kind === 'object'
      ? !!description.checks?.length
      : ['function', 'flatMap', 'default', 'fallback', 'lazy'].includes(description.kind)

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

const purity = /* @__PURE__ */ new WeakMap<Description, boolean>()

/** Whether no user code runs in a node, so that no one can tell how much of it ran, or how often. */
export const isPure = (root: Node): boolean =>
  foldParts(root, purity, (own, arePure) => !runsUserCode(own) && !arePure.includes(false))
