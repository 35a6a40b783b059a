import { fail, faultsOf } from './failure.js'
import { type Fault, toIssue } from './issue.js'
import type { Failure } from './result.js'

// A limit ends the whole decode: nothing gathers more issues or tries an alternative after it.

/**
 * Knows the words of V8 and JavaScriptCore, then SpiderMonkey's. Not a regular expression: compiling
 * one with no stack left crashes V8.
 */
const isStackOverflow = (fault: Fault): boolean => {
  const { message = '' } = fault.reason
  const saysSo = message.startsWith('Maximum call stack') || message === 'too much recursion'
  if (fault.code !== 'thrown' || !saysSo) return false
  // A callback's error may only be quoting its input.
  const { name } = toIssue(fault).cause as Error
  return name === 'RangeError' || name === 'InternalError'
}

export const isFatal = ({ left }: Failure): boolean =>
  faultsOf(left)[0]!.code === 'limit' || faultsOf(left).some(isStackOverflow)

export const limitReached = (message: string, limit?: number): Failure =>
  fail({
    code: 'limit',
    message,
    details: limit ? { limit } : undefined,
    isDiscreet: true,
    isLast: true,
  })

/** Where a catch met the end of the stack, makes a limit of what it took for an ordinary throw. */
export const namingOverflow = (failure: Failure): Failure =>
  faultsOf(failure.left).some(isStackOverflow)
    ? limitReached('nested deeper than the limit of the call stack, or cyclic')
    : failure
