import { expectationOf, type Reason } from '../../core/failure/reason.js'
import { failWith, isFailed } from '../../core/failure/signal.js'
import { haveSamePath, skipTo } from '../../core/failure/trail.js'
import {
  both,
  type Failure,
  failureOf,
  type Fault,
  faultsOf,
  isFatal,
  isFull,
} from '../../core/failure/tree.js'
import type { Context, Intersection, Node, Run } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import { isTuple } from '../../core/questions/rest.js'
import { explore } from '../../core/questions/walk.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { memoised } from '../../core/util/cache.js'
import { mergeAll } from './merge-results.js'
import type { OriginsContext } from './origins.js'

const wordsOf = (reason: Reason): string =>
  'message' in reason ? reason.message : expectationOf(reason)!.wanted

/** Two decoders that were made alike have a reason each, with the same words. */
const isSameFault = (a: Fault, b: Fault): boolean =>
  haveSamePath(a.trail, b.trail) &&
  (a.reason === b.reason ||
    (a.reason.code === b.reason.code && wordsOf(a.reason) === wordsOf(b.reason))) &&
  ![a, b].some(({ trail }) => skipTo('rewording', trail))

/** Adds a member's failure. Members see one input, so they often find the same thing wrong. */
export const gatherDistinct = (before: Failure | undefined, { failure }: Context): Failure => {
  if (!before || isFatal(failure)) return both(before, failure)
  const known = faultsOf(before)
  const added = faultsOf(failure).filter((one) => !known.some((other) => isSameFault(one, other)))
  return failureOf([...known, ...added])
}

/** A bare function or a `flatMap` may run one unseen. */
const mayHaveTuple = /* @__PURE__ */ memoised(({ members }: Intersection): boolean =>
  explore(members).nodes.some(
    ({ description: own }) => isTuple(own) || own.kind === 'function' || own.kind === 'flatMap',
  ),
)

/** Gives the value of an intersection whose members all gave theirs. */
export const combine = (
  description: Intersection,
  values: unknown[],
  context: OriginsContext,
): unknown => {
  context.mayCrop = () => mayHaveTuple(description)
  const value = description.merges ? mergeAll(values, context) : values
  return isFailed(value) ? failedInStep(context, description) : value
}

export const intersectionNode = (description: Intersection): Node => {
  const { members, shared, merges } = description
  const run: Run = (input, context, builds) => {
    const values: unknown[] = []
    let failure: Failure | undefined
    for (const member of shared()) {
      // Even `is` needs the values, to see whether they agree.
      const value = member.run(input, context, builds || merges)
      if (!isFailed(value)) values.push(value)
      else if (isFull((failure = gatherDistinct(failure, context)))) break
    }
    return failure ? failWith(context, failure) : combine(description, values, context)
  }
  return createNode(description, members, run, intersectionNode)
}

/** Runs the members on the same input, and gives their results as a tuple. */
export const productNode = (members: readonly Node[]): Node =>
  intersectionNode({
    kind: 'intersection',
    members,
    shared: () => members,
    merges: false,
    join: productNode,
  })
