import type { Key } from '../error/issue.js'
import type { Field, Lazy, Node, ObjectOf } from '../node/description.js'
import { FactoryLevels } from './factories.js'
import { checkedRestOf, restNodeOf } from './rest.js'
import { givesInput, tryResolve } from './wrappers.js'

// The ways to move through a definition, for the code that reads one and doesn't run it.

export const isRecursion = ({ variant }: Lazy): boolean =>
  variant === 'recursive' || variant === 'json'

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

/** The parts that a node gives its own input to. A lazy node's target is left to `explore`. */
export const partsOnInput = ({ description }: Node): readonly Node[] => {
  switch (description.kind) {
    case 'compose':
      return givesInput(description.inner)
        ? [description.inner, description.next]
        : [description.inner]
    case 'check':
    case 'map':
    case 'parse':
    case 'getOrElse':
    case 'flatMap':
    case 'keepInput':
    case 'option':
    case 'default':
    case 'fallback':
    case 'reword':
    case 'sensitive':
      return [description.inner]
    case 'union':
    case 'intersection':
      return description.members
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
    case 'array':
    case 'record':
    case 'object':
    case 'lazy':
      return []
  }
}

/** The nodes, and all the others that are given the same input as they are. */
export const peel = (nodes: Iterable<Node>, next = partsOnInput): Node[] =>
  explore(nodes, next).nodes

export const objectsAmong = (nodes: readonly Node[]): ObjectOf[] =>
  nodes.flatMap(({ description }) => (description.kind === 'object' ? [description] : []))

/** The fields of every object that is given the same input as one of the nodes. */
export const fieldsOnInput = (nodes: Iterable<Node>): Field[] =>
  objectsAmong(peel(nodes)).flatMap(({ fields }) => fields)

/** A part of a container, with its key. With no key, it stands for all that the container doesn't list. */
type KeyedPart = readonly [key: Key | undefined, part: Node]

const withRestPart = (listed: KeyedPart[], rest: Node | undefined): KeyedPart[] =>
  rest ? [...listed, [undefined, rest]] : listed

/** The parts of an array, a record or an object. No other node has parts at keys. */
export const keyedParts = ({ description }: Node): KeyedPart[] => {
  if (description.kind === 'record') return [[undefined, description.value]]
  if (description.kind === 'array') {
    return withRestPart([...description.items.entries()], restNodeOf(description))
  }
  if (description.kind !== 'object') return []
  const fields = description.fields.map(({ key, node }): KeyedPart => [key, node])
  return withRestPart(fields, checkedRestOf(description))
}

/** The parts that the containers among the nodes have at `key`, or at any key. */
export const partsAt = (nodes: readonly Node[], key: Key | undefined): Node[] =>
  nodes.flatMap((node) => {
    const all = keyedParts(node)
    const wanted = all.some(([own]) => own === key) ? key : undefined
    return all.filter(([own]) => key === undefined || own === wanted).map(([, part]) => part)
  })
