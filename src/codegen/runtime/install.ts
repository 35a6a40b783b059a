import type { Node, Run, Runner } from '../../core/node/description.js'
import type { Result } from '../../core/node/result.js'

/** A node's generated code: for its parents, and for its public wrapper. */
export interface Generated {
  readonly run: Run
  readonly runner: Runner & {
    readonly decode: (input: unknown) => Result
    readonly is: (input: unknown) => boolean
  }
}

/**
 * A `Run` that has taken the interpreter's place. It holds that one itself: a WeakMap would keep a
 * short-lived decoder through the collections that should free it, which costs more than its decodes.
 */
type Displacing = Run & { interpret?: Run }

export const interpreterOf = ({ run }: Node): Run => (run as Displacing).interpret ?? run

/** Makes a node run in another way, for all who hold it. One that has been frozen stays as it is. */
export const install = (node: Node, way: Partial<Generated>): Node => {
  if (Object.isFrozen(node)) return node
  if (way.run) (way.run as Displacing).interpret = interpreterOf(node)
  return Object.assign(node, way)
}
