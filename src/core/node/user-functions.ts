import { isFailed } from '../failure/signal.js'
import { threw } from '../failure/thrown.js'
import { showResult } from '../util/promise.js'
import type { Context, Mapping, Node, Run } from './description.js'
import { createNode } from './node.js'
import type { Result } from './result.js'
import type { Decode } from './types.js'

// The two nodes that the public wrapper itself needs: a bare function's, and that of `andThen`.

/** A bare function may hand its input on to a decoder, which then goes on with the same recursion. */
export interface HandingContext extends Context {
  /** The input that a bare function was last given. */
  handedOn?: unknown
}

const notAnEither = (result: unknown): string => `expected an Either, got ${showResult(result)}`

export const bareFunctionNode = (decode: Decode<unknown>): Node =>
  createNode({ kind: 'function' }, [], (input, context: HandingContext) => {
    try {
      context.handedOn = input
      // In JavaScript, it may give anything at all.
      const result = decode(input) as Result | undefined
      if (result?._tag === 'Right') return result.right
      return threw(context, result?._tag === 'Left' ? result.left : notAnEither(result))
    } catch (cause) {
      return threw(context, cause)
    }
  })

/** A map that always calls its function, even where no one reads the value. */
export const transformNode = (description: Mapping): Node => {
  const { to, inner } = description
  const run: Run = (input, context) => {
    try {
      const value = inner.run(input, context, true)
      return isFailed(value) ? value : to(value)
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return createNode(description, [inner], run, transformNode)
}
