import { isFailed } from '../../../core/failure/signal.js'
import { createContext } from '../../../core/node/context.js'
import type { Node, Union } from '../../../core/node/description.js'
import { keyedParts, partsAt, partsOnInput } from '../../../core/questions/walk.js'
import { read } from '../../../core/util/properties.js'
import type { Struct } from '../../../core/util/values.js'
import type { OriginsContext } from '../../../decoders/all-of/origins.js'
import { type RecursionContext, rememberingAll } from '../../../decoders/recursive/recursion.js'
import { type Plan, planUnion, routeFor } from '../../../decoders/union/plan.js'
import type { Memo } from '../solve.js'

// What a decoder would do with an encoding.

/** Decodes. All the decodes of one memo share their results, so each level of a recursion runs once. */
export const readBack = (node: Node, encoded: unknown, memo: Memo): unknown => {
  if (!memo.has(readBack)) memo.set(readBack, { recursion: rememberingAll(), origins: new Map() })
  const shared = memo.get(readBack) as Pick<
    RecursionContext & OriginsContext,
    'recursion' | 'origins'
  >
  return node.run(encoded, Object.assign(createContext(node, encoded), shared), true)
}

export const reads = (node: Node, encoded: unknown, memo: Memo): boolean =>
  !isFailed(readBack(node, encoded, memo))

const plans = /* @__PURE__ */ new WeakMap<Union, Plan>()

/**
 * The member or the inner node that gets to read an input. It is the node itself where that makes
 * the value, as for a default, and nothing where a union refuses the input. A member that is `meant`
 * to read it is run only if a later one could take over.
 */
export const branchFor = (
  node: Node,
  input: unknown,
  memo: Memo,
  meant?: Node,
): Node | undefined => {
  const { description: own } = node
  switch (own.kind) {
    case 'union': {
      const plan = plans.get(own) ?? plans.set(own, planUnion(own.members)).get(own)!
      const route = routeFor(plan, input).members.map((member) => member.node)
      return route.find(
        (member, at) => (member === meant && at === route.length - 1) || reads(member, input, memo),
      )
    }
    case 'option':
      return own.absent.includes(input as null) ? node : own.inner
    case 'default':
      return input === undefined ? node : own.inner
    case 'fallback':
      return reads(own.inner, input, memo) ? own.inner : node
    default:
      return node
  }
}

const hasBranches = ({ description }: Node): boolean =>
  ['union', 'option', 'default', 'fallback'].includes(description.kind)

/** Whether some part of a node reads `whole` by another branch than it does `own`. */
export const diverts = (node: Node, own: unknown, whole: unknown, memo: Memo): boolean => {
  if (own === whole) return false
  const { description } = node
  if (description.kind === 'lazy') return diverts(description.resolve().target, own, whole, memo)
  if (hasBranches(node)) {
    const [meant, taken] = [branchFor(node, own, memo), branchFor(node, whole, memo)]
    if (!meant || !taken) return false
    return meant !== taken || (meant !== node && diverts(meant, own, whole, memo))
  }
  const [ours, all] = [Object(own) as Struct, Object(whole) as Struct]
  const divertsAt = (name: string): boolean =>
    partsAt([node], description.kind === 'array' ? Number(name) : name).some((part) =>
      diverts(part, read(ours, name), read(all, name), memo),
    )
  const listed = keyedParts(node).map(([key]) => key)
  const names = listed.flatMap((key) => (key === undefined ? Object.keys(ours) : `${key}`))
  return (
    partsOnInput(node).some((part) => diverts(part, own, whole, memo)) ||
    [...new Set(names)].some(divertsAt)
  )
}
