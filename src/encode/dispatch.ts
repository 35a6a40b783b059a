import type { Description, Node } from '../core/description.js'
import { type Plan, planUnion } from '../decoders/union-plan.js'
import { valueSource } from './membership.js'

/** Describes a node's values as if they were inputs, as far as a union's plan looks. It is never run. */
const outline = (node: Node, isField = false): Node => {
  const { description: own } = node
  const source = valueSource(own)
  if (source) return outline(source, isField)
  const as = (description: Description): Node => ({ ...node, description })
  if (own.kind === 'union')
    return as({ ...own, members: own.members.map((m) => outline(m, isField)) })
  if (own.kind === 'object' && !isField) {
    const fields = own.fields.map((f) => ({ ...f, key: f.name, node: outline(f.node, true) }))
    return as({ ...own, fields })
  }
  return 'inner' in own || 'members' in own || own.kind === 'lazy' ? as({ kind: 'unknown' }) : node
}

const isDisjoint = ({ byValue, byKind, tag }: Plan): boolean => {
  const objects = tag ? [...tag.routes.values(), tag.otherwise] : [byKind.get('object')!]
  const others = [...byKind].flatMap(([kind, route]) => (kind === 'object' ? [] : route))
  return [...objects, ...others, ...byValue.values()].every(({ members }) => members.length < 2)
}

/**
 * Routes a decoded value to its member by kind, value or tag, as a union does an input. There is no
 * such plan where two members might give the same value, or take the same input.
 */
export const planDispatch = (members: readonly Node[]): Plan | undefined => {
  const nodes = members.map((node) =>
    node.description.kind === 'lazy' ? node.description.resolve().target : node,
  )
  const plan = planUnion(nodes.map((node) => outline(node)))
  return isDisjoint(plan) && isDisjoint(planUnion(nodes)) ? plan : undefined
}
