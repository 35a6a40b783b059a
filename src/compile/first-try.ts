import type { Description, Node, ObjectOf } from '../core/description.js'
import { foldParts, isPure, mayReachLimit } from '../core/purity.js'
import { checkedRestOf, restNodeOf } from '../core/rest.js'
import { planUnion, routesOf } from '../decoders/union/plan.js'

/** Whether a node may go on after one of its parts has failed, and still give a value. */
const recovers = (description: Description): boolean => {
  if (description.kind === 'object') return !!description.tolerated && !!checkedRestOf(description)
  if (description.kind !== 'union') return false
  return routesOf(planUnion(description.members)).some(({ members }) => members.length > 1)
}

const partsOfBranch = (description: Description): readonly Node[] =>
  description.kind === 'union' ? description.members : [restNodeOf(description as ObjectOf)!]

const missesLimit = /* @__PURE__ */ new WeakMap<Description, boolean>()

/**
 * Whether a node can first be tried by short code, which stops at the first failure. That must not be
 * seen, so the node has to be pure. And a union must not go on to its next member where the rest of
 * this one would have reached a limit.
 */
export const hasFirstTry = (node: Node): boolean =>
  isPure(node) &&
  !(
    mayReachLimit(node) &&
    foldParts(
      node,
      missesLimit,
      (own, ofParts) =>
        ofParts.includes(true) || (recovers(own) && partsOfBranch(own).some(mayReachLimit)),
    )
  )
