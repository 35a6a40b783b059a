import { isFailed } from '../../core/failure/signal.js'
import { both, isFull } from '../../core/failure/tree.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { locate, type Position } from '../parts/locate.js'
import { partsAt } from '../parts/find.js'
import type { Outage, Progress, Stage } from '../pipeline.js'
import { Reading } from '../parts/replay.js'
import { type Batch, failureToCheck, type PartCheck, runChecks } from './run-checks.js'
import { Shape, shapeOf } from '../parts/shape.js'

// The stage of `checkAt`: it finds the parts, tests them, and puts each issue at its place in the input.

interface ChecksStage extends Stage {
  readonly checks?: readonly PartCheck[]
}

const checkParts = async (
  checks: readonly PartCheck[],
  progress: Progress,
): Promise<Outage | void> => {
  const { context, value, isTransformed } = progress
  const leave = isTransformed ? () => failedInStep(context) : undefined
  const reading = new Reading(context.root, context.input, context, undefined, leave)
  let start: Position = { reading }
  let batches: Batch[]
  try {
    if (isTransformed) start = { reading, made: new Shape([]).open(value) }
    const source = isFailed(value) ? reading : (start.made ?? shapeOf(context.root).open(value))
    batches = checks.map((check) => ({ check, parts: partsAt(source, check.path, context) }))
  } catch (cause) {
    // A value that was let through as it came may have a getter.
    progress.failure = both(progress.failure, locate(start, [], failureToCheck(cause)))
    return
  }
  const refusals = await runChecks(batches, progress.failure?.size ?? 0)
  if (!Array.isArray(refusals)) return { outage: refusals }
  for (const { part, failure } of refusals) {
    progress.failure = both(progress.failure, locate(start, part.names, failure))
    if (isFull(progress.failure)) break
  }
}

/** A check joins those just before it in one stage, so that they run side by side. */
export const withCheck = (stages: readonly ChecksStage[], check: PartCheck): Stage[] => {
  const neighbours = stages[stages.length - 1]?.checks
  const checks = [...(neighbours ?? []), check]
  const stage: ChecksStage = { checks, run: (progress) => checkParts(checks, progress) }
  return [...(neighbours ? stages.slice(0, -1) : stages), stage]
}
