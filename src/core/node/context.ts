import type { DecoderError } from '../error/decoder-error.js'
import { isFailed, UNEXPLAINED } from '../failure/signal.js'
import { toError } from '../failure/to-error.js'
import { type Fault, faultsOf } from '../failure/tree.js'
import type { Context, Fallback, Node } from './description.js'
import { left, type Result, right } from './result.js'

/** It starts with a failure, since a value that is itself `FAILED` makes a node seem to fail with none. */
export const createContext = (root: Node, input: unknown, stopsEarly = false): Context => ({
  root,
  input,
  failure: UNEXPLAINED,
  stopsEarly,
})

/** The faults of the context's failure, with no secret in them. That has reached the root, or a `fallback`. */
export const faultsToReport = (context: Context, fallback?: Fallback): readonly Fault[] =>
  context.root.conceal?.(context, fallback) ?? faultsOf(context.failure)

export const errorOf = (context: Context, fallback?: Fallback): DecoderError =>
  toError(faultsToReport(context, fallback))

/** The result of a decode whose root has given `value`. */
export const resultOf = (value: unknown, context: Context): Result =>
  isFailed(value) ? left(errorOf(context)) : right(value)
