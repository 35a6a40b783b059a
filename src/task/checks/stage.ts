import { isFailed } from '../../core/failure/signal.js'
import { both, isFull } from '../../core/failure/tree.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { findParts, type Search } from '../parts/find.js'
import { hasImitation } from '../parts/imitation.js'
import { locate } from '../parts/locate.js'
import { Replay } from '../parts/replay.js'
import { shapeOf, untoldShape } from '../parts/shape.js'
import type { Outage, Progress, Stage } from '../pipeline.js'
import type { PartCheck } from './check.js'
import { runChecks } from './run-checks.js'

// The stage of `checkAt`: it finds the parts, tests them, and puts each issue at its place in the input.

interface ChecksStage extends Stage {
  readonly checks?: readonly PartCheck[]
}

const searchOf = (root: Replay): Search => {
  let isFound: boolean | undefined
  return { context: root.context, hasImitation: () => (isFound ??= hasImitation(root)) }
}

const checkParts = async (
  checks: readonly PartCheck[],
  progress: Progress,
): Promise<Outage | void> => {
  const { context, environment, value, isTransformed } = progress
  const leave = isTransformed ? () => failedInStep(context) : undefined
  const root = new Replay(context.root, context.input, context, undefined, leave)
  const shape = isTransformed ? untoldShape() : shapeOf(context.root)
  const [origin, search] = [isFailed(value) ? root : { value, shape }, searchOf(root)]

  const batches = checks.map((check) => ({ check, parts: findParts([origin], check.path, search) }))
  const refusals = await runChecks(batches, environment, progress.failure?.size ?? 0)
  if (!Array.isArray(refusals)) return { outage: refusals }
  for (const refusal of refusals) {
    progress.failure = both(progress.failure, locate(root, refusal, isTransformed))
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
