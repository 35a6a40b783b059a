import type { Key } from '../../core/error/issue.js'
import { toNode } from '../../core/node/decoder.js'
import type { Field, Intersection, Node } from '../../core/node/description.js'
import { decodeWith } from '../../core/node/node.js'
import { checkedRestOf, restNodeOf } from '../../core/questions/rest.js'
import { mapParts, remade, type Role } from '../../core/questions/rewrite.js'
import { isTransform } from '../../core/questions/values.js'
import {
  descendants,
  explore,
  objectsAmong,
  keyedParts,
  partsAt,
  partsOnInput,
  peel,
} from '../../core/questions/walk.js'
import { underChecks, unwrap, wrappedPart } from '../../core/questions/wrappers.js'
import { memoised } from '../../core/util/cache.js'
import { same, tryCall } from '../../core/util/call.js'
import { fromEntries, hasOwn } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'
import { unknown } from '../../decoders/primitives.js'
import { mapNode } from '../../decoders/steps/transform.js'
import { mightAcceptUndefined } from '../../decoders/union/alternatives.js'
import { unionNode } from '../../decoders/union/union.js'
import { memberFor, planDispatch } from './dispatch.js'

// The members of an `allOf` give one merged value, of which each has its **share**. In
// `allOf(record(string), object({ at: dateFromIso }))`, the record must not encode, compare or check the
// Date at `at`. So each member is copied, with a step that takes the others' keys out of the value before
// an open node sees it. "The others" are the other members' nodes whose values are at the same place.

/** A copy with all but the `keys`. */
export const without = (struct: Struct, keys: ReadonlySet<string>): Struct =>
  fromEntries(Object.entries(struct).filter(([key]) => !keys.has(key)))

/** Whether a node gives keys that it doesn't declare. */
export const isOpen = ({ description: own }: Node): boolean =>
  own.kind === 'object' ? !!restNodeOf(own) : own.kind === 'record' || own.kind === 'unknown'

/** Whether a value doesn't show which branch of a node gave it. An Option does show that. */
export const isChoice = ({ description: own }: Node): boolean =>
  own.kind === 'union' ? !wrappedPart(own) : own.kind === 'default' || own.kind === 'fallback'

/** Whether a function makes the node's value, so that its parts don't tell which keys that has. */
export const reshapes = ({ description: own }: Node): boolean =>
  own.kind === 'map'
    ? own.variant !== 'identity'
    : isTransform(own) && own.kind !== 'compose' && own.kind !== 'flatMap'

/** The nodes, and those inside them that may give the same value. */
const peelValue = (nodes: readonly Node[]): Node[] =>
  peel(nodes, (node) => (reshapes(node) ? [] : partsOnInput(node)))

/** The keys of the value that a node accounts for. A transform tells them by going there and back. */
const keysGiven = ({ description: own }: Node, value: Struct): string[] => {
  if (own.kind === 'object') return own.fields.map(({ name }) => name)
  if (own.kind === 'getOrElse') return Object.keys(value)
  if (own.kind !== 'map' || own.variant === 'identity') return []
  const { from, to } = own
  return (from && tryCall(() => Object.keys(to(from(value)) as Struct))) ?? []
}

const keyOf = ({ description: own }: Node): Node | undefined =>
  own.kind === 'record' ? own.key : undefined

/**
 * The keys that a record's key decoder makes into others of the value. For `{ '01': '' }`,
 * `allOf(unknown, record(intFromString, string))` gives `{ '01': '', 1: '' }`, and `'01'` is not the record's.
 */
const oldKeysIn = (value: Struct, key: Node | undefined): string[] =>
  Object.keys(value).filter((name) => {
    const result = key && decodeWith(key, name)
    const made = result?._tag === 'Right' ? String(result.right) : name
    return made !== name && hasOwn(value, made)
  })

/** Where a node puts the part that it reads at `key`. */
const nameOf = ({ description: own }: Node, key: Key | undefined): Key | undefined =>
  own.kind === 'object' ? own.fields.find((field) => field.key === key)?.name : key

/**
 * The parts of the nodes whose values end up at `name`. With no name, it gives those that a record's
 * values meet. No field is among them, since a record's share has no key that another member declares.
 */
const partsNamed = (nodes: readonly Node[], name: Key | undefined): Node[] =>
  nodes.flatMap((node) => {
    const { description: own } = node
    if (own.kind !== 'object') return partsAt([node], name)
    const named = own.fields.filter((field) => field.name === name).map((field) => field.node)
    return named.length > 0 ? named : (checkedRestOf(own) ?? [])
  })

/** `mightAcceptUndefined`, which would say yes to any lazy node, asked through those too. */
const takesAbsence = (node: Node): boolean =>
  peel([node]).some((one) => {
    const { description: own, parts } = one
    if (own.kind === 'option') return own.absent.includes(undefined)
    if (own.kind === 'default' || own.kind === 'fallback') return true
    return own.kind !== 'lazy' && parts.length === 0 && mightAcceptUndefined(one)
  })

/** Whether a node may put a value at an optional field's name when the input lacks the field's key. */
const mayFill = (node: Node, { key, name }: Field): boolean =>
  node.description.kind === 'object'
    ? node.description.fields.some(
        (other) =>
          other.name === name &&
          (other.key !== key || (!other.optional && takesAbsence(other.node))),
      )
    : reshapes(node)

/**
 * In `allOf(partial(object({ b: string })), object({ b: withDefault(() => 7)(int) }))`, the input `{}`
 * gives `{ b: 7 }`. So the first member's `b` also has to take a value that is only the other's, and
 * write nothing for it.
 */
const orTheirs = (part: Node, { description: own }: Node, role: Role, others: Node[]): Node => {
  const field =
    own.kind === 'object' && role.is === 'part' && own.fields.find(({ key }) => key === role.key)
  if (!field || !field.optional || !others.some((other) => mayFill(other, field))) return part
  const any = toNode(unknown)
  const theirs = mapNode({
    kind: 'map',
    variant: 'identity',
    inner: any,
    to: same,
    from: () => undefined,
    output: any,
  })
  return unionNode({ kind: 'union', members: [part, theirs] })
}

/** Whether a lazy node leads on for ever. `recursive(() => d)` doesn't, unless `d` refers back to it. */
const isEndless = (node: Node): boolean => {
  const { description: own } = node
  if (own.kind !== 'lazy') return false
  const { nodes, isCut } = explore([own.resolve().target])
  return isCut || nodes.some(({ description }) => description === own)
}

/**
 * A copy of a node that keeps to its share, given `all` the nodes at its place. With `narrow`, only those
 * that it picks by the value count as the others, and the node's fields and items stay as they are.
 */
const shareOf = (
  node: Node,
  all: readonly Node[],
  narrow?: (value: Struct) => Node[],
  isInside = false,
): Node => {
  const mine = new Set(peelValue([node]))
  const others = all.filter(
    (other) => !mine.has(other) && (reshapes(other) || keyedParts(other).length > 0),
  )
  // A member such as `unknown` matters only to a record that changes its keys.
  const keepsOldKeys =
    all.some((other) => !mine.has(other) && isOpen(other)) && [...mine].some(keyOf)
  if ((others.length === 0 && !keepsOldKeys) || reshapes(node)) return node
  // A recursive field is not copied, or each level would be a copy of copies, and more work than the last.
  if (isInside && isEndless(node)) return node
  const othersFor = (role: Role): Node[] =>
    role.is === 'part' && !narrow
      ? peelValue(partsNamed(others, nameOf(node, role.key)))
      : role.is === 'input'
        ? all.filter((other) => !mine.has(other))
        : []
  const shareOfPart = (part: Node, role: Role): Node => {
    const share = shareOf(part, othersFor(role), narrow, isInside || role.is === 'part')
    return orTheirs(share, node, role, others)
  }
  const copy = mapParts(node, shareOfPart)
  const inner = copy === node ? node : { ...copy, metadata: node.metadata }
  // A function given to `withEncoder` stands for all that is inside the node, so it is handed that share.
  const owners = node.metadata?.overrides?.encode ? [...mine] : [node]
  const { description: own } = node
  const hasRest = own.kind === 'object' && checkedRestOf(own)
  const from = (value: unknown): unknown => {
    if (!isPlain(value)) return value
    const counted = narrow?.(value) ?? others
    const theirs = new Set(counted.flatMap((other) => keysGiven(other, value)))
    // `withRest` may fail on a key that another member reads, also if that member then renames it.
    if (hasRest)
      for (const { key } of objectsAmong(counted).flatMap(({ fields }) => fields)) theirs.add(key)
    for (const key of owners.flatMap((owner) => keysGiven(owner, value))) theirs.delete(key)
    if (keepsOldKeys) for (const key of oldKeysIn(value, keyOf(node))) theirs.add(key)
    return without(value, theirs)
  }
  return owners.some(isOpen)
    ? mapNode({ kind: 'map', variant: 'identity', inner, to: same, from })
    : inner
}

/** The parts that certainly had a hand in the value. */
const certainParts = (node: Node, value: Struct): readonly Node[] => {
  const { description: own } = node
  if (!isChoice(node)) return reshapes(node) ? [] : partsOnInput(node)
  const plan = own.kind === 'union' && planDispatch(own)
  return plan ? own.members.filter((_, index) => index === memberFor(plan, value)) : []
}

/** Under do-notation the members give a tuple, and a member's share is its item. */
const itemShare = (inner: Node, index: number): Node => {
  const to = (item: unknown): unknown[] => Object.assign([], { [index]: item })
  return mapNode({ kind: 'map', inner, to, from: (items: unknown[]) => items[index] })
}

/** Whether a field's value, if it has one, is an object that was made of an object in the input. */
const mayMerge = ({ key, name, node }: Field): boolean => {
  const leaves = peel([node]).filter(
    (one) => one.description.kind !== 'lazy' && partsOnInput(one).length === 0,
  )
  const readsObject = objectsAmong(leaves).length === leaves.length && !takesAbsence(node)
  return key === name && (readsObject || isOpen(underChecks(node)))
}

/**
 * A record's share has no key that an object declares. But in `allOf(record(object({ x })), object({ n:
 * object({ y }) }))`, the value at `n` is merged from both. So this makes a further member for the record's
 * part in that: `partial(object({ n: object({ x }) }))`. `record(unknown)` has no part in it, as it gives way.
 */
const recordsAtFields = (members: readonly Node[]): Node[] => {
  const nodes = peel(members, (node) =>
    isChoice(node) || reshapes(node) || node.description.kind === 'option'
      ? []
      : partsOnInput(node),
  )
  const values = nodes.flatMap(({ description: own }) =>
    own.kind === 'record' && !own.key && unwrap(own.value).description.kind !== 'unknown'
      ? own.value
      : [],
  )
  return nodes.flatMap((node) => {
    const merged = objectsAmong([node]).flatMap(({ fields }) => fields.filter(mayMerge))
    return (merged.length > 0 ? values : []).map((value) => {
      const fields = merged.map((field) => ({ ...field, node: value, optional: true }))
      return remade(node, { kind: 'object', fields, rest: 'drop' })
    })
  })
}

/** A copy of each member, which keeps to its share. Further members may follow those of the intersection. */
export type View = readonly Node[]

export const viewOf = (members: readonly Node[], narrow?: (value: Struct) => Node[]): View => {
  const all = peelValue(members)
  const further = narrow ? [] : recordsAtFields(members)
  return [...members, ...further].map((member) => shareOf(member, all, narrow))
}

/**
 * The first view keeps each member from every key that another might have given. That may be too many: in
 * `allOf(record(int), oneOf(object({ a }), object({ b })))`, `b` is the record's if the union gave `{ a }`.
 * So where there is a choice, a second view keeps a member only from the keys that are certainly another's.
 */
export const viewsOf = /* @__PURE__ */ memoised(
  ({ members, merges }: Intersection): [View, ...View[]] => {
    if (!merges) return [members.map(itemShare)]
    if (!members.flatMap(descendants).some(isChoice)) return [viewOf(members)]
    const narrow = (value: Struct): Node[] => peel(members, (node) => certainParts(node, value))
    return [viewOf(members), viewOf(members, narrow)]
  },
)
