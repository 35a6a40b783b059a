import { isFailed } from '../../core/failure/signal.js'
import { getOrCreate } from '../../core/util/cache.js'
import { isStruct, timeOf } from '../../core/util/values.js'
import { Skipped } from '../../decoders/skipping.js'
import type { Container, Replay } from './replay.js'

// A transform may drop or move the items of a list. After `map(A.reverse)` on `['a', 'b']`, a check
// refuses `'a'` as item 1, and the sender knows it as item 0. So the items that the transform has **made**
// are paired off with those that were **sent**, which are decoded again for this.
//
// First equal items are paired. But the transform may have added a `total` to each, or a second decode
// may have given each another `id: withDefault(randomUUID)`. So the items that are left are compared by
// just those fields whose values have all come through.

type Visit = (field: string, leaf: unknown) => void

/**
 * Calls `visit` for each string, number or the like in a value, with the name of the nearest field. A Some
 * or a Right counts as what is inside it, since `A.compact` and `A.rights` take items out of those.
 */
const visitLeaves = (value: unknown, visit: Visit, field = ''): void => {
  if (value === undefined || (isStruct(value) && value._tag === 'None')) return
  if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    for (const item of value) visitLeaves(item, visit, field)
  } else if (!isStruct(value)) visit(field, value)
  else if (value._tag === 'Some') visitLeaves(value.value, visit, field)
  else if (value._tag === 'Right') visitLeaves(value.right, visit, field)
  else if (timeOf(value) !== undefined) visit(field, timeOf(value))
  else for (const name of Object.keys(value)) visitLeaves(value[name], visit, name)
}

/** An engine hashes a very long text by its length alone, so a Map of many such takes quadratic time. */
const PIECE_LENGTH = 8192

/** Makes a function that gives each different text a number. A long one is numbered a piece at a time. */
const numbering = (): ((text: string) => number) => {
  const numbers = new Map<string, number>()
  const numberOf = (piece: string): number => getOrCreate(numbers, piece, () => numbers.size)
  return (text) => {
    let number = numberOf(text.slice(0, PIECE_LENGTH))
    for (let from = PIECE_LENGTH; from < text.length; from += PIECE_LENGTH) {
      number = numberOf(`${number}>${text.slice(from, from + PIECE_LENGTH)}`)
    }
    return number
  }
}

/** Makes a function that gives one number to all items with the same leaves in the fields that count. */
const classifying = (counts: (field: string) => boolean): ((item: unknown) => number) => {
  const [fields, classOf] = [new Map<string, number>(), numbering()]
  return (item) => {
    const leaves: [field: number, text: string][] = []
    visitLeaves(item, (field, leaf) => {
      if (!counts(field)) return
      const text = typeof leaf === 'string' ? JSON.stringify(leaf) : String(leaf)
      leaves.push([getOrCreate(fields, field, () => fields.size), text])
    })
    // A transform may have put the keys in another order.
    return classOf(leaves.sort(([a], [b]) => a - b).join())
  }
}

/** Some of a list's items, each by its index. */
interface Items {
  readonly indexes: readonly number[]
  readonly at: (index: number) => unknown
}

/** Makes a test of whether every value that the made items have in a field is as often in the sent ones. */
const comingThrough = (made: Items, sent: Items): ((field: string) => boolean) => {
  const owed = new Map<string, Map<unknown, number>>()
  const count = (counts: Map<unknown, number>, whole: unknown, change: number): void => {
    const leaf = typeof whole === 'string' ? whole.slice(0, PIECE_LENGTH) : whole
    const total = (counts.get(leaf) ?? 0) + change
    if (total > 0) counts.set(leaf, total)
    else counts.delete(leaf)
  }
  const owe: Visit = (field, leaf) =>
    count(
      getOrCreate(owed, field, () => new Map()),
      leaf,
      1,
    )
  const pay: Visit = (field, leaf) => {
    const counts = owed.get(field)
    if (counts) count(counts, leaf, -1)
  }
  for (const index of made.indexes) visitLeaves(made.at(index), owe)
  for (const index of sent.indexes) visitLeaves(sent.at(index), pay)
  return (field) => owed.get(field)?.size === 0
}

/** For each made item, the index of the sent one that it came from, where that is known. */
type Pairing = (number | undefined)[]

/** Of two made items that are alike, the second is paired with the second such sent item. */
const pairAlike = (
  made: Items,
  sent: Items,
  counts: (field: string) => boolean,
  pairing: Pairing,
): void => {
  const classOf = classifying(counts)
  // The sent items of one class are a chain: `first` has its start, and `next` the item after each.
  const first: Pairing = []
  const next = new Map<number, number | undefined>()
  for (const index of [...sent.indexes].reverse()) {
    const item = sent.at(index)
    if (isFailed(item) || item instanceof Skipped) continue
    const own = classOf(item)
    next.set(index, first[own])
    first[own] = index
  }
  for (const index of made.indexes) {
    const own = classOf(made.at(index))
    const found = (pairing[index] = first[own])
    if (found !== undefined) first[own] = next.get(found)
  }
}

const pairOff = (list: readonly unknown[], items: Container<Replay>): Pairing => {
  const pairing: Pairing = []
  const made: Items = { indexes: [...list.keys()], at: (index) => list[index] }
  const sent: Items = {
    indexes: Array.from(items.names(), Number),
    at: (index) => items.partAt(index)?.value,
  }
  pairAlike(made, sent, () => true, pairing)

  const madeLeft = { ...made, indexes: made.indexes.filter((at) => pairing[at] === undefined) }
  if (madeLeft.indexes.length === 0) return pairing
  const taken = new Set(pairing)
  const sentLeft = { ...sent, indexes: sent.indexes.filter((index) => !taken.has(index)) }
  pairAlike(madeLeft, sentLeft, comingThrough(madeLeft, sentLeft), pairing)
  return pairing
}

/** A list may have many issues, and is paired off once for them all. */
const pairings = /* @__PURE__ */ new WeakMap<Container<Replay>, Pairing>()

/** Where an item of a transformed list is among the input's. One that can't be found keeps its index. */
export const indexInInput = (
  list: readonly unknown[],
  index: number,
  items: Container<Replay>,
): number => {
  const pairing = getOrCreate(pairings, items, () => {
    try {
      return pairOff(list, items)
    } catch {
      // An item has a cycle, or a getter that throws.
      return []
    }
  })
  return pairing[index] ?? index
}
