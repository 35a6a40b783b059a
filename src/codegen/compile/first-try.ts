import type { Description, Node } from '../../core/node/description.js'
import { foldParts, isPure, mayReachLimit } from '../../core/questions/purity.js'
import { checkedRestOf } from '../../core/questions/rest.js'
import { planOf } from '../../decoders/union/plan.js'

/** Whether a node goes on after a part has failed, unless that part reaches a limit. */
const needsWholeFailure = (description: Description): boolean => {
  if (description.kind === 'union') return planOf(description).needsWholeFailure
  const rest = description.kind === 'object' && description.tolerated && checkedRestOf(description)
  return !!rest && mayReachLimit(rest)
}

const missesLimit = /* @__PURE__ */ new WeakMap<Description, boolean>()

/**
 * Whether a node can first be tried by short code, which stops at the first failure. That must not be
 * seen, so the node has to be pure. And a union must not go on to its next member where the rest of
 * this one would have reached a limit.
 */
export const hasFirstTry = (node: Node): boolean => {
  if (!isPure(node)) return false
  if (!mayReachLimit(node)) return true
  return !foldParts(
    node,
    missesLimit,
    (own, ofParts) => ofParts.includes(true) || needsWholeFailure(own),
  )
}
