import type { Node } from '../../core/node/description.js'
import { leavesOneMember, type Plan } from '../../decoders/union/plan.js'
import type { UnionNode } from '../../decoders/union/union.js'

/** A union's plan. It is asked of the node, so that a form with no union bundles no code for planning one. */
export const planIn = (node: Node & Partial<UnionNode>): Plan | undefined => node.plan?.()

/** Whether a union has a tag that leaves at most one member to try. */
export const goesByTag = (node: Node): boolean => {
  const plan = planIn(node)
  return !!plan && leavesOneMember(plan)
}
