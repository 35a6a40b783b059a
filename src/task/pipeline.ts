import type { Either, Left } from 'fp-ts/lib/Either.js'
import { failWith, isFailed } from '../core/failure/signal.js'
import { type Failure, isFull } from '../core/failure/tree.js'
import { createContext, resultOf } from '../core/node/context.js'
import type { Context, Node } from '../core/node/description.js'
import { runnerOf } from '../core/node/node.js'
import type { Result } from '../core/node/result.js'

/** The synchronous decoder, and what follows it. */
export interface Pipeline {
  readonly root: Node
  readonly stages: readonly Stage[]
  /** It is a ReaderTaskDecoder's, and so can't run without an environment. */
  readonly needsEnvironment?: boolean
}

/** `refine`, `parse`, or some neighbouring `checkAt`s. */
export interface Stage {
  /** Writes its issues or its new value into `progress`. It is run after a failure too, and never rejects. */
  readonly run: (progress: Progress) => Promise<Outage | void>
  /** The stage makes a new value, as `parse` does. If it can't, the later stages have nothing to check. */
  readonly transforms?: boolean
}

/**
 * The Left that a test of `checkAt` gave, as when a database is down. It has a box of its own because it
 * may hold a DecoderError, say for a bad row of that database, and must not be taken for the sender's.
 */
export interface Outage {
  readonly outage: Left<unknown>
}

/** How far one decode has got. */
export interface Progress {
  /** One context serves all the stages, since it knows which secrets the decoder has met. */
  readonly context: Context
  /** What a ReaderTaskDecoder was run with. */
  readonly environment: unknown
  /** `FAILED` if the synchronous decoder has failed. */
  value: unknown
  /** A stage has made the value, so the definition says nothing of it. */
  isTransformed: boolean
  failure: Failure | undefined
}

export const runPipeline = async (
  { root, stages }: Pipeline,
  input: unknown,
  environment?: unknown,
): Promise<Result | Outage> => {
  const context = createContext(root, input)
  runnerOf(root).onChosen?.(root)
  const value = root.run(input, context, true)
  const failure = isFailed(value) ? context.failure : undefined
  const progress: Progress = { context, environment, value, isTransformed: false, failure }
  for (const { run, transforms } of stages) {
    if (progress.failure && isFull(progress.failure)) break
    const outage = await run(progress)
    if (outage) return outage
    if (transforms && progress.failure) break
    if (transforms) progress.isTransformed = true
  }
  return resultOf(progress.failure ? failWith(context, progress.failure) : progress.value, context)
}

/** What the Task of a decoder gives. There, an outage and a DecoderError are both a Left. */
export const toEither = (result: Result | Outage): Either<unknown, unknown> =>
  'outage' in result ? result.outage : result
