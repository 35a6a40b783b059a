import type { DecoderError } from '../error/decoder-error.js'
import { stating } from '../failure/reason.js'
import { isFailed } from '../failure/signal.js'
import { toError } from '../failure/to-error.js'
import { createFault, faultsOf } from '../failure/tree.js'
import type { Context, Fallback, Node } from './description.js'
import { left, type Result, right } from './result.js'

/** Only a value that is itself `FAILED` can make a node seem to fail, and leave no failure of its own. */
const RESERVED = /* @__PURE__ */ createFault(/* @__PURE__ */ stating('type', 'a reserved symbol'))

export const createContext = (root: Node, input: unknown): Context => ({
  root,
  input,
  failure: RESERVED,
})

/** The error for the context's failure, with no secret in it. That has reached the root, or a `fallback`. */
export const errorOf = (context: Context, fallback?: Fallback): DecoderError =>
  toError(context.root.conceal?.(context, fallback) ?? faultsOf(context.failure))

/** The result of a decode whose root has given `value`. */
export const resultOf = (value: unknown, context: Context): Result =>
  isFailed(value) ? left(errorOf(context)) : right(value)
