import { FAILED, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import type { Context, FlatMap, Node, Run } from '../../core/node/description.js'
import { createNode, runnerOf } from '../../core/node/node.js'
import { noteChosen } from '../../core/secrets/chosen.js'
import { conceal } from '../../core/secrets/conceal.js'
import { failedInStep } from '../../core/secrets/steps.js'

/** Runs the node that `value` chooses, on the input that the value came from. */
export const runChosen = (
  description: FlatMap,
  value: unknown,
  input: unknown,
  context: Context,
  builds: boolean,
): unknown => {
  try {
    const chosen = description.choose(value)
    runnerOf(chosen).onChosen?.(chosen)
    const result = chosen.run(input, context, builds)
    noteChosen(context, description, chosen)
    return isFailed(result) ? failedInStep(context, description, chosen) : result
  } catch (cause) {
    return threw(context, cause)
  }
}

export const flatMapNode = (description: FlatMap): Node => {
  const { inner } = description
  const run: Run = (input, context, builds) => {
    const value = inner.run(input, context, true)
    return isFailed(value) ? FAILED : runChosen(description, value, input, context, builds)
  }
  // What it chooses may have secrets.
  return { ...createNode(description, [inner], run, flatMapNode), conceal }
}
