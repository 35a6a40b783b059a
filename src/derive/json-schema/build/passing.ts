import type { Description, Node } from '../../../core/node/description.js'
import { restNodeOf } from '../../../core/questions/rest.js'
import { type Exploration, explore, peel } from '../../../core/questions/walk.js'

// A check tests a decoded value, and a schema describes an input. `maxLength(1)` says something of the
// input after `string`, and nothing after `trim`, which accepts ' a '. These tell the two apart.

/** Whether a node gives a JSON input back as it is, provided that its parts do. */
export const leavesAsIs = ({ description }: Node): boolean => {
  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'check':
    case 'default':
    case 'reword':
    case 'sensitive':
    case 'compose':
    case 'union':
    case 'lazy':
      return true
    case 'array':
      // A tuple crops a longer input.
      return restNodeOf(description) !== undefined
    case 'intersection':
      return description.merges
    case 'function':
    case 'map':
    case 'parse':
    case 'getOrElse':
    case 'flatMap':
    case 'keepInput':
    case 'option':
    case 'fallback':
    case 'record':
    case 'object':
      return false
  }
}

/** `trim` and its like: a built-in map that gives text, and whose encoder writes that text as it is. */
export const isCleanUp = (description: Description): boolean =>
  description.kind === 'map' &&
  !!description.isPure &&
  !description.variant &&
  !!description.output &&
  peel([description.output]).some((part) => part.description.kind === 'string')

/** A walk that ended inside a factory has left out a target, which may be anything. */
export const holdsOfAll = ({ nodes, isCut }: Exploration, test: (node: Node) => boolean): boolean =>
  !isCut && nodes.every(test)

const allLeaveAsIs = (found: Exploration, isClean: boolean): boolean =>
  holdsOfAll(found, (node) => leavesAsIs(node) || (isClean && isCleanUp(node.description)))

/** Whether a node's value is its input. `isClean` says that no clean-up would change this input. */
export const passesInputOn = (node: Node, isClean = false): boolean =>
  allLeaveAsIs(explore([node]), isClean)

/** The nodes that a value goes through, short of those for its items and fields. */
export const outerNodesOf = (node: Node): Exploration =>
  explore([node], ({ description: { kind }, parts }) =>
    kind === 'array' || kind === 'record' || kind === 'object' ? [] : parts,
  )

/** `passesInputOn`, for as much as a bound looks at: an array's length, and not its items. */
export const passesOutlineOn = (node: Node, isClean = false): boolean =>
  allLeaveAsIs(outerNodesOf(node), isClean)
