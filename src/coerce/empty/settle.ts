import type { Node } from '../../core/node/description.js'
import { fromEntries, read } from '../../core/util/properties.js'
import { isPlain } from '../../core/util/values.js'
import { isOfKind, takesAnyGroup } from '../definition/receivers.js'
import { asRepeated, isGroup, isIndex, isRepeated } from '../sent/groups.js'
import { type Empty, EMPTY_TEXT, notesOn, noting } from '../sent/notes.js'
import type { Source } from '../source.js'
import { withIndexesAsKeys } from '../steps/lists.js'
import { takesAsEmpty, wantsFlag, wantsGroup, wantsItems, wantsNull } from './meanings.js'
import { receiversOfGroup, type Slot, slotsAt } from './slots.js'

// A source leaves out its empty fields. Before the decode, this pass puts back those that mean something
// to the decoder: `debug` as true for a flag, or `bio=` as null in a patch. A step on each object could
// do that too, but would hide the object's tag from a union.

const nodesIn = (slots: readonly Slot[]): Node[] => slots.flatMap(({ node }) => node ?? [])

const hasRaisedFlag = (value: unknown): boolean =>
  value === true || (Object(value) === value && Object.values(Object(value)).some(hasRaisedFlag))

/** A group of empty fields is absent, unless one of them says something there. */
const ifWanted = (slots: readonly Slot[], group: object): object | undefined =>
  (Object.keys(group).length > 0 && slots.every(wantsGroup)) || hasRaisedFlag(group)
    ? group
    : undefined

/** What a name with no value stands for. Where members of a union disagree, it stays absent. */
const settleEmpty = (slots: readonly Slot[], empty: Empty, source: Source): unknown => {
  if (empty.kind === 'group') {
    return ifWanted(slots, settleFields(nodesIn(slots), empty.group, source))
  }
  const { kind, count } = empty
  if (kind === 'text' && source.hasFlags && slots.some(wantsFlag)) return true
  if (count > 0 && slots.every((slot) => wantsItems(slot, count))) {
    return settle(nodesIn(slots), asRepeated(Array.from({ length: count })), source)
  }
  return kind === 'text' && slots.every(wantsNull) ? null : undefined
}

/** What a text of spaces stands for. To `optional(int)` it is an empty field, and to `string` a text. */
const settleBlank = (slots: readonly Slot[], blank: string, source: Source): unknown => {
  if (slots.every((slot) => takesAsEmpty(slot, blank)))
    return settleEmpty(slots, EMPTY_TEXT, source)
  if (source.splitList || !slots.every((slot) => wantsItems(slot, 1))) return blank
  const items = asRepeated([blank])
  const settled = settle(nodesIn(slots), items, source)
  return settled === items ? blank : settled
}

/** A group whose fields were all spaces that count as empty, as in `size.width=+`, is like an empty one. */
const settleGroup = (slots: readonly Slot[], sent: unknown, source: Source): unknown => {
  const group = settle(nodesIn(slots), sent, source)
  if (group === sent || !isPlain(sent) || !isPlain(group)) return group
  const wasEmptied = (key: string): boolean =>
    !isIndex(key) && sent[key] !== null && (read(group, key) ?? null) === null
  return Object.keys(sent).every(wasEmptied) ? ifWanted(slots, group) : group
}

const settleField = (
  slots: readonly Slot[],
  sent: unknown,
  empty: Empty,
  source: Source,
): unknown => {
  if (slots.length === 0) return sent
  if (sent === undefined) return settleEmpty(slots, empty, source)
  if (typeof sent !== 'string') return settleGroup(slots, sent, source)
  return sent.trim() === '' ? settleBlank(slots, sent, source) : sent
}

/** The names `0` and `1` make an array, but to an object they are only keys that it may not read. */
const wantsKeys = (receivers: readonly Node[]): boolean =>
  receivers.some(isOfKind('object')) &&
  !receivers.some(isOfKind('array')) &&
  !receivers.some(takesAnyGroup)

const withChanges = (group: object, changes: ReadonlyMap<string, unknown>): object => {
  if (Array.isArray(group)) {
    const items = group.map((item, at) => (changes.has(`${at}`) ? changes.get(`${at}`) : item))
    return isRepeated(group) ? asRepeated(items) : items
  }
  const isKept = ([key, value]: [string, unknown]): boolean =>
    value !== undefined || !changes.has(key)
  return fromEntries([...new Map([...Object.entries(group), ...changes])].filter(isKept))
}

const settleFields = (nodes: readonly Node[], input: object, source: Source): object => {
  const notes = notesOn(input)
  const all = receiversOfGroup(nodes, input, source)
  // The values of one name have no keys for an object or a record to read.
  const receivers = notes ? all : all.filter((node) => !isOfKind('object', 'record')(node))
  const hasKeys = Array.isArray(input) && notes && wantsKeys(receivers)
  const group = hasKeys ? withIndexesAsKeys(input) : input

  const fields = new Map<string, unknown>(Object.entries(group))
  for (const key of notes?.empties.keys() ?? []) if (!fields.has(key)) fields.set(key, undefined)
  const changes = new Map<string, unknown>()
  for (const [key, sent] of fields) {
    // Most fields are text, which is the decoder's to read.
    if (typeof sent === 'string' && sent.trim() !== '') continue
    const empty = notes?.empties.get(key) ?? EMPTY_TEXT
    const value = settleField(slotsAt(receivers, key), sent, empty, source)
    if (value !== sent) changes.set(key, value)
  }
  return noting(changes.size > 0 ? withChanges(group, changes) : group, notes)
}

/** Gives a group as these nodes should have it, and any other input as it is. It changes only copies. */
export const settle = (nodes: readonly Node[], input: unknown, source: Source): unknown =>
  isRepeated(input) || (isGroup(input) && notesOn(input))
    ? settleFields(nodes, input, source)
    : input

/** The first two passes over a source. */
export const readAndSettle = (input: unknown, original: Node, source: Source): unknown =>
  settle([original], source.read(input, original), source)
