import type { Task } from 'fp-ts/lib/Task.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { DecoderError } from '../core/error/decoder-error.js'
import { assertFunction } from '../core/util/assert.js'
import { pathIn, refusing } from '../operators/checks/wording.js'
import { type AnyDecoder, type TaskDecoder, taskOperator } from './task-decoder.js'
import { parseStage, refineStage } from './whole-stages.js'

/** `A` comes from the pipe, or from a test that asks for less than the decoder gives. */
type Checking<A> = <B extends A, I = unknown, E = never>(
  decoder: AnyDecoder<B, I, E> & AnyDecoder<A, unknown, unknown>,
) => TaskDecoder<B, I, E>

/**
 * Accepts the values that pass a test which needs I/O. The message may be a function of the value,
 * and `path` puts the issue on a part of it. A rejection is an issue with its message and `cause`.
 * To keep a failure of the service apart from the issues, use `checkAt`.
 *
 * @example
 * import * as DT from 'fp-decode/task'
 * const isFree = async (name: string) => name !== 'root'
 * const signup = pipe(
 *   D.object({ name: D.string }),
 *   DT.refine(({ name }) => isFree(name), 'is taken', { path: ['name'] }),
 * )
 * await signup({ name: 'root' })() // => left('name: is taken')
 */
export const refine = <A>(
  test: (a: A) => Task<boolean> | Promise<boolean>,
  message: string | ((a: A) => string),
  options?: { readonly path?: readonly (string | number)[] | undefined },
): Checking<A> => {
  assertFunction(test, 'refine')
  const stage = refineStage(test, refusing(message, 'refine'), pathIn(options))
  return taskOperator((stages) => [...stages, stage])
}

/**
 * Transforms the value with a function that needs I/O, and may fail. A rejection is a Left with its
 * `cause`.
 *
 * @example
 * import * as DT from 'fp-decode/task'
 * import * as TE from 'fp-ts/lib/TaskEither.js'
 * const user = pipe(D.int, DT.parse((id) => (id === 1 ? TE.right({ name: 'Ada' }) : TE.left('no such user'))))
 * await user(1)() // => right({ name: 'Ada' })
 * await user(2)() // => left('no such user')
 */
export const parse = <A, B>(
  f: (a: A) => TaskEither<string | DecoderError, B>,
): (<I = unknown, E = never>(decoder: AnyDecoder<A, I, E>) => TaskDecoder<B, I, E>) => {
  assertFunction(f, 'parse')
  return taskOperator((stages) => [...stages, parseStage(f)])
}
