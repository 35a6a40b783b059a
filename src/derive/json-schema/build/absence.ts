import type { Family, Node } from '../../../core/node/description.js'
import { accepts } from '../../../core/node/node.js'
import { isPure } from '../../../core/questions/purity.js'
import { givesInput } from '../../../core/questions/wrappers.js'
import { constantOf, defaultIn } from './defaults.js'
import { arrayBehind } from './lists.js'

/**
 * Whether a field's key may be left out. Where a user's function is the first to see the input,
 * only that function knows, and it is asked. A later one is taken to agree with what is before it.
 */
export const mayBeAbsent = (node: Node, open: readonly Family[] = []): boolean => {
  const { description } = node
  const may = (part: Node): boolean => mayBeAbsent(part, open)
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
      if (givesInput(description.inner)) return may(description.inner) && may(description.next)
      return isPure(node) ? accepts(node, undefined) : may(description.inner)
    case 'flatMap':
      return isPure(description.inner) ? accepts(node, undefined) : may(description.inner)
    case 'check':
    case 'map':
    case 'parse':
    case 'getOrElse':
      return isPure(node) || givesInput(description.inner)
        ? accepts(node, undefined)
        : may(description.inner)
    case 'union':
      return description.members.some(may)
    case 'intersection':
      return description.members.every(may)
    case 'lazy': {
      const { target, family } = description.resolve()
      return open.includes(family) || mayBeAbsent(target, [...open, family])
    }
    default:
      // An Option or a container settles it before any of its parts runs.
      return accepts(node, undefined)
  }
}

/** Whether an absent key is known to give a value, and so to be in the result. */
export const fillsAbsence = ({ description }: Node): boolean => {
  const otherwise = defaultIn(description)
  if (otherwise) return constantOf(otherwise) !== undefined
  const keepsValue =
    description.kind === 'check' ||
    description.kind === 'reword' ||
    description.kind === 'sensitive'
  return keepsValue ? fillsAbsence(description.inner) : description.kind === 'option'
}
