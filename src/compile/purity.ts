import { describe, type Description } from '../core/description.js'
import type { Decoder } from '../core/types.js'

/** Gives the parts of a decoder, unless it has a callback or a limit of its own. */
const pureParts = (description: Description): readonly Decoder<unknown>[] | undefined => {
  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
      return []
    case 'function':
    case 'default':
    case 'recover':
    case 'recursive':
      return undefined
    case 'check':
    case 'map':
    case 'parse':
      return description.facts && [description.inner]
    case 'option':
      return [description.inner]
    case 'compose':
      return [description.inner, description.next]
    case 'array':
      return [description.item]
    case 'tuple':
      return description.items
    case 'record':
      return description.key ? [description.key, description.value] : [description.value]
    case 'object':
      return description.fields.map(({ decoder }) => decoder)
    case 'union':
    case 'intersection':
      return description.members
  }
}

/** Whether no one could tell if decoding stopped at the first failure. */
export const isPure = (root: Decoder<unknown>): boolean => {
  const found = new Set([root])
  // A Set's iterator also visits what is added on the way.
  for (const decoder of found) {
    const parts = pureParts(describe(decoder))
    if (!parts) return false
    for (const part of parts) found.add(part)
  }
  return true
}
