import { nodesOf, type Recipe, uses } from '../../support/random/recipe.js'
import { show } from '../../support/show.js'

/** Whether all of the first value is in the second, in any order of keys. */
export const isPartOf = (part: unknown, whole: unknown): boolean => {
  if (Object(part) !== part || Object(whole) !== whole || part instanceof Date) {
    return show(part) === show(whole)
  }
  const entries = (value: unknown) =>
    Object.entries(value instanceof Set || value instanceof Map ? [...value] : (value as object))
  const others = new Map(entries(whole))
  return entries(part).every(([key, one]) => others.has(key) && isPartOf(one, others.get(key)))
}

/** The `allOf`s that have one of these among their parts, or lead back to a recipe that does. */
export const allOfsWith = (root: Recipe, isOne: (part: Recipe) => boolean) =>
  nodesOf(root).filter(
    (node) => node.name === 'allOf' && nodesOf(uses(node, 'self') ? root : node).some(isOne),
  )
