import { fail } from '../../core/failure/signal.js'
import type { ArrayOf, Node } from '../../core/node/description.js'
import { itemOf, restNodeOf } from '../../core/questions/rest.js'
import { keyedParts, partsOnInput, peel } from '../../core/questions/walk.js'
import { fromEntries } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'
import { isEndless, takesNothing } from '../definition/receivers.js'
import { isGroup, isIndex, isRepeated } from '../sent/groups.js'
import { INDEX_TOO_HIGH, MAX_INDEX } from '../sent/limits.js'
import type { Source } from '../source.js'
import type { Coercion } from './before.js'
import type { Surroundings } from './surroundings.js'

// A list reaches a decoder as one value, as a name that is repeated, or as indexed names. Those are
// an array if they count from 0 with no gap, and otherwise an object: `stock[17]` may be a record's.

/** For each object that was read as an array, the index that each item had in the form. */
const closedUp = /* @__PURE__ */ new WeakMap<object, readonly number[]>()

export const indexInForm = (list: object, index: number): number =>
  closedUp.get(list)?.[index] ?? index

const isList = ({ description: { kind } }: Node): boolean => kind === 'array'

/** In `nested = oneOf(int, array(nested))`, a text would be an array's only item without end. */
const nestsWithoutEnd = (items: readonly Node[]): boolean => {
  const within = (node: Node): readonly Node[] =>
    isList(node) ? keyedParts(node).map(([, part]) => part) : partsOnInput(node)
  return peel(items).some(isList) && isEndless(items, within)
}

/** Gaps are closed, since a page that removes a row seldom renumbers the others. */
const closeUp = (indexed: Struct, indexes: readonly number[]): unknown[] => {
  closedUp.set(indexed, indexes)
  return indexes.map((index) => indexed[index])
}

/** A tuple's items keep their places. */
const spreadOut = (indexed: Struct, indexes: readonly number[], length: number): unknown[] => [
  ...Array.from({ length }, (_, index) => indexed[index]),
  ...indexes.filter((index) => index >= length).map((index) => indexed[index]),
]

/** An unticked checkbox or an empty field at a tuple's end is an item too. */
const padded = (items: unknown[], length: number): unknown[] =>
  items.length < length ? Array.from({ length }, (_, index) => items[index]) : items

/** The coercion for an array or a tuple. */
export const listCoercion = (
  description: ArrayOf,
  around: Surroundings,
  source: Source,
): Coercion => {
  const { items } = description
  const [item, rest] = [itemOf(description), restNodeOf(description)]
  const parts = rest ? [...items, rest] : items
  const takesSingle = !nestsWithoutEnd(parts)
  const keepsEmpty = !item || takesNothing(item)
  const complete = (list: unknown[]): unknown[] => padded(list, items.length)
  const ofValues = (values: unknown[]): unknown[] =>
    complete(keepsEmpty ? values : values.filter((value) => value !== undefined))

  return (input, context) => {
    if (input === undefined || input === null) return input
    if (Array.isArray(input)) return isRepeated(input) ? ofValues(input) : complete(input)
    if (!isPlain(input)) {
      if (!takesSingle) return input
      if (typeof input !== 'string') return ofValues([input])
      if (!source.splitList) return ofValues([input || undefined])
      const texts = source.splitList(input, parts, around)
      return Array.isArray(texts) ? ofValues(texts) : fail(context, texts)
    }
    const keys = Object.keys(input)
    if (!keys.every(isIndex)) return input
    // An object lists such keys in ascending order.
    const indexes = keys.map(Number)
    if (indexes.some((index) => index > MAX_INDEX)) return fail(context, INDEX_TOO_HIGH)
    return item ? closeUp(input, indexes) : spreadOut(input, indexes, items.length)
  }
}

/** An index whose field is empty is left out. */
export const withIndexesAsKeys = (group: object): Struct =>
  fromEntries(Object.entries(group).filter(([, value]) => value !== undefined))

/** The coercion for a record, or an object with a key such as `0`. */
export const indexesAsKeys = (input: unknown): unknown =>
  isGroup(input) && (Array.isArray(input) || Object.values(input).includes(undefined))
    ? withIndexesAsKeys(input)
    : input
