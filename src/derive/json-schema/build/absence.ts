import type { Family, Node } from '../../../core/node/description.js'
import { accepts } from '../../../core/node/node.js'
import { isPureThroughout } from '../../../core/questions/purity.js'
import { givesInput, underChecks } from '../../../core/questions/wrappers.js'
import { constantOf, defaultIn } from './defaults.js'
import { arrayBehind } from './lists.js'

/**
 * Whether a field's key may be left out. Where a user's function is the first to see the input,
 * only that function knows, and it is asked. A later one is taken to agree with what is before it.
 */
export const mayBeAbsent = (node: Node, open: readonly Family[] = []): boolean => {
  const { description } = node
  const may = (part: Node): boolean => mayBeAbsent(part, open)
  /** A built-in step may refuse what its part makes of an absent key, so it is run to find out. */
  const mayPassStep = (inner: Node): boolean =>
    may(inner) && (!isPureThroughout(node) || accepts(node, undefined))
  if (arrayBehind(description)) return false
  switch (description.kind) {
    case 'default':
    case 'fallback':
      return true
    case 'reword':
    case 'sensitive':
    case 'keepInput':
      return may(description.inner)
    case 'compose':
      return givesInput(description.inner)
        ? may(description.inner) && may(description.next)
        : mayPassStep(description.inner)
    case 'flatMap':
      return isPureThroughout(description.inner) ? accepts(node, undefined) : may(description.inner)
    case 'check':
    case 'map':
    case 'parse':
    case 'getOrElse':
      return givesInput(description.inner)
        ? accepts(node, undefined)
        : mayPassStep(description.inner)
    case 'union':
      return description.members.some(may)
    case 'intersection':
      return description.members.every(may)
    case 'lazy': {
      const { target, family } = description.resolve()
      return open.includes(family) || mayBeAbsent(target, [...open, family])
    }
    // An Option or a container settles it before any of its parts runs.
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
    case 'option':
    case 'array':
    case 'record':
    case 'object':
      return accepts(node, undefined)
  }
}

/** Whether an absent key is known to give a value, and so to be in the result. */
export const fillsAbsence = (node: Node): boolean => {
  const { description } = underChecks(node)
  const otherwise = defaultIn(description)
  return otherwise ? constantOf(otherwise) !== undefined : description.kind === 'option'
}
