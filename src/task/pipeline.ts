import type { Left } from 'fp-ts/lib/Either.js'
import { createContext, resultOf } from '../core/context.js'
import type { Context, Node } from '../core/description.js'
import { runnerOf } from '../core/node.js'
import type { Result } from '../core/result.js'
import { atPath, failWith, isFailed } from '../failure/signal.js'
import { threw } from '../failure/thrown.js'
import { both, type Failure, isFull } from '../failure/tree.js'
import { failedInStep } from '../secrets/steps.js'
import { locate } from './locate.js'
import { partsAt } from './parts.js'
import { Reading } from './reading.js'
import { type Batch, failureToCheck, runChecks } from './run-checks.js'
import { Shape, shapeOf } from './shape.js'
import type { ChecksStage, Stage, WholeStage } from './stages.js'

/** The synchronous decoder, and what follows it. */
export interface Pipeline {
  readonly root: Node
  readonly stages: readonly Stage[]
}

export const withStage = ({ root, stages }: Pipeline, stage: Stage): Pipeline => {
  const last = stages[stages.length - 1]
  if (stage.kind !== 'checks' || last?.kind !== 'checks')
    return { root, stages: [...stages, stage] }
  const joined: Stage = { kind: 'checks', checks: [...last.checks, ...stage.checks] }
  return { root, stages: [...stages.slice(0, -1), joined] }
}

/** A test's Left. It is kept apart from a decode's, since it may hold a DecoderError too. */
export interface Outage {
  readonly outage: Left<unknown>
}

/** How far one decode has got. */
interface Progress {
  /** One context serves all the stages, since it knows which secrets the decoder has met. */
  readonly context: Context
  /** `FAILED` if the synchronous decoder has failed. */
  value: unknown
  /** A `parse` has made the value, so the definition says nothing of it. */
  isParsed: boolean
  reading: Reading
  failure: Failure | undefined
}

const runWhole = async ({ kind, run, path }: WholeStage, progress: Progress): Promise<void> => {
  const { context } = progress
  let value
  try {
    value = (await run(progress.value as never, context)).value
  } catch (cause) {
    value = threw(context, cause)
  }
  if (isFailed(value)) {
    failWith(context, atPath(path, context.failure))
    failedInStep(context)
    progress.failure = context.failure
  } else if (kind === 'parse') {
    const { root, input } = context
    progress.value = value
    progress.isParsed = true
    progress.reading = new Reading(root, input, context, undefined, () => failedInStep(context))
  }
}

const runParts = async ({ checks }: ChecksStage, progress: Progress): Promise<Outage | void> => {
  const { context, value, isParsed, reading } = progress
  const shape = isParsed ? new Shape([]) : shapeOf(context.root)
  let batches: Batch[]
  try {
    const source = isFailed(value) ? reading : shape.open(value)
    batches = checks.map((check) => ({ check, parts: partsAt(source, check.path, context) }))
  } catch (cause) {
    // A value that was let through as it came may have a getter.
    progress.failure = both(progress.failure, locate(reading, [], failureToCheck(cause)))
    return
  }
  const refusals = await runChecks(batches, progress.failure?.size ?? 0)
  if (!Array.isArray(refusals)) return { outage: refusals }
  for (const { part, failure } of refusals) {
    progress.failure = both(progress.failure, locate(reading, part.names, failure))
    if (isFull(progress.failure)) break
  }
}

export const runPipeline = async (
  { root, stages }: Pipeline,
  input: unknown,
): Promise<Result | Outage> => {
  const context = createContext(root, input)
  runnerOf(root).onChosen?.(root)
  const value = root.run(input, context, true)
  const progress: Progress = {
    context,
    value,
    isParsed: false,
    reading: new Reading(root, input, context),
    failure: isFailed(value) ? context.failure : undefined,
  }
  for (const stage of stages) {
    if (progress.failure && isFull(progress.failure)) break
    if (stage.kind === 'checks') {
      const outage = await runParts(stage, progress)
      if (outage) return outage
      continue
    }
    if (!progress.failure) await runWhole(stage, progress)
    // The checks that follow are about a value that was never made.
    if (progress.failure && stage.kind === 'parse') break
  }
  return resultOf(progress.failure ? failWith(context, progress.failure) : progress.value, context)
}
