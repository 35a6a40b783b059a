import type { Description, Intersection, Node } from '../../../core/node/description.js'
import { descendants } from '../../../core/questions/walk.js'
import { checkedPart, layersOf } from '../../../core/questions/wrappers.js'
import { fromEntries, hasOwn } from '../../../core/util/properties.js'
import { isPlain, type Struct } from '../../../core/util/values.js'
import { overlay } from '../../shared/overlay.js'
import { type View, viewOf } from '../shares.js'
import type { Draft } from './scope.js'

// What else an intersection may write, where none of its usual wholes gives the value back. Each of these
// is a guess, and is written only if it does.

const partGivingValue = (own: Description): Node | undefined =>
  own.kind === 'default' || own.kind === 'fallback' ? own.inner : checkedPart(own)

/** The members of a union under checks, wrappers and defaults, unless `withEncoder` has replaced them. */
const unionMembersOf = (node: Node): readonly Node[] => {
  const layers = layersOf(node, partGivingValue)
  if (layers.some(({ metadata }) => metadata?.overrides?.encode)) return []
  const { description: own } = layers.pop() ?? node
  return own.kind === 'union' ? own.members : []
}

/**
 * The views in which one union is replaced by one of its members. In `allOf(a, oneOf(strict(a), b))`, the
 * value has the keys of both members of the union. Only the whole shows that `b` has to write it.
 */
export const narrowings = ({ members, merges }: Intersection): View[] =>
  members.flatMap((union, at) =>
    (merges ? unionMembersOf(union) : []).map((chosen) =>
      viewOf(members.map((one, index) => (index === at ? chosen : one))),
    ),
  )

/** A value, and all that is inside it. */
const contentsOf = (value: unknown): Set<unknown> => {
  const contents = new Set([value])
  // A Set's iterator also visits what is added on the way.
  for (const one of contents)
    if (typeof one === 'object') for (const part of Object.values(one ?? {})) contents.add(part)
  return contents
}

/**
 * Other ways to put together what the members wrote:
 *
 * - At each key, a text that is in the value wins. If one member kept `'Yes'` and another made `true` of
 *   it, both can read `'Yes'`. At the next key, the two may have the opposite roles.
 * - One member is left out, as its share may hold what only another member gave.
 */
export const otherOverlays = (parts: readonly Draft[], value: unknown): Draft[] => {
  const contents = contentsOf(value)
  const isMadeUp = (part: unknown): boolean => !contents.has(part)
  return [undefined, ...parts].map((omitted) => ({
    encoded: parts
      .filter((part) => part !== omitted)
      .reduce((sum: unknown, { encoded }) => overlay(sum, encoded, isMadeUp), undefined),
  }))
}

/** What a value has and `back` lacks, at every level of plain objects. */
export const lostFrom = (value: unknown, back: unknown): Struct | undefined => {
  if (value === back || !isPlain(value) || !isPlain(back)) return undefined
  const lost = Object.entries(value)
    .map(([key, part]) => [key, hasOwn(back, key) ? lostFrom(part, back[key]) : part] as const)
    .filter(([, part]) => part !== undefined)
  return lost.length > 0 ? fromEntries(lost) : undefined
}

/** A user's inverse may leave a key out on purpose, so nothing may be put back behind it. */
export const hasUsersInverse = (root: Node): boolean =>
  descendants(root).some(
    ({ description: own, metadata }) =>
      metadata?.overrides?.encode || ('from' in own && own.from && !own.isPure),
  )

/**
 * An encoding, with the keys that it has lost written as they are. In `allOf(object({ b: withDefault(…)(d) }),
 * record(defined))`, the record has merged keys into `b` that no member's share has.
 */
export const withLostKeys = (encoded: unknown, value: unknown, back: unknown): Draft[] => {
  const lost = lostFrom(value, back)
  return lost ? [{ encoded: overlay(encoded, lost) }] : []
}
