import { createFault, type Fault, type Reason } from './reason.js'

// A limit ends the whole decode: nothing gathers more faults or tries an alternative after it.

export const limitReached = (message: string, limit?: number): Reason => ({
  code: 'limit',
  message,
  details: limit ? { limit } : undefined,
  isFixed: true,
  isLast: true,
})

export const END_OF_STACK: Reason = /* @__PURE__ */ limitReached(
  'nested deeper than the limit of the call stack, or cyclic',
)

const isStackOverflow = (fault: Fault): boolean | undefined => fault.reason.isOverflow

/** Makes a limit of an overflow, in words that are the same on every engine. */
export const namingOverflow = (faults: readonly Fault[]): readonly Fault[] =>
  faults.some(isStackOverflow) ? [createFault(END_OF_STACK)] : faults

export const isFatal = (faults: readonly Fault[]): boolean =>
  faults[0]!.code === 'limit' || faults.some(isStackOverflow)
