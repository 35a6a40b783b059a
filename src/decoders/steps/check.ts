import type { Check, Context, Node } from '../../core/description.js'
import { createNode } from '../../core/node.js'
import type { Reason } from '../../failure/reason.js'
import { type Failed, failWith, isFailed } from '../../failure/signal.js'
import { threw } from '../../failure/thrown.js'
import { createFault, type Failure } from '../../failure/tree.js'
import { failedInStep } from '../../secrets/steps.js'

export const failCheck = (context: Context, check: Check, value: unknown): Failed => {
  failWith(context, check.refuse(value as never))
  return failedInStep(context, check)
}

/** A `refuse` that has one reason for every value. */
export const because =
  (reason: Reason) =>
  (value: unknown): Failure =>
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
