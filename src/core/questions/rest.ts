import type { ArrayOf, Description, Node, ObjectOf } from '../node/description.js'

// Questions about what an array or an object does with the items or keys that it doesn't list.

/** The node that decodes them, unless they are dropped or refused. */
export const restNodeOf = ({ rest }: ArrayOf | ObjectOf): Node | undefined =>
  typeof rest === 'string' ? undefined : rest

/** The decoder of every item, for an array that is no tuple. */
export const itemOf = (array: ArrayOf): Node | undefined =>
  array.items.length === 0 ? restNodeOf(array) : undefined

export const isTuple = (description: Description): boolean =>
  description.kind === 'array' && !itemOf(description)

/** Whether an object keeps its other keys as they are. */
export const isLoose = (object: ObjectOf): boolean => {
  const rest = restNodeOf(object)
  return rest?.description.kind === 'unknown' && !rest.metadata
}

/** The node that decodes an object's other keys, if it does more than keep them. */
export const checkedRestOf = (object: ObjectOf): Node | undefined =>
  isLoose(object) ? undefined : restNodeOf(object)
