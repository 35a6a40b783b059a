import type { Key } from '../../core/error/issue.js'
import { isFailed } from '../../core/failure/signal.js'
import { getOrCreate } from '../../core/util/cache.js'
import { isPlain, timeOf } from '../../core/util/values.js'
import { Skipped } from '../../decoders/skipping.js'
import type { Container, Replay } from './replay.js'
import { hasFormOfOption } from './shape.js'

// A transform may drop or move the items of a list. After `map(A.reverse)` on `['a', 'b']`, a check
// refuses `'a'` as item 1, and the sender knows it as item 0. So the items that the transform has **made**
// are paired off with those that were **sent**, which are decoded again for this.
//
// First equal items are paired. But the transform may have added a `total` to each, or a second decode
// may have given each another `id: withDefault(randomUUID)`. So the items that are left are compared by
// just those fields whose values have all come through.

/** What is inside a Some or a Right, since `A.compact` and `A.rights` take items out of those. */
export const contentOf = (value: unknown): unknown => {
  if (!isPlain(value)) return value
  if (hasFormOfOption(value)) return contentOf(value.value)
  return value._tag === 'Right' && 'right' in value ? contentOf(value.right) : value
}

/** Items with the same text count as equal, which lets one pass pair off two whole lists. */
const textOf = (item: unknown): string =>
  JSON.stringify(item, (_, part) => {
    if (typeof part === 'bigint') return `${part}n`
    return part instanceof Set || part instanceof Map ? [...part] : part
  }) ?? ''

/** An engine hashes a very long text by its length alone, so a Map of many such takes quadratic time. */
const PIECE_LENGTH = 8192

/** A Map from texts of any length to lists of indexes. It has a level for each piece of a text. */
class IndexesByText {
  private readonly indexes: number[] = []
  private longer: Map<string, IndexesByText> | undefined

  of(text: string): number[] {
    if (text === '') return this.indexes
    const piece = text.slice(0, PIECE_LENGTH)
    const next = getOrCreate((this.longer ??= new Map()), piece, () => new IndexesByText())
    return next.of(text.slice(PIECE_LENGTH))
  }
}

/** Calls `visit` for each string, number or the like in a value, with the name of the nearest field. */
const visitLeaves = (
  whole: unknown,
  visit: (field: string, leaf: unknown) => void,
  field = '',
): void => {
  const value = timeOf(contentOf(whole)) ?? contentOf(whole)
  if (typeof value === 'string') visit(field, value.slice(0, PIECE_LENGTH))
  else if (typeof value !== 'object' || value === null) visit(field, value)
  else if (Array.isArray(value)) for (const item of value) visitLeaves(item, visit, field)
  else for (const [name, part] of Object.entries(value)) visitLeaves(part, visit, name)
}

/** Some of a list's items, each by its index. */
interface Items {
  readonly indexes: readonly number[]
  readonly at: (index: number) => unknown
}

/** The fields that have, in the made items, no value that isn't as often in the sent ones. */
const keptFields = (made: Items, sent: Items): string[] => {
  const owed = new Map<string, Map<unknown, number>>()
  for (const index of made.indexes) {
    visitLeaves(made.at(index), (field, leaf) => {
      const counts = getOrCreate(owed, field, () => new Map())
      counts.set(leaf, (counts.get(leaf) ?? 0) + 1)
    })
  }
  for (const index of sent.indexes) {
    visitLeaves(sent.at(index), (field, leaf) => {
      const counts = owed.get(field)
      const count = counts?.get(leaf) ?? 0
      if (count > 1) counts?.set(leaf, count - 1)
      else counts?.delete(leaf)
    })
  }
  return [...owed].flatMap(([field, counts]) => (counts.size === 0 ? field : []))
}

/** Makes a function that writes out what an item has in these fields, whatever the order of its keys. */
const textIn = (fields: readonly string[]): ((item: unknown) => string) => {
  const numbers = new Map(fields.map((field, number) => [field, number]))
  return (item) => {
    const leaves: [number, string][] = []
    visitLeaves(item, (field, leaf) => {
      const number = numbers.get(field)
      if (number !== undefined && leaf !== undefined) leaves.push([number, String(leaf)])
    })
    return textOf(leaves.sort(([a], [b]) => a - b))
  }
}

/** For each made item, the index of the sent one that it came from, where that is known. */
type Pairing = (number | undefined)[]

const isLeftOut = (item: unknown): boolean => isFailed(item) || item instanceof Skipped

/** Of two made items with the same text, the second is paired with the second such sent item. */
const pairByText = (made: Items, sent: Items, write: typeof textOf, pairing: Pairing): void => {
  const unpaired = new IndexesByText()
  for (const index of [...sent.indexes].reverse()) {
    const item = sent.at(index)
    if (!isLeftOut(item)) unpaired.of(write(item)).push(index)
  }
  for (const index of made.indexes) pairing[index] = unpaired.of(write(made.at(index))).pop()
}

const pairOff = (list: readonly unknown[], items: Container<Replay>): Pairing => {
  const pairing: Pairing = []
  const made: Items = { indexes: [...list.keys()], at: (index) => contentOf(list[index]) }
  const sent: Items = {
    indexes: Array.from(items.names(), Number),
    at: (index) => contentOf(items.partAt(index)?.value),
  }
  pairByText(made, sent, textOf, pairing)

  const madeLeft = { ...made, indexes: made.indexes.filter((at) => pairing[at] === undefined) }
  if (madeLeft.indexes.length === 0) return pairing
  const taken = new Set(pairing)
  const sentLeft = { ...sent, indexes: sent.indexes.filter((index) => !taken.has(index)) }
  pairByText(madeLeft, sentLeft, textIn(keptFields(madeLeft, sentLeft)), pairing)
  return pairing
}

/** A list may have many issues, and is paired off once for them all. */
const pairings = /* @__PURE__ */ new WeakMap<Container<Replay>, Pairing>()

/** Where an item of a transformed list is among the input's. One that can't be found keeps its index. */
export const indexInInput = (
  list: readonly unknown[],
  index: number,
  items: Container<Replay>,
): Key => {
  const pairing = getOrCreate(pairings, items, () => {
    try {
      return pairOff(list, items)
    } catch {
      // An item has no text, as when it has a cycle.
      return []
    }
  })
  return pairing[index] ?? index
}
