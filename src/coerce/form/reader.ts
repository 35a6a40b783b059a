import type { Node } from '../../core/description.js'
import { Collisions } from '../../decoders/record/collisions.js'
import type { Key } from '../../error/issue.js'
import { type Reason, stating } from '../../failure/reason.js'
import { fromEntries } from '../../util/properties.js'
import { classOf, isPlain } from '../../util/values.js'
import { refusal } from '../before.js'
import { declaredKeys } from '../declared-keys.js'
import { isIndex } from '../group.js'
import { isRead } from '../is-read.js'
import { MAX_DEPTH, MAX_FIELDS, TOO_DEEP, TOO_MANY_FIELDS } from '../limits.js'
import { asRepeated } from '../lists.js'
import { noting, notesOn } from '../sent.js'
import { entriesOf, isQuery } from './entries.js'
import { splitName } from './names.js'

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

/**
 * Where no file was chosen, a browser sends one with no name and no bytes. On its way to a server
 * action, that is given one of these names.
 */
const NO_FILE_NAMES: readonly unknown[] = [undefined, '', 'undefined', 'blob']

const isEmpty = (value: unknown): boolean =>
  value === '' ||
  (typeof value === 'object' &&
    ['File', 'Blob'].includes(classOf(value)) &&
    (value as File).size === 0 &&
    NO_FILE_NAMES.includes((value as File).name))

const isNested = (value: unknown): value is object => Array.isArray(value) || isPlain(value)

const toTree = (input: unknown, wholeNames: ReadonlySet<string>, onClash: OnClash): Branch => {
  let count = 0
  const add = (branch: Branch, value: unknown): void => {
    if (Array.isArray(value) && value.length > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
    // Frameworks make the same array of `a=1&a=2` as of `a[0]=1&a[1]=2`.
    const isValues = Array.isArray(value) && !value.some(isNested)
    const parts = isNested(value) ? Object.entries(value) : []
    if (parts.length === 0 && ++count > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
    if (!isNested(value)) branch.values.push(isEmpty(value) ? undefined : value)
    for (const [key, part] of parts) add(isValues ? branch : childOf(branch, key), part)
  }

  const root: Branch = { depth: 0, collisions: new Collisions(), values: [] }
  for (const [name, value] of entriesOf(input)) {
    const isWhole = wholeNames.has(name)
    // React adds hidden fields that say which server action a form is for.
    if (!isWhole && name.startsWith('$ACTION_') && !isQuery(input)) continue
    add(branchAt(root, isWhole ? [name] : splitName(name), onClash), value)
  }
  return root
}

/** What a name that has no value stands for: its empty values, or else a group of such names. */
const emptyOf = ({ values, children }: Branch): object => {
  if (!children) return asRepeated(values)
  return noting({}, { empties: new Map([...children].map(([key, one]) => [key, emptyOf(one)])) })
}

/** An index makes an item even if its fields are empty. Any other name of empty fields is left out. */
const groupOf = (children: ReadonlyMap<string, Branch>, onClash: OnClash): object | undefined => {
  const entries = [...children].map(([key, child]) => [key, valueOf(child, onClash)] as const)
  const isIndexed = entries.every(([key]) => isIndex(key))
  const kept = isIndexed ? entries : entries.filter(([, value]) => value !== undefined)
  if (kept.length === 0) return undefined
  const group = fromEntries(kept)
  const isArray = isIndexed && kept.every(([key]) => Number(key) < kept.length)
  const empties = new Map<string, object>()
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
  const fields = valueOf(root, onClash) ?? (root.children ? emptyOf(root) : {})
  const readAgain = (chosen: Node, given: object): object => {
    for (const clash of unread) refuseIfRead(chosen, clash)
    return given
  }
  return noting(fields, { empties: notesOn(fields)?.empties ?? new Map(), readAgain })
}
