import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { createContext, resultOf } from '../core/context.js'
import { toNode } from '../core/decoder.js'
import type { Context, Node } from '../core/description.js'
import { runnerOf } from '../core/node.js'
import type { Result } from '../core/result.js'
import type { Decode, DecoderLike } from '../core/types.js'
import type { DecoderError } from '../error/decoder-error.js'
import type { Issue, Key } from '../error/issue.js'
import { atPath, failWith, isFailed } from '../failure/signal.js'
import { threw } from '../failure/thrown.js'
import { failedInStep } from '../secrets/steps.js'

/**
 * A decoder with checks that need I/O. Nothing runs until its Task is called. It is an asynchronous
 * Standard Schema too.
 *
 * @example
 * import * as DT from 'fp-decode/task'
 * const name: DT.TaskDecoder<string, string> = pipe(
 *   D.string,
 *   DT.refine(async (text) => text !== 'root', 'is taken'),
 * )
 * await name('ada')() // => right('ada')
 * await name['~standard'].validate('ada') // => { value: 'ada' }
 */
export interface TaskDecoder<out A, out I = unknown> {
  (input: unknown): TaskEither<DecoderError, A>
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (
      value: unknown,
    ) => Promise<
      { readonly value: A; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
    >
    readonly types?: { readonly input: I; readonly output: A } | undefined
  }
  /** Exists only in types. */
  readonly '~async': TaskDecoder<A, I>['~standard']
}

export type AnyDecoder<A, I> = DecoderLike<A, I> | TaskDecoder<A, I>

export interface Stage {
  /** Gives the value, or `FAILED`, in a box: a Promise would take a value with a `then` for another. */
  readonly run: (value: never, context: Context) => Promise<{ readonly value: unknown }>
  /** Where its issues land. */
  readonly path: readonly Key[]
}

/** The synchronous decoder, and what follows it. */
interface Pipeline {
  readonly root: Node
  readonly stages: readonly Stage[]
}

const runPipeline = async ({ root, stages }: Pipeline, input: unknown): Promise<Result> => {
  // One context serves all the stages, since it knows which secrets the decoder has met.
  const context = createContext(root, input)
  runnerOf(root).onChosen?.(root)
  let value = root.run(input, context, true)
  for (const { run, path } of stages) {
    if (isFailed(value)) break
    try {
      value = (await run(value as never, context)).value
    } catch (cause) {
      value = threw(context, cause)
    }
    if (isFailed(value)) {
      failWith(context, atPath(path, context.failure))
      failedInStep(context)
    }
  }
  return resultOf(value, context)
}

const toTaskDecoder = <A, I>(pipeline: Pipeline): TaskDecoder<A, I> =>
  Object.assign((input: unknown) => () => runPipeline(pipeline, input), {
    '~standard': {
      version: 1,
      vendor: 'fp-decode',
      validate: async (input: unknown) => {
        const result = await runPipeline(pipeline, input)
        return result._tag === 'Right' ? { value: result.right } : { issues: result.left.issues }
      },
    },
    '~task': pipeline,
  }) as unknown as TaskDecoder<A, I>

const pipelineOf = (decoder: AnyDecoder<unknown, unknown>): Pipeline =>
  (decoder as { '~task'?: Pipeline } | undefined)?.['~task'] ?? {
    root: toNode(decoder as Decode<unknown>, 'the decoder before an operator'),
    stages: [],
  }

/** Makes a data-last operator that adds a stage. The caller states the types. */
export const taskOperator =
  (stage: Stage) =>
  <A, I>(decoder: AnyDecoder<unknown, unknown>): TaskDecoder<A, I> => {
    const { root, stages } = pipelineOf(decoder)
    return toTaskDecoder({ root, stages: [...stages, stage] })
  }
