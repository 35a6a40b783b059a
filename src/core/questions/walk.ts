import type { Key } from '../error/issue.js'
import type { Lazy, Node, Resolved } from '../node/description.js'
import { FactoryLevels } from './factories.js'
import { checkedRestOf, restNodeOf } from './rest.js'

// The ways to move through a definition, for the code that reads one and doesn't run it.

export const isRecursion = ({ variant }: Lazy): boolean =>
  variant === 'recursive' || variant === 'json'

export const tryResolve = (lazy: Lazy): Resolved | undefined => {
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
  const levels = new FactoryLevels()
  let [isCut, isSettled] = [false, true]
  // A Set's iterator also visits what is added on the way.
  for (const node of found) {
    for (const part of next(node)) found.add(part)
    if (node.description.kind !== 'lazy') continue
    const resolved = tryResolve(node.description)
    if (!resolved) isSettled = false
    if (!resolved || found.has(resolved.target)) continue
    if (levels.admits(resolved)) found.add(resolved.target)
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

/** A part of a container, with its key. With no key, it stands for all that the container doesn't list. */
type KeyedPart = readonly [key: Key | undefined, part: Node]

const withRestPart = (listed: KeyedPart[], rest: Node | undefined): KeyedPart[] =>
  rest ? [...listed, [undefined, rest]] : listed

export const keyedParts = ({ description }: Node): KeyedPart[] => {
  switch (description.kind) {
    case 'array':
      return withRestPart([...description.items.entries()], restNodeOf(description))
    case 'object':
      return withRestPart(
        description.fields.map(({ key, node }) => [key, node]),
        checkedRestOf(description),
      )
    case 'record':
      return [[undefined, description.value]]
    default:
      return []
  }
}

/** The parts that the containers among the nodes have at `key`, or at any key. */
export const partsAt = (nodes: readonly Node[], key: Key | undefined): Node[] =>
  nodes.flatMap((node) => {
    const all = keyedParts(node)
    const wanted = all.some(([own]) => own === key) ? key : undefined
    return all.filter(([own]) => key === undefined || own === wanted).map(([, part]) => part)
  })
