import { isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { type Failure, isFatal } from '../../core/failure/tree.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node, Run, Union } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import type { Decode, Decoder, Input, Output } from '../../core/node/types.js'
import { failUnion } from './blame.js'
import { type Plan, planOf, planUnion, routeFor } from './plan.js'

/** A union brings its plan along, as it does `remake`, so that code which asks for one needn't bundle the planner. */
export interface UnionNode extends Node {
  plan(): Plan
}

export const unionNode = (description: Union): UnionNode => {
  // Planned on first use, by when the targets of recursive members are defined.
  let plan: Plan | undefined
  const run: Run = (input, context, builds) => {
    try {
      plan ??= planUnion(description.members, description.isExtensible)
      if (plan.needsWholeFailure) context.stopsEarly = false
      const route = routeFor(plan, input)
      let failures: Failure[] | undefined
      // An iterator would take more of the stack, at every level of a recursion.
      for (let index = 0; index < route.members.length; index++) {
        const value = route.members[index]!.node.run(input, context, builds)
        if (!isFailed(value) || isFatal(context.failure)) return value
        ;(failures ??= []).push(context.failure)
      }
      return failUnion(plan, route, input, failures ?? [], context)
    } catch (cause) {
      return threw(context, cause)
    }
  }
  return {
    ...createNode(description, description.members, run, unionNode),
    plan: () => planOf(description),
  }
}

/**
 * Accepts what any member does, and gives the result of the first that succeeds. Where the members
 * share a literal field, it goes straight to the right one. A failure is that of the member that
 * the input was meant for.
 *
 * @example
 * const shape = D.oneOf(
 *   D.object({ kind: D.literal('circle'), radius: D.number }),
 *   D.object({ kind: D.literal('square'), side: D.number }),
 * )
 * shape({ kind: 'square', side: 2 }) // => right({ kind: 'square', side: 2 })
 * shape({ kind: 'square' }) // => left('side: missing, expected a number')
 * shape({ kind: 'oval' }) // => left('kind: expected "circle" or "square", got "oval"')
 */
export const oneOf = <Members extends readonly Decode<unknown>[]>(
  ...decoders: Members
): Decoder<Output<Members[number]>, Input<Members[number]>> => {
  const members = decoders.map((decoder, index) => toNode(decoder, `oneOf member ${index}`))
  return toDecoder(unionNode({ kind: 'union', members }))
}
