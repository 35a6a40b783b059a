import type { Node, Union } from '../../core/node/description.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { partsOnInput, peel } from '../../core/questions/walk.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { isPlain } from '../../core/util/values.js'
import { planUnion, routeFor } from '../../decoders/union/plan.js'
import { isJson, isOfKind, receiversOf } from '../definition/receivers.js'
import { isIndex } from '../sent/groups.js'
import type { Source } from '../source.js'
import { tagCoercion } from '../steps/tags.js'

// Finds the parts of a definition that will be given the fields of one group.

/** A part of a container, at one key. */
export interface Slot {
  /** A strict object has no part for a key that it refuses. */
  readonly node: Node | undefined
  /** An `item` has a place of its own. A `key` may be left out of the result, and a `field` may not. */
  readonly is: 'item' | 'key' | 'field'
}

type Router = (group: object) => readonly Node[]

const routers = /* @__PURE__ */ new WeakMap<Union, Map<Source, Router>>()

const routerOf = (union: Union, source: Source): Router => {
  const known = routers.get(union) ?? new Map<Source, Router>()
  if (!known.has(source)) {
    const [plan, tag] = [planUnion(union.members), tagCoercion(union, source)]
    // Where some member has no tag, each reads the text under that key for itself.
    const router: Router = (group) =>
      plan.tag?.otherwise.members.length === 0 && isPlain(group)
        ? routeFor(plan, tag ? tag.to(group) : group).members.map(({ node }) => node)
        : union.members
    routers.set(union, known.set(source, router))
  }
  return known.get(source)!
}

/** The value of such a node may be the group itself, or anything that a user's function makes of it. */
export const takesAnyGroup: (node: Node) => boolean = /* @__PURE__ */ isOfKind(
  'unknown',
  'function',
  'keepInput',
)

/** `Do`, `date` and a `compose` may start from `unknown` too, but don't give a group as their value. */
const partsThatCount = (node: Node): readonly Node[] => {
  const { description: own } = node
  if (own.kind === 'intersection') return own.shared()
  const dropsValue =
    own.kind === 'compose' ||
    own.kind === 'flatMap' ||
    (own.kind === 'map' && own.variant === 'constant') ||
    (own.kind === 'check' && !!own.facts?.native)
  return partsOnInput(node).filter(
    (part) => !(dropsValue && part === own.inner && givesInput(part)),
  )
}

/** The nodes that are given a group, without the members of a union that its tag rules out. */
export const receiversOfGroup = (
  nodes: readonly Node[],
  group: object,
  source: Source,
): readonly Node[] => {
  const all = nodes.flatMap(receiversOf)
  const hasRivals = nodes.length > 1 || all.some(isOfKind('union', 'intersection'))
  if (!hasRivals) return all.filter(isOfKind('object', 'array', 'record'))
  const receivers = peel(nodes, (node) =>
    node.description.kind === 'union'
      ? routerOf(node.description, source)(group)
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

export const slotsAt = (receivers: readonly Node[], key: string): Slot[] =>
  receivers.flatMap((receiver) => slotsIn(receiver, key))
