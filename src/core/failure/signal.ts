import type { Key } from '../error/issue.js'
import type { Reason } from './reason.js'
import { type AtKey, keyLink, MISSING } from './trail.js'
import { both, createFault, type Failure, isFatal, through } from './tree.js'

// How a node tells its parent that it has failed. It returns `FAILED`, and leaves the failure in the
// decode's context. So a success, which is the usual case, needs no box around its value.

/** It is a registered symbol, so that the ESM and CJS builds share it. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol.for('fp-decode: this node has failed')
export type Failed = typeof FAILED

/** The type comes first: an engine tests that at once, and calls out to compare values of any type. */
export const isFailed = (value: unknown): value is Failed =>
  typeof value === 'symbol' && value === FAILED

/** As much of a context as failing needs. */
export interface Failing {
  /** That of the node that failed last. */
  failure: Failure
  /**
   * No one will ask why, as under `is`, so the first fault settles it. A node that could recover from a
   * failure turns this off if it has to see the whole.
   */
  stopsEarly: boolean
}

/** Stands for any failure that no one will read. */
export const UNEXPLAINED: Failure = {
  kind: 'fault',
  size: 1,
  severity: 'final',
  reason: { kind: 'statement', code: 'type', message: 'invalid value' },
  input: undefined,
  shown: undefined,
  trail: undefined,
}

export const failWith = (context: Failing, failure: Failure): Failed => {
  context.failure = failure
  return FAILED
}

export const fail = (context: Failing, reason: Reason, input?: unknown, shown?: string): Failed =>
  failWith(context, createFault(reason, input, shown))

/** Adds the failure of a container's part, under its key, to those of the parts before it. */
export const gather = (
  before: Failure | undefined,
  { failure, stopsEarly }: Failing,
  key: Key,
  namedBy?: AtKey['namedBy'],
): Failure =>
  stopsEarly && !isFatal(failure)
    ? UNEXPLAINED
    : both(before, through(keyLink(key, namedBy), failure))

/** `gather` for a field of an object, which is missing if what was read there is `undefined`. */
export const gatherField = (
  before: Failure | undefined,
  context: Failing,
  key: string,
  input: unknown,
): Failure => {
  if (input === undefined && context.failure.severity !== 'limit') {
    context.failure = through(MISSING, context.failure)
  }
  return gather(before, context, key)
}

/** Moves a failure down to a path inside the value. */
export const atPath = (path: readonly Key[], failure: Failure): Failure =>
  path.reduceRight((inner, key) => through(keyLink(key), inner), failure)
