import { getOrCreate } from '../../core/util/cache.js'
import { read, write } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'

/**
 * Makes one input of two that were each made for a member of an intersection. Where they differ, the first
 * wins, unless it has nothing there, or has a part that `givesWay`.
 */
export const overlay = (
  first: unknown,
  second: unknown,
  givesWay?: (part: unknown) => boolean,
): unknown => {
  // Containers are filled in a loop, and each pair of them once, as they may be deep or cyclic.
  const outputs = new Map<unknown, Map<unknown, unknown>>()
  const unfilled: [output: Struct, top: Struct, bottom: Struct][] = []
  const lay = (top: unknown, bottom: unknown): unknown => {
    const areArrays = Array.isArray(top) && Array.isArray(bottom)
    if (top === bottom || !(areArrays || (isPlain(top) && isPlain(bottom))))
      return top === undefined || (bottom !== undefined && givesWay?.(top)) ? bottom : top
    const known = getOrCreate(outputs, top, () => new Map())
    return getOrCreate(known, bottom, () => {
      const output = areArrays ? [] : {}
      unfilled.push([output, top as Struct, bottom as Struct])
      return output
    })
  }
  const result = lay(first, second)
  for (const [output, top, bottom] of unfilled) {
    for (const key of new Set([...Object.keys(top), ...Object.keys(bottom)]))
      write(output, key, lay(read(top, key), read(bottom, key)))
  }
  return result
}
