import type { Key } from '../error/issue.js'
import { decoded } from './parts.js'
import type { Parts } from './reading.js'
import { type Decoded, partOf } from './shape.js'

// A transform may drop or move the items of a list, as `A.compact` and `A.sort` do. So to name the
// sender's row, an item is looked for by its value.

/** Items with the same text count as equal, which lets one pass pair off two whole lists. */
const textOf = (item: unknown): string | undefined =>
  JSON.stringify(item, (_, part) => {
    if (typeof part === 'bigint') return `${part}n`
    return part instanceof Set || part instanceof Map ? [...part] : part
  })

/** The second of two equal items is the second in the input too. */
const pairOff = (list: Decoded, items: Parts): (Key | undefined)[] => {
  const unpaired = new Map<string | undefined, Key[]>()
  for (const [key, item] of [...items].reverse()) {
    const text = textOf(decoded(item).value)
    if (!unpaired.has(text)) unpaired.set(text, [])
    unpaired.get(text)!.push(key)
  }
  const indexes = Array.isArray(list.value) ? [...list.value.keys()] : []
  return indexes.map((index) => unpaired.get(textOf(partOf(list, index).value))?.pop())
}

/** A list may have many issues, and is paired off once for them all. */
const pairings = /* @__PURE__ */ new WeakMap<Parts, (Key | undefined)[]>()

/** Where an item of a transformed list is among the input's. One that has changed keeps its index. */
export const indexInInput = (list: Decoded, index: number, items: Parts): Key => {
  if (!pairings.has(items)) {
    try {
      pairings.set(items, pairOff(list, items))
    } catch {
      // An item has no text, as when it has a cycle.
      pairings.set(items, [])
    }
  }
  return pairings.get(items)![index] ?? index
}
