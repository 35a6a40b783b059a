import { namingOverflow } from '../core/failure/limits.js'
import { failWith, isFailed } from '../core/failure/signal.js'
import { threw } from '../core/failure/thrown.js'
import type { Lazy, Node, Run } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'
import { once } from '../core/util/values.js'

/**
 * A node that stands for a copy of `original`, which is made on first use. By then, the targets of the
 * original's recursive parts are defined.
 *
 * It is described as a lazy node. But it never leads back to itself, and has only the secrets that the
 * original has, so a bundle with a plain form needs no code for recursion or for secrets.
 */
export const deferredCopy = (original: Node, copy: () => Node): Node => {
  const make = (description: Lazy): Node => {
    const run: Run = (input, context, builds) => {
      let value
      try {
        value = description.resolve().target.run(input, context, builds)
      } catch (cause) {
        value = threw(context, cause)
      }
      return isFailed(value) ? failWith(context, namingOverflow(context.failure)) : value
    }
    return { ...createNode(description, [], run, make), conceal: original.conceal }
  }
  const resolve = once(() => ({ target: copy(), family: {} }))
  return make({ kind: 'lazy', resolve, maxDepth: Infinity, variant: 'deferred' })
}
