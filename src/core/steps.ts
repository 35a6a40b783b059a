import type { Check, Composition, Context, Mapping, Node, Parsing } from './description.js'
import { FAILED, type Failed, failedInStep, failWith, threw } from './failure.js'
import { createFault, type Fault, type Reason } from './fault.js'
import { createNode } from './node.js'

// The ways to go on with a node's value. Most operators and all formats are made of these.

export const failCheck = (context: Context, check: Check, value: unknown): Failed => {
  failWith(context, [check.refuse(value as never)])
  return failedInStep(context, check)
}

/** A `refuse` that has one reason for every value. */
export const because =
  (reason: Reason) =>
  (value: unknown): Fault =>
    createFault(reason, value)

export const checkNode = (description: Check): Node => {
  const { inner, test } = description
  const run = (input: unknown, context: Context): unknown => {
    const value = inner.run(input, context, true)
    try {
      return value === FAILED || test(value as never, context)
        ? value
        : failCheck(context, description, value)
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner], run)
}

export const mapNode = (description: Mapping): Node => {
  const { inner, to, isPure } = description
  const run = (input: unknown, context: Context, builds: boolean): unknown => {
    builds ||= !isPure
    const value = inner.run(input, context, builds)
    try {
      return builds && value !== FAILED ? to(value as never) : value
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner], run)
}

export const parseNode = (description: Parsing): Node => {
  const { inner, to } = description
  const run = (input: unknown, context: Context): unknown => {
    const value = inner.run(input, context, true)
    if (value === FAILED) return FAILED
    try {
      const parsed = to(value as never, context)
      return parsed === FAILED ? failedInStep(context, description) : parsed
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner], run)
}

export const composeNode = (description: Composition): Node => {
  const { inner, next } = description
  return createNode(description, [inner, next], (input, context, builds) => {
    const value = inner.run(input, context, true)
    if (value === FAILED) return FAILED
    const composed = next.run(value, context, builds)
    return composed === FAILED ? failedInStep(context, description, next) : composed
  })
}
