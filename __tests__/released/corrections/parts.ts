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

/** A copy of a value, in which `change` has been through every part, from the inside out. */
export const changed = (value: unknown, change: (part: unknown) => unknown): unknown => {
  const inner = (part: unknown) => changed(part, change)
  if (Object(value) !== value || value instanceof Date) return change(value)
  if (Array.isArray(value)) return change(value.map(inner))
  if (value instanceof Set) return change(new Set([...value].map(inner)))
  if (value instanceof Map)
    return change(new Map([...value].map(([key, one]) => [key, inner(one)])))
  return change(
    Object.fromEntries(Object.entries(value as object).map(([key, one]) => [key, inner(one)])),
  )
}

/** Each scalar and Date in a value, with its path. */
export const leavesOf = (value: unknown, path = ''): string[] => {
  if (value === undefined) return []
  if (Object(value) !== value || value instanceof Date) return [`${path} ${show(value)}`]
  const parts = value instanceof Set || value instanceof Map ? [...value] : (value as object)
  return Object.entries(parts).flatMap(([key, part]) => leavesOf(part, `${path}.${key}`))
}

/** With no comma to be cut at, only a list of strings counts. */
const isJsonArray = (text: unknown) => {
  try {
    const list: unknown = typeof text === 'string' && JSON.parse(text)
    const isCut = String(text).includes(',')
    return Array.isArray(list) && (isCut || list.every((item) => typeof item === 'string'))
  } catch {
    return false
  }
}

/** Whether `fromEnv` is given a variable that is a JSON array, and has a list to read it with. */
export const hasJsonVariable = (root: Recipe, variables: unknown) =>
  root.name === 'fromEnv' &&
  uses(root, 'array', 'nonEmptyArray', 'setFromArray', 'mapFromEntries', 'tuple') &&
  Object.values(variables ?? {}).some(isJsonArray)
