import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { DecoderError } from '../core/error/decoder-error.js'
import type { Issue } from '../core/error/issue.js'
import { toNode } from '../core/node/decoder.js'
import type { Decode, DecoderLike } from '../core/node/types.js'
import { assert } from '../core/util/assert.js'
import { forReleases, fromRelease } from './other-releases.js'
import { type Pipeline, runPipeline, type Stage, toEither } from './pipeline.js'

/**
 * A decoder with checks that need I/O. Nothing runs until its Task is called. It is an asynchronous
 * Standard Schema too. `E` is how the tests of `checkAt` can fail, as when a database is down.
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
export interface TaskDecoder<out A, out I = unknown, out E = never> {
  (input: unknown): TaskEither<DecoderError | E, A>
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (
      value: unknown,
      options?: unknown,
    ) => Promise<
      { readonly value: A; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
    >
    readonly types?: { readonly input: I; readonly output: A } | undefined
  }
  /** Exists only in types. */
  readonly '~async': TaskDecoder<A, I>['~standard']
}

export type AnyDecoder<A, I, E = never> = DecoderLike<A, I> | TaskDecoder<A, I, E>

const toTaskDecoder = <A, I, E>(pipeline: Pipeline): TaskDecoder<A, I, E> => {
  const decode = (input: unknown) => async () => toEither(await runPipeline(pipeline, input))
  const validate = async (input: unknown): Promise<object> => {
    const result = await runPipeline(pipeline, input)
    // A host shows issues to the sender, and must not take an outage for one.
    if ('outage' in result) throw result.outage.left
    return result._tag === 'Right' ? { value: result.right } : { issues: result.left.issues }
  }
  return Object.assign(decode, {
    '~standard': { version: 1, vendor: 'fp-decode', validate },
    '~stages': pipeline,
    ...forReleases((input) => runPipeline(pipeline, input)),
  }) as unknown as TaskDecoder<A, I, E>
}

/** The pipeline of whatever an operator is given. A synchronous decoder has one with no stages. */
export const pipelineOf = (decoder: unknown): Pipeline => {
  const marked = decoder as { '~stages'?: Pipeline; '~task'?: object } | undefined
  if (marked?.['~stages']) return marked['~stages']
  if (marked?.['~task']) return fromRelease(decoder as TaskDecoder<unknown>)
  return { root: toNode(decoder as Decode<unknown>, 'the decoder before an operator'), stages: [] }
}

/** Makes a data-last operator that adds a stage. The caller states the types. */
export const taskOperator =
  (extend: (stages: readonly Stage[]) => Stage[]) =>
  <A, I, E>(decoder: AnyDecoder<unknown, unknown, unknown>): TaskDecoder<A, I, E> => {
    const { root, stages, needsEnvironment } = pipelineOf(decoder)
    const advice = 'put the steps of fp-decode/task before those of fp-decode/reader-task'
    assert(!needsEnvironment, advice, decoder)
    return toTaskDecoder({ root, stages: extend(stages) })
  }
