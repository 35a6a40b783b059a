import { isFailed } from '../../core/failure/signal.js'
import { haveSamePath } from '../../core/failure/trail.js'
import { type Failure, type Fault, faultsOf } from '../../core/failure/tree.js'
import type { Context, Node, Union } from '../../core/node/description.js'
import { failUnion } from '../../decoders/union/blame.js'
import { planOf, routeFor } from '../../decoders/union/plan.js'

const areSame = (faults: readonly Fault[], others: readonly Fault[]): boolean =>
  faults.length === others.length &&
  faults.every(
    ({ reason, trail }, at) =>
      reason === others[at]?.reason && haveSamePath(trail, others[at].trail),
  )

/**
 * The member of a union that accepts an input, or else the one whose issues the union reports. On
 * `{ by: 'card', number: 1 }`, that is the member with the tag `card`, though its `number` is bad.
 */
export const memberFor = (union: Union, input: unknown, context: Context): Node | undefined => {
  const plan = planOf(union)
  const route = routeFor(plan, input)
  if (route.members.length === 1 && route.chosen?.length !== 0) return route.members[0]?.node

  const failures: Failure[] = []
  for (const { node } of route.members) {
    if (!isFailed(node.run(input, context, true))) return node
    failures.push(context.failure)
  }
  failUnion(plan, route, input, failures, context)
  const reported = faultsOf(context.failure)
  return route.members[failures.findIndex((failure) => areSame(faultsOf(failure), reported))]?.node
}
