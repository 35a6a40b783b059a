import type { Context, Description, FieldsCheck, Node } from '../core/description.js'
import { type ErrorWithFaults, MAX_ISSUES } from '../error/create-error.js'
import { type Fault, type Path, type Reason } from './reason.js'
import type { Key } from '../error/issue.js'
import { type SharedError, toShared } from '../error/other-releases.js'
import { saysOverflow } from './thrown.js'
import { define } from '../util/properties.js'
import { show } from '../util/text.js'

// How a node tells its parent that it failed, and how the parent passes that on.

/** What a node gives in place of a value. It is registered, so the ESM and CJS builds share it. */
export const FAILED: unique symbol = /* @__PURE__ */ Symbol.for('fp-decode: this node has failed')
export type Failed = typeof FAILED

/** The type comes first: an engine tests that at once, and calls out to compare values of any type. */
export const isFailed = (value: unknown): value is Failed =>
  typeof value === 'symbol' && value === FAILED

export const failWith = (context: Context, faults: readonly Fault[]): Failed => {
  context.faults = faults
  return FAILED
}

export const fail = (context: Context, reason: Reason, input?: unknown, shown?: string): Failed =>
  failWith(context, [{ code: reason.code, reason, input, shown }])

/** It throws if reading the cause does: that may be anything, even a revoked Proxy. */
const failWithCause = (context: Context, cause: unknown): Failed => {
  const error = cause as Partial<ErrorWithFaults & SharedError> | undefined
  const faults =
    error?.['~failure'] ?? (error?.['~faults'] && toShared(error['~faults'], error.issues!))
  if (faults) return failWith(context, faults)
  const message = String(
    error?.message ??
      (typeof cause === 'string' ? cause : `expected a DecoderError, got ${show(cause)}`),
  )
  return fail(context, {
    code: 'thrown',
    message,
    // Told at once: so near the end of the stack, nothing that comes later is sure to run.
    isOverflow: saysOverflow(error?.name, message),
    revise: (issue) => define(issue, 'cause', cause),
  })
}

/** The two can't be told apart, and to recover from the first would give a wrong result. */
const UNREADABLE: Reason = {
  code: 'thrown',
  message: 'overflowed the call stack, or threw an unreadable value',
  isOverflow: true,
}

/** Fails with whatever user code threw, or gave as a Left, or else with what reading that throws. */
export const threw = (context: Context, cause: unknown): Failed => {
  try {
    return failWithCause(context, cause)
  } catch (whenRead) {
    try {
      return failWithCause(context, whenRead)
    } catch {
      return fail(context, UNREADABLE)
    }
  }
}

/** Notes on the context's faults that they come out of a step, which may have seen a secret. */
export const failedInStep = (
  context: Context,
  step?: Description | FieldsCheck,
  next?: Node,
): Failed =>
  failWith(
    context,
    context.faults.map(({ code, reason, input, shown, path, steps: rest }) => {
      return { code, reason, input, shown, path, steps: { step, next, path, rest } }
    }),
  )

/** Adds the context's faults, under `key`, to those of a container's earlier parts. A limit replaces them. */
export const gather = (
  faults: Fault[] = [],
  context: Context,
  key: Key,
  isMissing?: boolean,
): Fault[] => {
  // Spelled out: faults have several shapes, and a spread of those is many times slower.
  for (const { code, reason, input, shown, path, steps } of context.faults) {
    const fault = { code, reason, input, shown, path: { key, rest: path }, steps }
    if (code === 'limit') return [fault]
    if (isMissing) fault.code = 'missing'
    if (faults.length < MAX_ISSUES) faults.push(fault)
  }
  return faults
}

/** Like `gather`, for a key that is not from the definition, and so may be a secret. */
export const gatherAtDataKey = (
  faults: Fault[] = [],
  context: Context,
  key: string,
  source: Path['source'] = 'input',
): Fault[] => {
  const added = gather([], context, key).map((one) => ({
    ...one,
    path: { key, rest: one.path!.rest, source },
  }))
  return added[0]!.code === 'limit' ? added : [...faults, ...added].slice(0, MAX_ISSUES)
}

/** Whether a container should stop at these faults. */
export const isFull = (faults: readonly Fault[]): boolean => {
  const { isLast, isOverflow } = faults[faults.length - 1]!.reason
  return isLast || isOverflow || faults.length >= MAX_ISSUES
}
