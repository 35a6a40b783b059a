import type { Key } from '../../core/error/issue.js'
import { toNode } from '../../core/node/decoder.js'
import type { Field, Intersection, Node } from '../../core/node/description.js'
import { checkedRestOf, restNodeOf } from '../../core/questions/rest.js'
import { descendants, keyedParts, partsAt, partsOnInput, peel } from '../../core/questions/walk.js'
import { same, tryCall } from '../../core/util/call.js'
import { write } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'
import { mapParts, type Role } from '../../core/questions/rewrite.js'
import { unknown } from '../../decoders/primitives.js'
import { mapNode } from '../../decoders/steps/transform.js'
import { mightAcceptUndefined } from '../../decoders/union/alternatives.js'
import { unionNode } from '../../decoders/union/union.js'
import { memberFor, planDispatch } from './dispatch.js'

// The members of an `allOf` give one merged value. A part that takes any key, such as a record, has
// to leave alone the keys that the other members put there.

/** A copy with all but the `keys`. */
export const without = (struct: Struct, keys: ReadonlySet<string>): Struct => {
  const output: Struct = {}
  for (const key of Object.keys(struct)) if (!keys.has(key)) write(output, key, struct[key])
  return output
}

/** Whether a node's value has another shape than its part's. */
const transforms = ({ description: own }: Node): boolean =>
  own.kind === 'map'
    ? own.variant !== 'identity'
    : ['parse', 'getOrElse', 'keepInput'].includes(own.kind)

const peelValue = (nodes: readonly Node[]): Node[] =>
  peel(nodes, (node) => (transforms(node) ? [] : partsOnInput(node)))

const keysGiven = ({ description: own }: Node, value: Struct): string[] => {
  if (own.kind === 'object') return own.fields.map(({ name }) => name)
  if (own.kind === 'getOrElse') return Object.keys(value)
  if (own.kind !== 'map' || !own.from || own.variant === 'identity') return []
  return tryCall(() => Object.keys(own.to(own.from!(value)) as Struct)) ?? []
}

/** Where a node puts the part that it reads at `key`. */
const nameOf = ({ description: own }: Node, key: Key | undefined): Key | undefined =>
  own.kind === 'object' ? own.fields.find((field) => field.key === key)?.name : key

/**
 * The parts of the nodes whose values come to stand at `name`. With no name, the question is about a
 * record's values. Those are never at a field's name, since the record has left such keys alone.
 */
const partsNamed = (nodes: readonly Node[], name: Key | undefined): Node[] =>
  nodes.flatMap((node) => {
    const { description: own } = node
    if (own.kind !== 'object') return partsAt([node], name)
    const named = own.fields.filter((field) => field.name === name).map((field) => field.node)
    return named.length > 0 ? named : (checkedRestOf(own) ?? [])
  })

/** Whether a node may put a value at an optional field's name when the input lacks the field's key. */
const mayFill = (node: Node, { key, name }: Field): boolean =>
  node.description.kind === 'object'
    ? node.description.fields.some(
        (other) =>
          other.name === name &&
          (other.key !== key || (!other.optional && mightAcceptUndefined(other.node))),
      )
    : transforms(node)

/** What stands at an optional field may be another member's alone, and then the field is absent. */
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

const isOpen = ({ description: own }: Node): boolean =>
  own.kind === 'object' ? !!restNodeOf(own) : ['record', 'unknown'].includes(own.kind)

/** `narrow` picks, by the value, those of the others that count. Then the parts stay as they are. */
const shareOf = (
  node: Node,
  all: readonly Node[],
  narrow?: (value: Struct) => Node[],
  isPart = false,
): Node => {
  // Each level would be copied from copies, with more work than the one before.
  if (isPart && node.description.kind === 'lazy') return node
  const mine = new Set(peelValue([node]))
  const others = all.filter(
    (other) => !mine.has(other) && (transforms(other) || keyedParts(other).length > 0),
  )
  if (others.length === 0 || transforms(node)) return node
  const othersFor = (role: Role): Node[] =>
    role.is === 'part' && !narrow
      ? peelValue(partsNamed(others, nameOf(node, role.key)))
      : role.is === 'input'
        ? others
        : []
  const shareOfPart = (part: Node, role: Role): Node => {
    const share = shareOf(part, othersFor(role), narrow, isPart || role.is === 'part')
    return orTheirs(share, node, role, others)
  }
  const copy = mapParts(node, shareOfPart)
  const inner = copy === node ? node : { ...copy, metadata: node.metadata }
  // An encoder that was given stands for all the parts, and is handed their share.
  const readers = node.metadata?.overrides?.encode ? [...mine] : [node]
  const from = (value: unknown): unknown => {
    if (!isPlain(value)) return value
    const theirs = new Set((narrow?.(value) ?? others).flatMap((other) => keysGiven(other, value)))
    for (const key of readers.flatMap((reader) => keysGiven(reader, value))) theirs.delete(key)
    return without(value, theirs)
  }
  return readers.some(isOpen)
    ? mapNode({ kind: 'map', variant: 'identity', inner, to: same, from })
    : inner
}

const isChoice = ({ description }: Node): boolean =>
  ['union', 'default', 'fallback'].includes(description.kind)

/** The parts that certainly had a hand in the value. */
const certainParts = (node: Node, value: Struct): readonly Node[] => {
  const { description: own } = node
  const plan = own.kind === 'union' && planDispatch(own.members)
  if (!plan) return isChoice(node) || transforms(node) ? [] : partsOnInput(node)
  return own.members.filter((_, index) => index === memberFor(plan, value))
}

const views = /* @__PURE__ */ new WeakMap<Intersection, (readonly Node[])[]>()

/**
 * The members, each made to find its share in the value of them all. Where a key may have been left
 * to a part that didn't give the value, a second view leaves only those that are certain.
 */
export const viewsOf = (description: Intersection): (readonly Node[])[] => {
  if (views.has(description)) return views.get(description)!
  const { members, merges } = description
  const shares = members.map((inner, index) => {
    if (merges) return shareOf(inner, peelValue(members))
    const to = (item: unknown): unknown[] => Object.assign([], { [index]: item })
    return mapNode({ kind: 'map', inner, to, from: (items: []) => items[index] })
  })
  const isUnsure = merges && members.flatMap(descendants).some(isChoice)
  const narrow = (value: Struct): Node[] => peel(members, (node) => certainParts(node, value))
  const second = isUnsure
    ? [members.map((member) => shareOf(member, peelValue(members), narrow))]
    : []
  return views.set(description, [shares, ...second]).get(description)!
}
