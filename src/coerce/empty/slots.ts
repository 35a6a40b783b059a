import type { Node, Union } from '../../core/node/description.js'
import { isLoose, restNodeOf } from '../../core/questions/rest.js'
import { peel } from '../../core/questions/walk.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { getOrCreate, memoised } from '../../core/util/cache.js'
import { isPlain } from '../../core/util/values.js'
import { routeFor } from '../../decoders/union/plan.js'
import { declaredKeys } from '../definition/declared-keys.js'
import { planIn } from '../definition/plans.js'
import {
  isJson,
  isOfKind,
  partsThatLook,
  receiversOf,
  takesAnyGroup,
} from '../definition/receivers.js'
import { isIndex } from '../sent/groups.js'
import type { Source } from '../source.js'
import { tagCoercion } from '../steps/tags.js'

// Finds the parts of a definition that will be given the fields of one group.

/** A part of a container, at one key. */
export interface Slot {
  /** A strict object has no part for a key that it refuses. */
  readonly node: Node | undefined
  /** An array has `item`s. A record or a `partial` object may lack a `key`, and any other has a `field`. */
  readonly is: 'item' | 'key' | 'field'
}

type Router = (group: object) => readonly Node[]

const createRouter = (node: Node, union: Union, source: Source): Router => {
  // An unlisted case is kept as it was sent, so only the listed ones have a use for an empty field.
  if (union.isExtensible) return () => union.members.slice(0, 1)
  const [plan, tag] = [planIn(node), tagCoercion(node, source)]
  // Where some member has no tag, each reads the text under that key for itself.
  return (group) =>
    plan?.tag?.otherwise.members.length === 0 && isPlain(group)
      ? routeFor(plan, tag ? tag.to(group) : group).members.map((member) => member.node)
      : union.members
}

const routersOf = /* @__PURE__ */ memoised<Source, WeakMap<Union, Router>>(() => new WeakMap())

const routerOf = (node: Node, union: Union, source: Source): Router =>
  getOrCreate(routersOf(source), union, () => createRouter(node, union, source))

/** The parts that decide what a node makes of a group. In `compose(d)(unknown)`, that is only `d`. */
export const partsThatCount = (node: Node): readonly Node[] => {
  const { description: own } = node
  if (own.kind === 'intersection') return own.shared()
  const goesOn = own.kind === 'compose' || own.kind === 'flatMap'
  return partsThatLook(node).filter((part) => !(goesOn && part === own.inner && givesInput(part)))
}

/** The nodes that are given a group, without the members of a union that its tag rules out. */
export const receiversOfGroup = (
  nodes: readonly Node[],
  group: object,
  source: Source,
): readonly Node[] => {
  const all = nodes.flatMap(receiversOf)
  const hasMembers = nodes.length > 1 || all.some(isOfKind('union', 'intersection'))
  if (!hasMembers) return all.filter(isOfKind('object', 'array', 'record'))
  const receivers = peel(nodes, (node) =>
    node.description.kind === 'union'
      ? routerOf(node, node.description, source)(group)
      : partsThatCount(node),
  )
  return receivers.some(isJson) ? [] : receivers
}

const slotsIn = (receiver: Node, key: string): Slot[] => {
  const { description } = receiver
  if (takesAnyGroup(receiver)) return [{ node: receiver, is: 'key' }]
  if (description.kind === 'record') return [{ node: description.value, is: 'key' }]
  if (description.kind === 'array') {
    const node = isIndex(key) && (description.items[Number(key)] ?? restNodeOf(description))
    return node ? [{ node, is: 'item' }] : []
  }
  if (description.kind !== 'object') return []
  const fields = description.fields.filter((field) => field.key === key)
  if (fields.length > 0) {
    return fields.map(({ node, optional }) => ({ node, is: optional ? 'key' : 'field' }))
  }
  const isIgnored = description.rest === 'drop' || description.tolerated?.includes(key)
  return isIgnored ? [] : [{ node: restNodeOf(description), is: 'key' }]
}

/** In `allOf(loose(object({})), object({ bio }))`, the loose object leaves `bio` to the other member. */
const leavesKey = (receiver: Node, key: string, receivers: readonly Node[]): boolean =>
  receiver.description.kind === 'object' &&
  isLoose(receiver.description) &&
  !declaredKeys(receiver).has(key) &&
  receivers.some(({ description }) => {
    const members =
      description.kind === 'intersection' && description.merges ? description.shared() : []
    const own = members.find((member) => receiversOf(member).includes(receiver))
    return !!own && members.some((member) => member !== own && declaredKeys(member).has(key))
  })

export const slotsAt = (receivers: readonly Node[], key: string): Slot[] =>
  receivers.flatMap((receiver) =>
    leavesKey(receiver, key, receivers) ? [] : slotsIn(receiver, key),
  )
