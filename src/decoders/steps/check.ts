import type { Reason } from '../../core/failure/reason.js'
import { type Failed, FAILED, failWith, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { createFault, type Failure } from '../../core/failure/tree.js'
import type { Check, Context, Description, Node, Range, Run } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import { failedInStep } from '../../core/secrets/steps.js'

export const failCheck = (context: Context, check: Check, value: unknown): Failed => {
  failWith(context, check.refuse(value))
  return failedInStep(context, check)
}

/** A `refuse` that has one reason for every value. */
export const because =
  (reason: Reason) =>
  (value: unknown): Failure =>
    createFault(reason, value)

const testingNode = (description: Check): Node => {
  const { inner, test } = description
  const run: Run = (input, context) => {
    try {
      const value = inner.run(input, context, true)
      return isFailed(value) || test(value, context)
        ? value
        : failCheck(context, description, value)
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner], run, testingNode)
}

// Most checks are bounds, and come in runs: `pipe(string, minLength(1), maxLength(80))`. Such a run is
// one node, which compares the value with one range. It asks the checks only about a value outside it.

type RangeCheck = Check & { readonly range: Range }

const isRangeOf = (of: Range['of'], description: Description): description is RangeCheck =>
  description.kind === 'check' && description.range?.of === of

/** Gives the value if it passes the checks from `base` up to this one, or else fails at the first. */
const askEach = (check: Check, base: Node, value: unknown, context: Context): unknown => {
  const checks = [check]
  for (let { inner } = check; inner !== base; inner = checks[checks.length - 1]!.inner) {
    checks.push(inner.description as Check)
  }
  const failed = checks.reverse().find(({ test }) => !test(value, context))
  return failed ? failCheck(context, failed, value) : value
}

const rangeNode = (description: RangeCheck): Node => {
  let {
    inner: base,
    range: { min, max },
  } = description
  const { of } = description.range
  for (let own = base.description; isRangeOf(of, own); own = base.description) {
    min = Math.max(min, own.range.min)
    max = Math.min(max, own.range.max)
    base = own.inner
  }

  const run: Run = (input, context) => {
    try {
      const value = base.run(input, context, true)
      if (isFailed(value)) return FAILED
      const measure = of === 'value' ? (value as number) : (value as string).length
      return measure >= min && measure <= max ? value : askEach(description, base, value, context)
    } catch (cause) {
      return threw(context, cause)
    }
  }

  // Straight on a primitive, the usual input needs no call at all.
  const { kind } = base.description
  const onText: Run = (input, context) =>
    typeof input === 'string' && input.length >= min && input.length <= max
      ? input
      : run(input, context, true)
  const onNumber: Run = (input, context) =>
    Number.isFinite(input) && (input as number) >= min && (input as number) <= max
      ? input
      : run(input, context, true)
  const quick = of === 'length' ? kind === 'string' && onText : kind === 'number' && onNumber
  return createNode(description, [description.inner], quick || run, rangeNode)
}

export const checkNode = (description: Check): Node =>
  description.range ? rangeNode(description as RangeCheck) : testingNode(description)
