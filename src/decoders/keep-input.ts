import { FAILED, isFailed } from '../core/failure/signal.js'
import type { Node } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'

export const keepInputNode = (inner: Node): Node =>
  createNode({ kind: 'keepInput', inner }, [inner], (input, context) =>
    isFailed(inner.run(input, context, false)) ? FAILED : input,
  )
