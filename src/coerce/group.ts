import { write } from '../core/properties.js'
import type { Struct } from '../core/values.js'

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key)

const FAR_INDEX = 2 ** 31

/**
 * `Object.fromEntries`, in memory that doesn't grow with an index. V8 reserves 12 kB for the one key
 * of `{ 1000: x }`, unless the object has had an index so high that it keeps them in a hash table.
 */
export const toGroup = (entries: readonly (readonly [string, unknown])[]): Struct => {
  const group: Struct = {}
  if (entries.some(([key]) => isIndex(key))) {
    group[FAR_INDEX] = undefined
    delete group[FAR_INDEX]
  }
  for (const [key, value] of entries) write(group, key, value)
  return group
}
