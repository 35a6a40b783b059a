import { type Failed, FAILED, failWith, isFailed } from '../core/failure/signal.js'
import { isFatal } from '../core/failure/tree.js'
import type { Context, Node, Reworded, Run } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'

export const failReworded = ({ reword }: Reworded, input: unknown, context: Context): Failed =>
  isFatal(context.failure) ? FAILED : failWith(context, reword(context.failure, input))

export const rewordNode = (description: Reworded): Node => {
  const { inner } = description
  const run: Run = (input, context, builds) => {
    const value = inner.run(input, context, builds)
    return isFailed(value) ? failReworded(description, input, context) : value
  }
  return createNode(description, [inner], run, rewordNode)
}
