import { limitReached } from './limits.js'
import type { Failing } from './signal.js'
import { IN_USER_CODE } from './trail.js'
import { createFault, type Failure, type Fault, faultsOf } from './tree.js'

// In `tree = object({ kids: array((x) => tree(x)) })`, each level is a decode of its own, and builds a
// whole error for the function to hand on. So the end of a long path is written again at every level,
// and the work grows with the square of the depth. A decode counts that work, and ends if it is too much.

/** An error may go through this many functions at no charge. Only a recursion nests more. */
const FREE_LEVELS = 16

/** It is enough for one issue at a depth of 1,000. */
const MAX_REWORK = 2_000_000

const TOO_MUCH = /* @__PURE__ */ limitReached(
  'has more issues than the limit for input that is nested this deep',
)

/** How many keys have been written for a fault: each of its path, once for every function above that key. */
const reworkOf = ({ trail }: Fault): number => {
  let [rework, levels] = [0, -FREE_LEVELS]
  for (; trail; trail = trail.rest) {
    if (trail.link === IN_USER_CODE) levels++
    else if (trail.link.kind === 'key' && levels > 0) rework += levels
  }
  return rework
}

/** Gives the failure that a user's function has handed on, or else a limit. */
export const withinRework = (failure: Failure, context: Failing & { rework?: number }): Failure => {
  if (failure.severity === 'limit') return failure
  context.rework = faultsOf(failure).reduce((sum, one) => sum + reworkOf(one), context.rework ?? 0)
  return context.rework > MAX_REWORK ? createFault(TOO_MUCH) : failure
}
