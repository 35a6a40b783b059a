import { FAILED, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import type { Composition, Mapping, Node, Parsing } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import { transformNode } from '../../core/node/user-functions.js'
import { failedInStep } from '../../core/secrets/steps.js'

// The steps that make another value of their part's.

export const mapNode = (description: Mapping): Node => {
  const { inner, isPure } = description
  const node = transformNode(description)
  if (!isPure) return node
  // A pure map can't fail, so it is skipped where no one reads its value.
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
