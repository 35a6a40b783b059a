import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { assertFunction } from '../core/util/assert.js'
import { toPartCheck } from './checks/check.js'
import { withCheck } from './checks/stage.js'
import type {
  CheckOptions,
  Fitting,
  Given,
  PathFor,
  ReportPathFor,
  Uninferred,
} from './checks/types.js'
import type { Key, Segment } from './path.js'
import { type AnyDecoder, type TaskDecoder, taskOperator } from './task-decoder.js'

type CheckingAt<A, P, Part, E> = <B extends A, I = unknown, Before = never>(
  decoder: AnyDecoder<B, I, Before> & AnyDecoder<A, unknown, unknown> & Fitting<A, B, P, Part>,
) => TaskDecoder<B, I, Before | E>

// `K` and `L` are for TypeScript 5.0, where `const` alone would let the path `['name']` widen to `[string]`.

/**
 * Tests each part at a path with a function that needs I/O. A part is tested once it has decoded, even
 * if others have failed, and `false` is an issue there. A test's Left is no issue: it is the result.
 * But a test that throws or rejects gives an issue, so wrap a query in `TE.tryCatch`.
 * `rule` and `params` go on the issue, `reportAt` puts it on a field of the part, and `concurrency`
 * bounds the tests that are under way.
 *
 * @example
 * import * as DT from 'fp-decode/task'
 * import * as TE from 'fp-ts/lib/TaskEither.js'
 * const isFree = (name: string) => TE.right(name !== 'root')
 * const signup = pipe(D.object({ name: D.string, age: D.int }), DT.checkAt(['name'], isFree, 'is taken'))
 * await signup({ name: 'root' })() // => left('age: missing, expected a number\nname: is taken')
 */
export const checkAt = <
  A,
  const P extends readonly [] | readonly [K, ...K[]],
  E = never,
  Part = unknown,
  K extends Segment = Segment,
  const Q extends readonly [] | readonly [L, ...L[]] = readonly [],
  L extends Key = Key,
>(
  path: PathFor<Uninferred<A>, P>,
  test: (part: Given<A, P, Part>) => TaskEither<E, boolean>,
  message: string | ((part: Given<A, P, Part>) => string),
  options?: CheckOptions<ReportPathFor<Uninferred<Given<A, P, Part>>, Q>>,
): CheckingAt<A, P, Part, E> => {
  assertFunction(test, 'checkAt')
  const check = toPartCheck(path, (part: Given<A, P, Part>) => test(part), message, options)
  return taskOperator((stages) => withCheck(stages, check))
}
