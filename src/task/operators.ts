import type { Task } from 'fp-ts/lib/Task.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { DecoderError } from '../error/decoder-error.js'
import { failWith } from '../failure/signal.js'
import { threw } from '../failure/thrown.js'
import { pathIn, refusing } from '../operators/checks/wording.js'
import { assert, assertFunction } from '../util/assert.js'
import { type AnyDecoder, type TaskDecoder, taskOperator } from './task-decoder.js'

/** `A` comes from the pipe, or from a test that asks for less than the decoder gives. */
type Checking<A> = <B extends A, I = unknown>(
  decoder: AnyDecoder<B, I> & AnyDecoder<A, unknown>,
) => TaskDecoder<B, I>

const start = <A>(work: Task<A> | Promise<A>): Promise<A> =>
  typeof work === 'function' ? work() : work

/**
 * Accepts the values that pass a test which needs I/O. The message may be a function of the value,
 * and `path` puts the issue on a part of it. A rejection is a Left with its `cause`.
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
  const refuse = refusing(message, 'refine')
  return taskOperator({
    path: pathIn(options),
    run: async (value, context) => {
      const verdict = await start(test(value))
      // The Left of a TaskEither is truthy, and would pass every value.
      assert(typeof verdict === 'boolean', 'the test must give a boolean', verdict)
      return { value: verdict ? value : failWith(context, refuse(value)) }
    },
  })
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
): (<I = unknown>(decoder: AnyDecoder<A, I>) => TaskDecoder<B, I>) => {
  assertFunction(f, 'parse')
  return taskOperator({
    path: [],
    run: async (value, context) => {
      const result = await start(f(value))
      if (result?._tag === 'Right') return { value: result.right }
      assert(result?._tag === 'Left', 'the Task must give an Either', result)
      const error = typeof result.left === 'string' ? new DecoderError(result.left) : result.left
      return { value: threw(context, error) }
    },
  })
}
