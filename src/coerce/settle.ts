import type { Node } from '../core/description.js'
import { fromEntries } from '../util/properties.js'
import { isPlain } from '../util/values.js'
import { isOfKind } from './absence.js'
import { takesAsEmpty, wantsFlag, wantsGroup, wantsItems, wantsNull } from './empty-fields.js'
import { asRepeated, indexesAsKeys, isRepeated } from './lists.js'
import { notesOn, noting } from './sent.js'
import { readersOfGroup, type Slot, slotsAt } from './slots.js'
import type { Source } from './source.js'

// A source leaves out its empty fields. Before the decode, this pass puts back those that mean something
// to the decoder: `debug` as true for a flag, or `bio=` as null in a patch. A step on each object could
// do that too, but would hide the object's tag from a union.

const nodesIn = (slots: readonly Slot[]): Node[] => slots.flatMap(({ node }) => node ?? [])

const hasRaisedFlag = (value: unknown): boolean =>
  value === true || (Object(value) === value && Object.values(value as object).some(hasRaisedFlag))

/** What a name with no value stands for. Where members of a union disagree, it stays absent. */
const settleEmpty = (slots: readonly Slot[], empty: object, source: Source): unknown => {
  if (isPlain(empty)) {
    const group = settle(nodesIn(slots), empty, source)
    return group !== empty && (slots.every(wantsGroup) || hasRaisedFlag(group)) ? group : undefined
  }
  if (source.hasFlags && slots.some(wantsFlag)) return true
  if (isRepeated(empty) && slots.every((slot) => wantsItems(slot, empty.length))) {
    return settle(nodesIn(slots), empty, source)
  }
  return slots.every(wantsNull) ? null : undefined
}

const settleBlank = (slots: readonly Slot[], blank: string, source: Source): unknown => {
  if (slots.every((slot) => takesAsEmpty(slot, blank))) return settleEmpty(slots, [], source)
  if (source.listsByCommas || !slots.every((slot) => wantsItems(slot, 1))) return blank
  const items = asRepeated([blank])
  const settled = settle(nodesIn(slots), items, source)
  return settled === items ? blank : settled
}

const settleField = (
  slots: readonly Slot[],
  sent: unknown,
  empty: object,
  source: Source,
): unknown => {
  if (slots.length === 0) return sent
  if (sent === undefined) return settleEmpty(slots, empty, source)
  if (typeof sent !== 'string') return settle(nodesIn(slots), sent, source)
  return sent.trim() === '' ? settleBlank(slots, sent, source) : sent
}

/** The names `0` and `1` make an array, but to an object they are only keys that it may not read. */
const wantsKeys = (readers: readonly Node[]): boolean =>
  readers.some(isOfKind('object')) && !readers.some(isOfKind('array', 'function'))

const withChanges = (group: object, changes: ReadonlyMap<string, unknown>): object => {
  if (Array.isArray(group)) {
    const items = group.map((item, at) => (changes.has(`${at}`) ? changes.get(`${at}`) : item))
    return isRepeated(group) ? asRepeated(items) : items
  }
  const isKept = ([key, value]: [string, unknown]): boolean =>
    value !== undefined || !changes.has(key)
  return fromEntries([...new Map([...Object.entries(group), ...changes])].filter(isKept))
}

/** Gives a group as these nodes should have it. It changes no group, but copies one where it must. */
export const settle = (nodes: readonly Node[], input: unknown, source: Source): unknown => {
  const notes = notesOn(input)
  if (!notes && !isRepeated(input)) return input
  const all = readersOfGroup(nodes, input as object, source)
  const readers = notes ? all : all.filter(isOfKind('array'))
  const group = (
    Array.isArray(input) && wantsKeys(readers) ? indexesAsKeys(input) : input
  ) as object

  const fields = new Map<string, unknown>(Object.entries(group))
  for (const key of notes?.empties.keys() ?? []) if (!fields.has(key)) fields.set(key, undefined)
  const changes = new Map<string, unknown>()
  for (const [key, sent] of fields) {
    // Most fields are text, which is the decoder's to read.
    if (typeof sent === 'string' && sent.trim() !== '') continue
    const value = settleField(slotsAt(readers, key), sent, notes?.empties.get(key) ?? [], source)
    if (value !== sent) changes.set(key, value)
  }
  return noting(changes.size > 0 ? withChanges(group, changes) : group, notes)
}
