import type { Description, Node, Union } from '../../core/node/description.js'
import { FactoryLevels } from '../../core/questions/factories.js'
import { unwrap } from '../../core/questions/wrappers.js'
import { memoised } from '../../core/util/cache.js'
import { type Plan, planUnion, routeFor, routesOf } from '../../decoders/union/plan.js'
import { joinedOf } from './joined.js'

// A union routes an input to a member by its kind, its value or its tag. Most decoded values can be routed
// in the same way, and then the encoder needs no trial. The union's own planner does that, if it is given
// an **outline** of each member: a node that accepts what the member gives. An outline is never run.

const ANYTHING: Description = { kind: 'unknown' }
const ANY_OBJECT: Description = { kind: 'object', fields: [], rest: 'drop' }

const outlinesOf = (members: readonly Node[]): Node[] => {
  const levels = new FactoryLevels()

  /** `around` has the lazy nodes and intersections that led to this node, so that a cycle ends. */
  const outline = (node: Node, isField: boolean, around: readonly Description[]): Node => {
    const { description: own } = node
    const as = (description: Description): Node => ({ ...node, description })
    const like = (part: Node): Node => outline(part, isField, around)
    if (node.metadata?.overrides?.guard) return as(ANYTHING)
    if ('facts' in own && (own.facts?.collection || own.facts?.native === 'date'))
      return as(ANY_OBJECT)
    switch (own.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'literal':
      case 'array':
      case 'record':
        return node
      case 'option':
        return as(ANY_OBJECT)
      case 'check':
      case 'reword':
      case 'sensitive':
        return like(own.inner)
      case 'map':
      case 'parse':
      case 'getOrElse':
        return own.output ? like(own.output) : as(ANYTHING)
      case 'compose':
        return like(own.next)
      case 'union':
        return as({ kind: 'union', members: own.members.map(like) })
      case 'object': {
        // A tag is a literal, so the fields of a field don't matter.
        if (isField) return node
        const fields = own.fields.map((field) => ({
          ...field,
          key: field.name,
          node: outline(field.node, true, []),
        }))
        return as({ ...own, fields })
      }
      case 'lazy':
        return around.includes(own) || !levels.admits(own.resolve())
          ? as(ANYTHING)
          : outline(own.resolve().target, isField, [...around, own])
      case 'intersection': {
        const joined = joinedOf(own)
        return joined && !around.includes(own)
          ? outline(joined, isField, [...around, own])
          : as(ANYTHING)
      }
      case 'unknown':
      case 'function':
      case 'flatMap':
      case 'keepInput':
      case 'default':
      case 'fallback':
        return as(ANYTHING)
    }
  }
  return members.map((member) => outline(member, false, []))
}

const isDisjoint = (plan: Plan): boolean =>
  routesOf(plan).every(({ members }) => members.length < 2)

/**
 * The plan that routes a decoded value to its member. There is none where two members might give the same
 * value, or accept the same input. The two members of `extensible` are made so that they never do.
 */
export const planDispatch = /* @__PURE__ */ memoised(
  ({ members, isExtensible }: Union): Plan | undefined => {
    const plan = planUnion(outlinesOf(members))
    const sharesNoInput = isExtensible || isDisjoint(planUnion(members.map(unwrap)))
    return sharesNoInput && isDisjoint(plan) ? plan : undefined
  },
)

/** The index of the member that the plan has for a value, or -1. */
export const memberFor = (plan: Plan, value: unknown): number => {
  const member = routeFor(plan, value).members[0]
  return member ? plan.members.indexOf(member) : -1
}
