import type { Node } from '../core/description.js'
import { createNode } from '../core/node.js'
import { FAILED, isFailed } from '../failure/signal.js'

export const keepInputNode = (inner: Node): Node =>
  createNode({ kind: 'keepInput', inner }, [inner], (input, context) =>
    isFailed(inner.run(input, context, false)) ? FAILED : input,
  )
