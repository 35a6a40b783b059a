import { isFailed } from '../../../core/failure/signal.js'
import { createContext } from '../../../core/node/context.js'
import type { Node } from '../../../core/node/description.js'
import { keyedParts, partsAt, partsOnInput } from '../../../core/questions/walk.js'
import { getOrCreate } from '../../../core/util/cache.js'
import { read } from '../../../core/util/properties.js'
import type { Struct } from '../../../core/util/values.js'
import { rememberingAll } from '../../../decoders/recursive/recursion.js'
import { planOf, routeFor } from '../../../decoders/union/plan.js'
import { isChoice } from '../shares.js'
import { atLeastOne, type Memo, type Question, solve } from '../solve.js'

// What a decoder would do with an encoding. A **branch** is a member of a union, or a side of an option,
// a default or a fallback. The inner node stands for the side that has an input to decode. The node
// itself stands for the side that makes None, the default or the fallback.

/** Decodes. All the decodes of one memo share their results, so each level of a recursion runs once. */
export const readBack = (node: Node, encoded: unknown, memo: Memo): unknown => {
  const shared = getOrCreate(memo, readBack, () => ({
    recursion: rememberingAll(),
    origins: new Map(),
  }))
  return node.run(encoded, Object.assign(createContext(node, encoded), shared), true)
}

export const reads = (node: Node, encoded: unknown, memo: Memo): boolean =>
  !isFailed(readBack(node, encoded, memo))

/**
 * The branch that gets to read an input, or nothing where a union refuses it. If the member that is
 * `meant` to read it is the last that could, it is taken without being run, which spares its checks.
 */
export const branchFor = (
  node: Node,
  input: unknown,
  memo: Memo,
  meant?: Node,
): Node | undefined => {
  const { description: own } = node
  if (own.kind === 'option') return own.absent.includes(input as null) ? node : own.inner
  if (own.kind === 'default') return input === undefined ? node : own.inner
  if (own.kind === 'fallback') return reads(own.inner, input, memo) ? own.inner : node
  if (own.kind !== 'union') return node
  const route = routeFor(planOf(own), input).members.map((member) => member.node)
  return route.find(
    (member, at) => (member === meant && at === route.length - 1) || reads(member, input, memo),
  )
}

const isDiverted: Question = (node, own, whole, memo) => {
  if (own === whole) return false
  const { description } = node
  if (description.kind === 'lazy') return [description.resolve().target, own, whole]
  if (description.kind === 'option' || isChoice(node)) {
    const [meant, taken] = [branchFor(node, own, memo), branchFor(node, whole, memo)]
    if (!meant || !taken) return false
    return meant !== taken || (meant !== node && [meant, own, whole])
  }
  const [ours, all]: [Struct, Struct] = [Object(own), Object(whole)]
  const names = keyedParts(node).flatMap(([key]) => key ?? Object.keys(ours))
  const atNames = [...new Set(names.map(String))].flatMap((name) =>
    partsAt([node], description.kind === 'array' ? Number(name) : name).map(
      (part) => [part, read(ours, name), read(all, name)] as const,
    ),
  )
  const onInput = partsOnInput(node).map((part) => [part, own, whole] as const)
  return atLeastOne([...onInput, ...atNames], (asked) => [...asked])
}

/**
 * Whether some part of a member of an intersection would read the `whole` by another branch than it does
 * the member's `own` encoding. `object({ k: optional(int) })` writes None as `{}`, and is diverted if
 * another member writes `k`.
 */
export const diverts = (member: Node, own: unknown, whole: unknown, memo: Memo): boolean =>
  solve(isDiverted, [member, own, whole], memo, false)
