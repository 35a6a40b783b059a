import type { Description, Node } from '../node/description.js'

// Where the value that a node gives comes from.

/**
 * The nodes whose values this one's may be. For `withDefault(() => 0)(int)` that is `int`, and for
 * `dateFromIso` it is `date`. There are none where a node makes a value of its own, as an object does, or
 * where only a user's function knows. A lazy node's target is left to `explore`.
 */
export const partsGivingValue = ({ description }: Node): readonly Node[] => {
  switch (description.kind) {
    case 'check':
    case 'reword':
    case 'sensitive':
    case 'default':
    case 'fallback':
      return [description.inner]
    case 'map':
      if (description.output) return [description.output]
      if (description.variant === 'field') return description.inner.parts
      return description.variant === 'identity' ? [description.inner] : []
    case 'parse':
    case 'getOrElse':
      return description.output ? [description.output] : []
    case 'compose':
      return [description.next]
    case 'union':
      return description.members
    case 'intersection':
      return description.merges ? description.members : []
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
    case 'flatMap':
    case 'keepInput':
    case 'option':
    case 'array':
    case 'record':
    case 'object':
    case 'lazy':
      return []
  }
}

/** Whether a node makes another value of its part's, so that the part says nothing of the result's shape. */
export const isTransform = (description: Description): boolean => {
  switch (description.kind) {
    case 'map':
    case 'parse':
    case 'getOrElse':
    case 'compose':
    case 'flatMap':
    case 'keepInput':
      return true
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
    case 'check':
    case 'reword':
    case 'sensitive':
    case 'option':
    case 'default':
    case 'fallback':
    case 'array':
    case 'record':
    case 'object':
    case 'union':
    case 'intersection':
    case 'lazy':
      return false
  }
}
