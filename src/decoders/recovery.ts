import { FAILED, isFailed } from '../core/failure/signal.js'
import { threw } from '../core/failure/thrown.js'
import { isFatal } from '../core/failure/tree.js'
import { errorOf } from '../core/node/context.js'
import type { Context, Defaulted, Fallback, Node, Run } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'

// The nodes that make a value where their part gives none: for an absent input, or for a failure.

export const defaultNode = (description: Defaulted): Node => {
  const { inner, make } = description
  const run: Run = (input, context, builds) => {
    if (input !== undefined) return inner.run(input, context, builds)
    try {
      return make()
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner], run, defaultNode)
}

export const fallBack = (description: Fallback, context: Context): unknown => {
  if (isFatal(context.failure)) return FAILED
  try {
    const { make, skip, keep = errorOf } = description
    return skip ? skip(context, description) : make(keep(context, description))
  } catch (cause) {
    return threw(context, cause)
  }
}

export const fallbackNode = (description: Fallback): Node => {
  const { inner } = description
  const run: Run = (input, context, builds) => {
    // Its function is given the whole error.
    context.stopsEarly = false
    const value = inner.run(input, context, builds)
    return isFailed(value) ? fallBack(description, context) : value
  }
  return createNode(description, [inner], run, fallbackNode)
}
