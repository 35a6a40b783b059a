import type {
  Choice,
  Context,
  Defaulted,
  Fallback,
  Node,
  Rewording,
  Sensitive,
} from '../core/description.js'
import { createError } from '../error/create-error.js'
import { FAILED, failedInStep, failWith, isFailed, threw } from '../failure/failure.js'
import { isFatal } from '../failure/limits.js'
import { createNode, runnerOf } from '../core/node.js'
import { hasSecrets } from '../secrets/places.js'
import { conceal } from '../secrets/conceal.js'

// The nodes of the operators that are no check or transform. Generated code shares their functions.

export const defaultNode = (description: Defaulted): Node => {
  const { inner, make } = description
  const run = (input: unknown, context: Context, builds: boolean): unknown => {
    if (input !== undefined) return inner.run(input, context, builds)
    try {
      return make()
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner], run)
}

export const fallBack = (description: Fallback, context: Context): unknown => {
  if (isFatal(context.faults)) return FAILED
  try {
    return description.make(
      createError(context.root.conceal?.(context, description) ?? context.faults) as never,
    )
  } catch (cause) {
    return threw(context, cause)
  }
}

export const fallbackNode = (description: Fallback): Node => {
  const { inner } = description
  const run = (input: unknown, context: Context, builds: boolean): unknown => {
    const value = inner.run(input, context, builds)
    return isFailed(value) ? fallBack(description, context) : value
  }
  return createNode(description, [inner], run)
}

export const rewordFaults = ({ reword }: Rewording, input: unknown, context: Context): unknown =>
  isFatal(context.faults)
    ? FAILED
    : failWith(
        context,
        context.faults.map((fault) => ({ ...fault, reason: reword(fault, input) })),
      )

export const rewordNode = (description: Rewording): Node => {
  const { inner } = description
  return createNode(description, [inner], (input, context, builds) => {
    const value = inner.run(input, context, builds)
    return isFailed(value) ? rewordFaults(description, input, context) : value
  })
}

export const sensitiveNode = (description: Sensitive): Node => {
  const { inner } = description
  const run = (input: unknown, context: Context, builds: boolean): unknown => {
    const value = inner.run(input, context, builds)
    return isFailed(value) ? failedInStep(context, description) : value
  }
  return { ...createNode(description, [inner], run), conceal }
}

/** Runs the node that `value` chooses, on the input that it came from. */
export const runChosen = (
  description: Choice,
  value: unknown,
  input: unknown,
  context: Context,
  builds: boolean,
): unknown => {
  try {
    const chosen = description.choose(value as never)
    runnerOf(chosen).onChosen?.(chosen)
    const result = chosen.run(input, context, builds)
    if (chosen.conceal && hasSecrets(chosen, context.carriers)) {
      ;(context.carriers ??= new Set()).add(description)
    }
    return isFailed(result) ? failedInStep(context, description, chosen) : result
  } catch (cause) {
    return threw(context, cause)
  }
}

export const choiceNode = (description: Choice): Node => {
  const { inner } = description
  const run = (input: unknown, context: Context, builds: boolean): unknown => {
    const value = inner.run(input, context, true)
    return isFailed(value) ? FAILED : runChosen(description, value, input, context, builds)
  }
  // What it chooses may have secrets.
  return { ...createNode(description, [inner], run), conceal }
}
