import { createFault, type Fault, type Reason, toIssue } from './fault.js'

// A limit ends the whole decode: nothing gathers more faults or tries an alternative after it.

export const limitReached = (message: string, limit?: number): Reason => ({
  code: 'limit',
  message,
  details: limit ? { limit } : undefined,
  isFixed: true,
  isLast: true,
})

/**
 * In V8 and JavaScriptCore, SpiderMonkey, and QuickJS. Not a regular expression: compiling one with
 * no stack left crashes V8.
 */
const OVERFLOWS = [
  ['RangeError', 'Maximum call stack'],
  ['InternalError', 'too much recursion'],
  ['InternalError', 'stack overflow'],
] as const

/** It takes the name too, since a callback's error may only be quoting its input. */
const isStackOverflow = (fault: Fault): boolean =>
  fault.reason.code === 'thrown' &&
  OVERFLOWS.some(
    ([name, words]) =>
      fault.reason.message!.startsWith(words) && (toIssue(fault).cause as Error)?.name === name,
  )

/** Where a catch met the end of the stack, makes a limit of what it took for an ordinary throw. */
export const namingOverflow = (faults: readonly Fault[]): readonly Fault[] =>
  faults.some(isStackOverflow)
    ? [createFault(limitReached('nested deeper than the limit of the call stack, or cyclic'))]
    : faults

export const isFatal = (faults: readonly Fault[]): boolean =>
  faults[0]!.code === 'limit' || faults.some(isStackOverflow)
