import type { ErrorWithFaults } from './create-error.js'
import type { Fault } from './fault.js'

interface Thrown {
  readonly faults?: readonly Fault[]
  readonly name?: unknown
  readonly message?: string
}

/** What a thrown value says of itself. It may be anything, even a Proxy that throws when it is read. */
export const readThrown = (cause: unknown): Thrown => {
  if (typeof cause === 'string') return { message: cause }
  try {
    // No function is called here, so the end of the stack can't pass for an unreadable value.
    const { '~faults': faults, name, message } = cause as ErrorWithFaults
    return { faults, name, message: message == null ? undefined : `${message}` }
  } catch {
    return {}
  }
}

/**
 * Whether an engine says that the stack ran out. It takes the name too, since a callback's error may
 * only be quoting its input. Not a regular expression: compiling one with no stack left can crash V8.
 */
export const saysOverflow = (name: unknown, message: string): boolean =>
  // V8 and JavaScriptCore
  (name === 'RangeError' && message.startsWith('Maximum call stack')) ||
  // V8, for a pattern that it had no room to compile
  (name === 'SyntaxError' && message.endsWith('Stack overflow')) ||
  // SpiderMonkey and QuickJS
  (name === 'InternalError' && (message === 'too much recursion' || message === 'stack overflow'))
