import type { Description, Node } from '../../core/node/description.js'
import { type Plan, planUnion, routeFor, routesOf } from '../../decoders/union/plan.js'

/** The part that a node has its values from, if they are all that part's. */
export const valueSource = (description: Description): Node | undefined => {
  const { kind } = description
  if (kind === 'check' || kind === 'reword' || kind === 'sensitive') return description.inner
  if (kind === 'map' || kind === 'parse' || kind === 'getOrElse') return description.output
  return kind === 'compose' ? description.next : undefined
}

/** Describes a node's values as if they were inputs, as far as a union's plan looks. It is never run. */
const outline = (node: Node, isField = false): Node => {
  const { description: own } = node
  const source = valueSource(own)
  const as = (description: Description): Node => ({ ...node, description })
  if (node.metadata?.overrides?.guard) return as({ kind: 'unknown' })
  const facts = 'facts' in own ? own.facts : undefined
  if (own.kind === 'option' || facts?.collection || facts?.native === 'date')
    return as({ kind: 'object', fields: [], rest: 'drop' })
  if (source) return outline(source, isField)
  if (own.kind === 'union')
    return as({ ...own, members: own.members.map((m) => outline(m, isField)) })
  if (own.kind === 'object' && !isField) {
    const fields = own.fields.map((f) => ({ ...f, key: f.name, node: outline(f.node, true) }))
    return as({ ...own, fields })
  }
  return 'inner' in own || 'members' in own || own.kind === 'lazy' ? as({ kind: 'unknown' }) : node
}

const isDisjoint = (plan: Plan): boolean =>
  routesOf(plan).every(({ members }) => members.length < 2)

const plans = /* @__PURE__ */ new WeakMap<readonly Node[], Plan | undefined>()

/**
 * Routes a decoded value to its member by kind, value or tag, as a union does an input. There is no
 * such plan where two members might give the same value, or take the same input.
 */
export const planDispatch = (members: readonly Node[]): Plan | undefined => {
  if (plans.has(members)) return plans.get(members)
  const nodes = members.map((node) =>
    node.description.kind === 'lazy' ? node.description.resolve().target : node,
  )
  const plan = planUnion(nodes.map((node) => outline(node)))
  return plans
    .set(members, isDisjoint(plan) && isDisjoint(planUnion(nodes)) ? plan : undefined)
    .get(members)
}

/** The index of the member that the plan has for a value, or -1. */
export const memberFor = (plan: Plan, value: unknown): number =>
  plan.members.indexOf(routeFor(plan, value).members[0]!)
