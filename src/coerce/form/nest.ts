import type { Key } from '../../core/error/issue.js'
import { type Reason, stating } from '../../core/failure/reason.js'
import type { Node } from '../../core/node/description.js'
import { fromEntries } from '../../core/util/properties.js'
import { isPlain } from '../../core/util/values.js'
import { Collisions } from '../../decoders/record/collisions.js'
import { declaredKeys } from '../definition/declared-keys.js'
import { isRead } from '../definition/reach.js'
import { asRepeated, isIndex } from '../sent/groups.js'
import { MAX_DEPTH, MAX_FIELDS, TOO_DEEP, TOO_MANY_FIELDS } from '../sent/limits.js'
import { type Empty, noting, notesOn } from '../sent/notes.js'
import { refusal } from '../steps/before.js'
import { entriesOf } from './entries.js'
import { splitName } from './names.js'
import { isActionName, isFromAction, isNoFile } from './senders.js'

// Nests a form's values by their names. What they stand for is left to the decoder.

/** All that was sent under one name, and under the names that go on from it. */
interface Branch {
  readonly parent?: Branch
  readonly key?: string
  readonly depth: number
  /** Those of the whole form, since an engine keeps all property names in one table. */
  readonly collisions: Collisions
  /** An empty one is `undefined`. */
  readonly values: unknown[]
  hasEmptyText?: boolean
  /** Whether the name ended in `[]`. */
  isList?: boolean
  children?: Map<string, Branch>
}

/** Names that can't be nested. That matters only if the decoder reads what is at `path`. */
interface Clash {
  readonly reason: Reason
  readonly path: readonly Key[]
}

type OnClash = (clash: Clash) => void

const conflict = (message: string): Reason => stating('conflict', message)

const VALUE_AND_GROUP = /* @__PURE__ */ conflict(
  'the form has both a value and fields by this name',
)
const NO_INDEX = /* @__PURE__ */ conflict(
  "a name goes on after [], which doesn't say what item it is in: give it an index",
)

const pathTo = ({ parent, key }: Branch): Key[] =>
  parent ? [...pathTo(parent), isIndex(key!) ? Number(key) : key!] : []

const childOf = (parent: Branch, key: string): Branch => {
  if (parent.depth === MAX_DEPTH) throw refusal(TOO_DEEP)
  const children = (parent.children ??= new Map<string, Branch>())
  if (!children.has(key)) {
    const { depth, collisions } = parent
    const limit = collisions.add(key)
    if (limit) throw refusal(limit)
    children.set(key, { parent, key, depth: depth + 1, collisions, values: [] })
  }
  return children.get(key)!
}

const branchAt = (root: Branch, keys: readonly string[], onClash: OnClash): Branch =>
  keys.reduce((branch, key, index) => {
    if (key !== '' || index === 0) return childOf(branch, key)
    if (index < keys.length - 1) onClash({ reason: NO_INDEX, path: pathTo(branch) })
    branch.isList = true
    return branch
  }, root)

const isNested = (value: unknown): value is object => Array.isArray(value) || isPlain(value)

const toTree = (input: unknown, wholeNames: ReadonlySet<string>, onClash: OnClash): Branch => {
  let count = 0
  const add = (branch: Branch, value: unknown, isItem = false): void => {
    if (Array.isArray(value) && value.length > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
    // Frameworks make the same array of `a=1&a=2` as of `a[0]=1&a[1]=2`.
    const isValues = Array.isArray(value) && !value.some(isNested)
    const parts = isNested(value) ? Object.entries(value) : []
    if (parts.length === 0 && ++count > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
    if (value === '') branch.hasEmptyText = true
    if (!isNested(value) && (value !== undefined || isItem)) {
      branch.values.push(value === '' || isNoFile(value) ? undefined : value)
    }
    for (const [key, part] of parts) add(isValues ? branch : childOf(branch, key), part, isValues)
  }

  const root: Branch = { depth: 0, collisions: new Collisions(), values: [] }
  const entries = entriesOf(input)
  let isAction: boolean | undefined
  for (const [name, value] of entries) {
    const isWhole = wholeNames.has(name)
    if (!isWhole && isActionName(name) && (isAction ??= isFromAction(entries))) continue
    add(branchAt(root, isWhole ? [name] : splitName(name), onClash), value)
  }
  return root
}

const emptyGroupOf = (children: ReadonlyMap<string, Branch> = new Map()): object =>
  noting({}, { empties: new Map([...children].map(([key, one]) => [key, emptyOf(one)])) })

const emptyOf = ({ values, hasEmptyText, children }: Branch): Empty =>
  children
    ? { kind: 'group', group: emptyGroupOf(children) }
    : { kind: hasEmptyText ? 'text' : 'nothing', count: values.length }

/** An index makes an item even if its fields are empty. Any other name of empty fields is left out. */
const groupOf = (children: ReadonlyMap<string, Branch>, onClash: OnClash): object | undefined => {
  const entries = [...children].map(([key, child]) => [key, valueOf(child, onClash)] as const)
  const isIndexed = entries.every(([key]) => isIndex(key))
  const kept = isIndexed ? entries : entries.filter(([, value]) => value !== undefined)
  if (kept.length === 0) return undefined
  const group = fromEntries(kept)
  const isArray = isIndexed && kept.every(([key]) => Number(key) < kept.length)
  const empties = new Map<string, Empty>()
  for (const [key, value] of entries) {
    if (value === undefined) empties.set(key, emptyOf(children.get(key)!))
  }
  return noting(isArray ? Object.values(group) : group, { empties })
}

const valueOf = (branch: Branch, onClash: OnClash): unknown => {
  const { values, isList, children } = branch
  const group = children && groupOf(children, onClash)
  if (values.every((value) => value === undefined)) return group
  if (group) onClash({ reason: VALUE_AND_GROUP, path: pathTo(branch) })
  return values.length > 1 || isList ? asRepeated(values) : values[0]
}

/** A key that the decoder declares is taken whole, as in `hub.mode`. */
export const readForm = (input: unknown, original: Node): unknown => {
  const refuseIfRead = (node: Node, { reason, path }: Clash): void => {
    if (isRead(node, path)) throw refusal(reason, path)
  }
  const unread: Clash[] = []
  const onClash: OnClash = (clash) => {
    refuseIfRead(original, clash)
    unread.push(clash)
  }
  const root = toTree(input, declaredKeys(original), onClash)
  const fields = valueOf(root, onClash) ?? emptyGroupOf(root.children)
  const readAgain = (chosen: Node, given: object): object => {
    for (const clash of unread) refuseIfRead(chosen, clash)
    return given
  }
  return noting(fields, { empties: notesOn(fields)?.empties ?? new Map(), readAgain })
}
