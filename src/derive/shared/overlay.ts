import { read, write } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'

/** Makes one input of two that were each made for a member of an intersection. The first wins. */
export const overlay = (first: unknown, second: unknown): unknown => {
  // Containers are filled in a loop, and each pair of them once, as they may be deep or cyclic.
  const outputs = new Map<unknown, Map<unknown, unknown>>()
  const unfilled: [output: Struct, top: Struct, bottom: Struct][] = []
  const lay = (top: unknown, bottom: unknown): unknown => {
    const areArrays = Array.isArray(top) && Array.isArray(bottom)
    if (top === bottom || !(areArrays || (isPlain(top) && isPlain(bottom))))
      return top === undefined ? bottom : top
    const known = outputs.get(top) ?? new Map<unknown, unknown>()
    if (!known.has(bottom)) {
      outputs.set(top, known.set(bottom, areArrays ? [] : {}))
      unfilled.push([known.get(bottom), top, bottom] as [Struct, Struct, Struct])
    }
    return known.get(bottom)
  }
  const result = lay(first, second)
  for (const [output, top, bottom] of unfilled) {
    for (const key of new Set([...Object.keys(top), ...Object.keys(bottom)]))
      write(output, key, lay(read(top, key), read(bottom, key)))
  }
  return result
}
