import type { DecoderError } from './error.js'
import type { Fault, Key, Reason } from './issue.js'
import { LazyError, MAX_ISSUES } from './lazy-error.js'
import { type Failure, left } from './result.js'
import { withArticle } from './text.js'

export const expecting = (
  code: Reason['code'],
  wanted: string,
  details?: Reason['details'],
): Reason => ({ code, wanted: () => wanted, details })

export const expectingKind = (kind: string): Reason => ({
  code: 'type',
  wanted: () => withArticle(kind),
  details: { expected: kind },
})

export const failure = (faults: readonly Fault[]): Failure => left(new LazyError(faults))

export const fail = (reason: Reason, input?: unknown): Failure =>
  failure([{ code: reason.code, reason, input }])

export const faultsOf = (error: DecoderError): readonly Fault[] =>
  (error as LazyError | undefined)?.['~faults'] as Fault[]

/** A limit ends the whole decode: nothing gathers more issues or tries an alternative after it. */
export const isFatal = ({ left }: Failure): boolean => faultsOf(left)[0]!.code === 'limit'

/**
 * Knows the words of V8 and JavaScriptCore, then SpiderMonkey's. Not a regular expression: compiling
 * one with no stack left crashes V8.
 */
const isStackOverflow = (message: string): boolean =>
  message.startsWith('Maximum call') || message.startsWith('too much recursion')

/** Turns whatever user code threw into a failure. */
export const thrown = (cause: unknown): Failure => {
  try {
    const faults = faultsOf(cause as DecoderError)
    if (faults) return failure(faults)
    const message = String((cause as Error | undefined)?.message ?? cause)
    return fail({
      code: isStackOverflow(message) ? 'limit' : 'thrown',
      message,
      revise: (issue) => Object.defineProperty(issue, 'cause', { value: cause }),
    })
  } catch (unreadable) {
    return thrown(unreadable)
  }
}

/** Adds the faults of a container's part, found under `key`, to those of the parts before it. */
export const gather = (
  faults: Fault[] = [],
  part: Failure,
  key: Key,
  isAbsent?: boolean,
): Fault[] => {
  for (const { code, reason, input, trail } of faultsOf(part.left)) {
    const fault = { code, reason, input, trail: { key, next: trail } }
    if (code === 'limit') return [fault]
    if (isAbsent) fault.code = 'missing'
    if (faults.length < MAX_ISSUES) faults.push(fault)
  }
  return faults
}

export const isFull = (faults: readonly Fault[]): boolean =>
  faults.length >= MAX_ISSUES || faults[0]!.code === 'limit'
