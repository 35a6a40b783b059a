import { isDecoderError } from '../error/create-error.js'
import { show } from '../util/text.js'
import type { Reason } from './reason.js'
import { withinRework } from './rework.js'
import { type Failed, type Failing, failWith } from './signal.js'
import { faultsIn } from './to-error.js'
import { IN_USER_CODE } from './trail.js'
import { createFault, type Failure, failureOf, through } from './tree.js'

// What a user's function throws, or gives as a Left, becomes a failure here.

/** Whether an engine says that the stack ran out. The name counts, as a message may only quote the input. */
export const saysOverflow = (name: unknown, message: string): boolean =>
  // V8 and JavaScriptCore
  (name === 'RangeError' && message.startsWith('Maximum call stack')) ||
  // V8, for a pattern that it had no room to parse, or to analyse
  (name === 'SyntaxError' &&
    (message.endsWith('Maximum call stack size exceeded') || message.endsWith('Stack overflow'))) ||
  // SpiderMonkey and QuickJS
  (name === 'InternalError' && (message === 'too much recursion' || message === 'stack overflow'))

/** This throws if reading the cause does: that may be anything, even a revoked Proxy. */
const readCause = (cause: unknown): Failure => {
  if (isDecoderError(cause)) return failureOf(faultsIn(cause))
  const error = cause as Partial<Error> | undefined
  const message = String(
    error?.message ??
      (typeof cause === 'string' ? cause : `expected a DecoderError, got ${show(cause)}`),
  )
  const kind = saysOverflow(error?.name, message) ? 'overflow' : 'remark'
  return createFault({ kind, code: 'thrown', message, cause })
}

/**
 * If reading a thrown value throws twice, the stack may be exhausted. That has to be fatal: a union that
 * went on to its next member would give a wrong result.
 */
const UNREADABLE: Reason = {
  kind: 'overflow',
  code: 'thrown',
  message: 'overflowed the call stack, or threw an unreadable value',
}

/** The failure for what user code threw or gave as a Left, or else for what reading that throws. */
export const failureFrom = (cause: unknown): Failure => {
  try {
    return readCause(cause)
  } catch (whenRead) {
    try {
      return readCause(whenRead)
    } catch {
      return createFault(UNREADABLE)
    }
  }
}

export const threw = (context: Failing, cause: unknown): Failed =>
  failWith(context, through(IN_USER_CODE, withinRework(failureFrom(cause), context)))
