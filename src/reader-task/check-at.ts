import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { DecoderLike } from '../core/node/types.js'
import { assertFunction } from '../core/util/assert.js'
import { toPartCheck } from '../task/checks/check.js'
import { withCheck } from '../task/checks/stage.js'
import type {
  CheckOptions,
  Fitting,
  Given,
  PathFor,
  ReportPathFor,
  Uninferred,
} from '../task/checks/types.js'
import type { TaskDecoder } from '../task/index.js'
import type { Key, Segment } from '../task/path.js'
import { pipelineOf } from '../task/task-decoder.js'
import { type ReaderTaskDecoder, toReaderTaskDecoder } from './reader-task-decoder.js'

type Checkable<A, I, E, R> =
  DecoderLike<A, I> | TaskDecoder<A, I, E> | ReaderTaskDecoder<A, I, E, R>

type CheckingAt<A, P, Part, E, R> = <B extends A, I = unknown, Before = never, Needed = unknown>(
  decoder: Checkable<B, I, Before, Needed> &
    Checkable<A, unknown, unknown, never> &
    Fitting<A, B, P, Part>,
) => ReaderTaskDecoder<B, I, Before | E, Needed & R>

/**
 * `checkAt` of `fp-decode/task`, for a test that gives a ReaderTaskEither. It follows a decoder, a
 * TaskDecoder or another such check. The result needs the environments of all its tests, and may fail as
 * any of them can.
 *
 * @example
 * import * as DRT from 'fp-decode/reader-task'
 * import * as TE from 'fp-ts/lib/TaskEither.js'
 * const isFree = (name: string) => (env: { taken: string[] }) => TE.right(!env.taken.includes(name))
 * const signup = pipe(D.object({ name: D.string }), DRT.checkAt(['name'], isFree, 'is taken'))
 * await signup({ name: 'root' })({ taken: ['root'] })() // => left('name: is taken')
 */
export const checkAt = <
  A,
  const P extends readonly [] | readonly [K, ...K[]],
  E = never,
  R = unknown,
  Part = unknown,
  K extends Segment = Segment,
  const Q extends readonly [] | readonly [L, ...L[]] = readonly [],
  L extends Key = Key,
>(
  path: PathFor<Uninferred<A>, P>,
  test: (part: Given<A, P, Part>) => ReaderTaskEither<R, E, boolean>,
  message: string | ((part: Given<A, P, Part>) => string),
  options?: CheckOptions<ReportPathFor<Uninferred<Given<A, P, Part>>, Q>>,
): CheckingAt<A, P, Part, E, R> => {
  assertFunction(test, 'checkAt')
  const inEnvironment = (part: Given<A, P, Part>, environment: R): TaskEither<E, boolean> => {
    const reader = test(part)
    // What an `async` test gives by mistake is handed on, so that its rejection is handled.
    return typeof reader === 'function' ? reader(environment) : reader
  }
  const check = toPartCheck(path, inEnvironment, message, options)
  return (decoder) => {
    const { root, stages } = pipelineOf(decoder)
    return toReaderTaskDecoder({ root, stages: withCheck(stages, check) })
  }
}
