import { FAILED, isFailed } from '../core/failure/signal.js'
import type { KeptInput, Node, Run } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'

const remake = ({ inner }: KeptInput): Node => keepInputNode(inner)

export const keepInputNode = (inner: Node): Node => {
  const run: Run = (input, context) => (isFailed(inner.run(input, context, false)) ? FAILED : input)
  return createNode({ kind: 'keepInput', inner }, [inner], run, remake)
}
