import { type Reason, stating } from './reason.js'
import { createFault, type Failure } from './tree.js'

// A limit ends the whole decode: nothing gathers more faults or tries an alternative after it.

export const limitReached = (message: string, limit?: number): Reason =>
  stating('limit', message, limit ? { limit } : undefined)

export const END_OF_STACK: Reason = /* @__PURE__ */ limitReached(
  'nested deeper than the limit of the call stack, or cyclic',
)

/** Makes a limit of an overflow, in words that are the same on every engine. */
export const namingOverflow = (failure: Failure): Failure =>
  failure.severity === 'overflow' ? createFault(END_OF_STACK) : failure
