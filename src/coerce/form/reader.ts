import type { Node } from '../../core/description.js'
import { Collisions } from '../../decoders/record/collisions.js'
import type { Key } from '../../error/issue.js'
import { type Reason, stating } from '../../failure/reason.js'
import { fromEntries } from '../../util/properties.js'
import { classOf, isPlain } from '../../util/values.js'
import { refusal } from '../before.js'
import { declaredKeys } from '../declared-keys.js'
import { isIndex } from '../group.js'
import { MAX_DEPTH, MAX_FIELDS, TOO_DEEP, TOO_MANY_FIELDS } from '../limits.js'
import { asRepeated } from '../lists.js'
import { entriesOf } from './entries.js'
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

const branchAt = (root: Branch, keys: readonly string[]): Branch =>
  keys.reduce((branch, key, index) => {
    if (key !== '' || index === 0) return childOf(branch, key)
    if (index < keys.length - 1) throw refusal(NO_INDEX, pathTo(branch))
    branch.isList = true
    return branch
  }, root)

/** A browser sends a file with no name and no bytes for an input where none was chosen. */
const isEmpty = (value: unknown): boolean =>
  value === '' ||
  (typeof value === 'object' &&
    ['File', 'Blob'].includes(classOf(value)) &&
    (value as File).size === 0 &&
    !(value as File).name)

const isNested = (value: unknown): value is object => Array.isArray(value) || isPlain(value)

const toTree = (input: unknown, wholeNames: ReadonlySet<string>): Branch => {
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
    add(branchAt(root, wholeNames.has(name) ? [name] : splitName(name)), value)
  }
  return root
}

/** An index makes an item even if its fields are empty. Any other name of empty fields is left out. */
const groupOf = (children: ReadonlyMap<string, Branch>): object | undefined => {
  const entries = [...children].map(([key, child]) => [key, valueOf(child)] as const)
  const isIndexed = entries.every(([key]) => isIndex(key))
  const kept = isIndexed ? entries : entries.filter(([, value]) => value !== undefined)
  if (kept.length === 0) return undefined
  const group = fromEntries(kept)
  const isArray = isIndexed && kept.every(([key]) => Number(key) < kept.length)
  return isArray ? Object.values(group) : group
}

const valueOf = (branch: Branch): unknown => {
  const { values, isList, children } = branch
  const group = children && groupOf(children)
  if (values.every((value) => value === undefined)) return group
  if (group) throw refusal(VALUE_AND_GROUP, pathTo(branch))
  return values.length > 1 || isList ? asRepeated(values) : values[0]
}

/** A key that the decoder declares is taken whole, as in `hub.mode`. */
export const readForm = (input: unknown, original: Node): unknown =>
  valueOf(toTree(input, declaredKeys(original))) ?? {}
