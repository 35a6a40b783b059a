import type { Description, Node, Run, Runner } from '../core/description.js'
import type { Result } from '../core/result.js'

/** A node's generated code: for its parents, and for its public wrapper. */
export interface Generated {
  readonly run: Run
  readonly runner: Runner & {
    readonly decode: (input: unknown) => Result
    readonly is: (input: unknown) => boolean
  }
}

/** The interpreter's `Run` for the nodes in which generated code has taken its place. */
const displaced = /* @__PURE__ */ new WeakMap<Description, Run>()

export const interpreterOf = (node: Node): Run => displaced.get(node.description) ?? node.run

/** Makes a node run in another way, for all who hold it. One that has been frozen stays as it is. */
export const install = (node: Node, way: Partial<Generated>): Node => {
  displaced.set(node.description, interpreterOf(node))
  return Object.isFrozen(node) ? node : Object.assign(node, way)
}
