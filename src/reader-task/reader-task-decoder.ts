import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { DecoderError } from '../core/error/decoder-error.js'
import { type Pipeline, runPipeline, toEither } from '../task/pipeline.js'

/**
 * A decoder with checks that need an environment `R`, such as a repository. Nothing runs until it has that,
 * and its Task is called. `A`, `I` and `E` are as in a `TaskDecoder`.
 *
 * @example
 * import * as DRT from 'fp-decode/reader-task'
 * import * as TE from 'fp-ts/lib/TaskEither.js'
 * type Env = { readonly taken: readonly string[] }
 * const isFree = (name: string) => (env: Env) => TE.right(!env.taken.includes(name))
 * const name: DRT.ReaderTaskDecoder<string, string, never, Env> = pipe(D.string, DRT.checkAt([], isFree, 'is taken'))
 * await name('ada')({ taken: ['root'] })() // => right('ada')
 */
export interface ReaderTaskDecoder<out A, out I = unknown, out E = never, in R = unknown> {
  (input: unknown): ReaderTaskEither<R, DecoderError | E, A>
  /** Exists only in types. */
  readonly '~types': { readonly input: I; readonly output: A }
}

export const toReaderTaskDecoder = <A, I, E, R>({
  root,
  stages,
}: Pipeline): ReaderTaskDecoder<A, I, E, R> => {
  const pipeline: Pipeline = { root, stages, needsEnvironment: true }
  const decode = (input: unknown) => (environment: R) => async () =>
    toEither(await runPipeline(pipeline, input, environment))
  return Object.assign(decode, { '~stages': pipeline }) as unknown as ReaderTaskDecoder<A, I, E, R>
}
