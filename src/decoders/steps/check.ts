import type { Check, Composition, Context, Mapping, Node, Parsing } from '../../core/description.js'
import {
  FAILED,
  type Failed,
  failedInStep,
  failWith,
  isFailed,
  threw,
} from '../../failure/failure.js'
import { createFault, type Fault, type Reason } from '../../failure/reason.js'
import { createNode } from '../../core/node.js'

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
  return createNode(description, [inner], (input, context) => {
    try {
      const value = inner.run(input, context, true)
      return isFailed(value) || test(value as never, context)
        ? value
        : failCheck(context, description, value)
    } catch (cause) {
      return threw(context, cause)
    }
  })
}

/** A map that always calls its function. */
export const transformNode = (description: Mapping): Node => {
  const { to, inner } = description
  return createNode(description, [inner], (input, context) => {
    try {
      const value = inner.run(input, context, true)
      return isFailed(value) ? value : to(value as never)
    } catch (cause) {
      return threw(context, cause)
    }
  })
}

export const mapNode = (description: Mapping): Node => {
  const { inner, isPure } = description
  const node = transformNode(description)
  if (!isPure) return node
  // It can't fail, so only its value could be a reason to call it.
  return createNode(description, [inner], (input, context, builds) =>
    (builds ? node : inner).run(input, context, builds),
  )
}

export const parseNode = (description: Parsing): Node => {
  const { inner, to } = description
  return createNode(description, [inner], (input, context) => {
    try {
      const value = inner.run(input, context, true)
      if (isFailed(value)) return FAILED
      const parsed = to(value as never, context)
      return isFailed(parsed) ? failedInStep(context, description) : parsed
    } catch (cause) {
      return threw(context, cause)
    }
  })
}

export const composeNode = (description: Composition): Node => {
  const { inner, next } = description
  return createNode(description, [inner, next], (input, context, builds) => {
    try {
      const value = inner.run(input, context, true)
      if (isFailed(value)) return FAILED
      const composed = next.run(value, context, builds)
      return isFailed(composed) ? failedInStep(context, description, next) : composed
    } catch (cause) {
      return threw(context, cause)
    }
  })
}
