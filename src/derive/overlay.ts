import { hasOwn, write } from '../core/properties.js'
import { isPlain } from '../core/values.js'

/** Makes one input of two that were each made for a member of an intersection. The first wins. */
export const overlay = (first: unknown, second: unknown): unknown => {
  if (first === second) return first
  if (Array.isArray(first) && Array.isArray(second)) {
    const length = Math.max(first.length, second.length)
    return Array.from({ length }, (_, index) => overlay(first[index], second[index]))
  }
  if (isPlain(first) && isPlain(second)) {
    const output = { ...first }
    for (const [key, value] of Object.entries(second)) {
      write(output, key, hasOwn(first, key) ? overlay(first[key], value) : value)
    }
    return output
  }
  return first === undefined ? second : first
}
