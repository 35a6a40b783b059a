import type { Context, Intersection, Node } from '../../core/description.js'
import { MAX_ISSUES } from '../../error/create-error.js'
import { failedInStep, failWith, isFailed, isFull } from '../../failure/failure.js'
import { type Fault, isSamePath, type Reason } from '../../failure/reason.js'
import { createNode } from '../../core/node.js'
import { mergeAll } from './merge-results.js'

/** Two decoders that were made alike have a reason each, with the same words. */
const isSameReason = (a: Reason, b: Reason): boolean =>
  a === b ||
  (a.code === b.code &&
    a.message === b.message &&
    `${a.wanted}` === `${b.wanted}` &&
    a.revise === b.revise)

const isSameFault = (a: Fault, b: Fault): boolean =>
  isSamePath(a.path, b.path) && isSameReason(a.reason, b.reason)

/** Adds a member's faults. Members see one input, so they often find the same thing wrong. */
export const gatherDistinct = (faults: readonly Fault[] = [], context: Context): Fault[] => {
  if (context.faults[0]!.code === 'limit') return [...context.faults]
  const added = context.faults.filter((one) => !faults.some((known) => isSameFault(known, one)))
  return [...faults, ...added].slice(0, MAX_ISSUES)
}

/** Gives the value of an intersection whose members all gave theirs. */
export const combine = (
  description: Intersection,
  values: unknown[],
  context: Context,
): unknown => {
  const value = description.merges ? mergeAll(values, context) : values
  return isFailed(value) ? failedInStep(context, description) : value
}

export const intersectionNode = (description: Intersection): Node => {
  const { members, shared, merges } = description
  return createNode(description, members, (input, context, builds) => {
    const values: unknown[] = []
    let faults: Fault[] | undefined
    for (const member of shared()) {
      // Even `is` needs the values, to see whether they agree.
      const value = member.run(input, context, builds || merges)
      if (!isFailed(value)) values.push(value)
      else if (isFull((faults = gatherDistinct(faults, context)))) break
    }
    return faults ? failWith(context, faults) : combine(description, values, context)
  })
}

/** Runs the members on the same input, and gives their results as a tuple. */
export const productNode = (members: readonly Node[]): Node =>
  intersectionNode({ kind: 'intersection', members, shared: () => members, merges: false })
