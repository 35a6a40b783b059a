import type { DecoderError } from '../core/error/decoder-error.js'
import { limitReached } from '../core/failure/limits.js'
import { toError } from '../core/failure/to-error.js'
import { createFault } from '../core/failure/tree.js'
import type { Context } from '../core/node/description.js'

// `attempt` and `lenientArray` put errors in the result, so a decode may keep one for every item. A
// megabyte of `[{},{},…]` would then fill the heap with issues. Past a bound, an item is still refused,
// but all such items share one error, which says only that.

const MAX_KEPT_ISSUES = 100_000

const UNEXPLAINED = /* @__PURE__ */ limitReached(
  'is refused, past the limit of issues that one decode explains',
  MAX_KEPT_ISSUES,
)

interface KeepingContext extends Context {
  keptIssues?: number
  sharedError?: DecoderError
}

/** An error of `size` issues for the result, which `make` builds if the decode has room for it. */
export const keptError = (
  context: KeepingContext,
  size: number,
  make: () => DecoderError,
): DecoderError => {
  context.keptIssues = (context.keptIssues ?? 0) + size
  if (context.keptIssues <= MAX_KEPT_ISSUES) return make()
  return (context.sharedError ??= toError([createFault(UNEXPLAINED)]))
}
