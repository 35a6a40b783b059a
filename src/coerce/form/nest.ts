import type { Key } from '../../core/error/issue.js'
import { type Reason, stating } from '../../core/failure/reason.js'
import type { Node } from '../../core/node/description.js'
import { getOrCreate } from '../../core/util/cache.js'
import { fromEntries } from '../../core/util/properties.js'
import { isPlain } from '../../core/util/values.js'
import { Collisions } from '../../decoders/record/collisions.js'
import { declaredKeys } from '../definition/declared-keys.js'
import { type Reach, reachAt } from '../definition/reach.js'
import { asRepeated, isIndex } from '../sent/groups.js'
import { MAX_DEPTH, MAX_FIELDS, TOO_DEEP, TOO_MANY_FIELDS } from '../sent/limits.js'
import { type Empty, noting, notesOn } from '../sent/notes.js'
import { refusal } from '../steps/before.js'
import { entriesOf } from './entries.js'
import { keysIn } from './names.js'
import { isActionName, isFromAction, isNoFile } from './senders.js'

// Nests a form's values by their names. What they stand for is left to the decoder.
//
// It goes only as deep as the decoder looks. To `object({ q: string })`, `utm.a.b.c=1` is just `utm=1`, so
// a name that nothing reads costs one branch, however long it is.

/** All that was sent under one name, and under the names that go on from it. */
interface Branch {
  readonly parent?: Branch
  readonly key: string
  /** What looks at this name. If nothing does, it also takes the values of the names that go on from it. */
  readonly reach: Reach | undefined
  /** An empty one is `undefined`. */
  readonly values: unknown[]
  hasEmptyText?: boolean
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
  parent ? [...pathTo(parent), isIndex(key) ? Number(key) : key] : []

const isNested = (value: unknown): value is object => Array.isArray(value) || isPlain(value)

/** `isCut` says whether some name goes on past what `decoder` looks at. */
const toTree = (
  input: unknown,
  wholeNames: ReadonlySet<string>,
  decoder: Node,
): { root: Branch; isCut: boolean } => {
  // One count serves the whole form, since an engine keeps all property names in one table.
  const collisions = new Collisions()
  let [count, isCut] = [0, false]

  const childOf = (parent: Branch, key: string): Branch => {
    const { reach } = parent
    if (!reach) {
      isCut = true
      return parent
    }
    return getOrCreate((parent.children ??= new Map()), key, (): Branch => {
      const limit = collisions.add(key)
      if (limit) throw refusal(limit)
      return { parent, key, reach: reachAt(reach, key, !parent.parent), values: [] }
    })
  }

  const add = (branch: Branch, depth: number, value: unknown, isItem = false): void => {
    if (depth > MAX_DEPTH) throw refusal(TOO_DEEP)
    if (Array.isArray(value) && value.length > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
    // Frameworks make the same array of `a=1&a=2` as of `a[0]=1&a[1]=2`.
    const isValues = Array.isArray(value) && !value.some(isNested)
    const parts = isNested(value) ? Object.entries(value) : []
    if (parts.length === 0 && ++count > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
    if (value === '') branch.hasEmptyText = true
    if (!isNested(value) && (value !== undefined || isItem)) {
      branch.values.push(value === '' || isNoFile(value) ? undefined : value)
    }
    for (const [key, part] of parts) {
      if (isValues) add(branch, depth, part, true)
      else add(childOf(branch, key), depth + 1, part)
    }
  }

  const root: Branch = { key: '', reach: [decoder], values: [] }
  const addField = (keys: Iterable<string>, value: unknown): void => {
    let branch = root
    let depth = 0
    let isList = false
    for (const key of keys) {
      if (!branch.reach) {
        isCut = true
        break
      }
      if (isList) throw refusal(NO_INDEX, pathTo(branch))
      isList = key === '' && depth > 0
      if (isList) branch.isList = true
      else [branch, depth] = [childOf(branch, key), depth + 1]
    }
    add(branch, depth, value)
  }

  const { fields, isQuery } = entriesOf(input)
  let isAction: boolean | undefined
  for (const [name, value] of fields) {
    const isWhole = wholeNames.has(name)
    if (!isWhole && isActionName(name) && (isAction ??= isFromAction(fields, isQuery))) continue
    addField(isWhole ? [name] : keysIn(name), value)
  }
  return { root, isCut }
}

const emptyGroupOf = (children: ReadonlyMap<string, Branch> = new Map()): object =>
  noting({}, { empties: new Map([...children].map(([key, one]) => [key, emptyOf(one)])) })

const emptyOf = ({ values, hasEmptyText, children }: Branch): Empty =>
  children
    ? { kind: 'group', group: emptyGroupOf(children) }
    : { kind: hasEmptyText ? 'text' : 'nothing', count: values.length }

/** An index makes an item even if its fields are empty. Any other name of empty fields is left out. */
const groupOf = (children: ReadonlyMap<string, Branch>): object | undefined => {
  const entries: [string, unknown][] = []
  const empties = new Map<string, Empty>()
  for (const [key, child] of children) {
    const value = valueOf(child)
    entries.push([key, value])
    if (value === undefined) empties.set(key, emptyOf(child))
  }
  const isIndexed = entries.every(([key]) => isIndex(key))
  const kept = isIndexed ? entries : entries.filter(([, value]) => value !== undefined)
  if (kept.length === 0) return undefined
  const group = fromEntries(kept)
  const isArray = isIndexed && kept.every(([key]) => Number(key) < kept.length)
  return noting(isArray ? Object.values(group) : group, { empties })
}

const valueOf = (branch: Branch): unknown => {
  const { values, isList, children } = branch
  const group = children && groupOf(children)
  if (values.every((value) => value === undefined)) return group
  if (group) throw refusal(VALUE_AND_GROUP, pathTo(branch))
  return values.length > 1 || isList ? asRepeated(values) : values[0]
}

/** A key that the decoder declares is taken whole, as in `hub.mode`. */
export const readForm = (input: unknown, original: Node): object => {
  const readFor = (decoder: Node): object => {
    const { root, isCut } = toTree(input, declaredKeys(original), decoder)
    const fields = (root.children && groupOf(root.children)) ?? emptyGroupOf(root.children)
    const empties = notesOn(fields)?.empties ?? new Map()
    return noting(fields, { empties, readAgain: isCut ? readFor : undefined })
  }
  return readFor(original)
}
