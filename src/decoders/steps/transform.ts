import { FAILED, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import type { Composition, Mapping, Node, Parsing, Run } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import { transformNode } from '../../core/node/user-functions.js'
import { failedInStep } from '../../core/secrets/steps.js'

// The steps that make another value of their part's.

export const mapNode = (description: Mapping): Node => {
  const { inner, isPure } = description
  const node = transformNode(description)
  if (!isPure) return node
  // A pure map can't fail, so it is skipped where no one reads its value.
  const run: Run = (input, context, builds) => (builds ? node : inner).run(input, context, builds)
  return createNode(description, [inner], run, mapNode)
}

export const parseNode = (description: Parsing): Node => {
  const { inner, to } = description
  const run: Run = (input, context) => {
    try {
      const value = inner.run(input, context, true)
      if (isFailed(value)) return FAILED
      const parsed = to(value, context)
      return isFailed(parsed) ? failedInStep(context, description) : parsed
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner], run, parseNode)
}

export const composeNode = (description: Composition): Node => {
  const { inner, next } = description
  const run: Run = (input, context, builds) => {
    try {
      const value = inner.run(input, context, true)
      if (isFailed(value)) return FAILED
      const composed = next.run(value, context, builds)
      return isFailed(composed) ? failedInStep(context, description, next) : composed
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner, next], run, composeNode)
}
