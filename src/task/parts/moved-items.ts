import type { Key } from '../../core/error/issue.js'
import { decoded } from './find.js'
import type { Parts } from './replay.js'
import { type Decoded, partOf } from './shape.js'

// A transform may drop or move the items of a list, as `A.compact` and `A.sort` do. So to name the
// sender's row, an item is looked for by its value.

/** Items with the same text count as equal, which lets one pass pair off two whole lists. */
const textOf = (item: unknown): string =>
  JSON.stringify(item, (_, part) => {
    if (typeof part === 'bigint') return `${part}n`
    return part instanceof Set || part instanceof Map ? [...part] : part
  }) ?? ''

/** An engine hashes a very long text by its length alone, so a Map of many such takes quadratic time. */
const PIECE_LENGTH = 8192

/** The keys of the items that have some text, and by their next piece those that have more. */
interface ByText {
  readonly keys: Key[]
  longer?: Map<string, ByText>
}

const keysWith = (text: string, root: ByText): Key[] => {
  let found = root
  for (let from = 0; from < text.length; from += PIECE_LENGTH) {
    const piece = text.slice(from, from + PIECE_LENGTH)
    const longer = (found.longer ??= new Map<string, ByText>())
    if (!longer.has(piece)) longer.set(piece, { keys: [] })
    found = longer.get(piece)!
  }
  return found.keys
}

/** The second of two equal items is the second in the input too. */
const pairOff = (list: Decoded, items: Parts): (Key | undefined)[] => {
  const unpaired: ByText = { keys: [] }
  for (const [key, item] of [...items].reverse())
    keysWith(textOf(decoded(item).value), unpaired).push(key)
  const indexes = Array.isArray(list.value) ? [...list.value.keys()] : []
  return indexes.map((index) => keysWith(textOf(partOf(list, index).value), unpaired).pop())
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
