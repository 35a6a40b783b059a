import type { Task } from 'fp-ts/lib/Task.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Check, Context } from '../core/description.js'
import { DecoderError } from '../error/decoder-error.js'
import type { Key } from '../error/issue.js'
import { failWith } from '../failure/signal.js'
import { threw } from '../failure/thrown.js'
import { assert } from '../util/assert.js'
import type { PartCheck } from './run-checks.js'

// What may follow the synchronous decoder in a TaskDecoder.

/** `refine` or `parse`. It is given the whole value, and so runs only if nothing has failed. */
export interface WholeStage {
  readonly kind: 'refine' | 'parse'
  /** Gives the value, or `FAILED`, in a box: a Promise would take a value with a `then` for another. */
  readonly run: (value: never, context: Context) => Promise<{ readonly value: unknown }>
  /** Where its issues land. */
  readonly path: readonly Key[]
}

/** Neighbouring `checkAt`s. */
export interface ChecksStage {
  readonly kind: 'checks'
  readonly checks: readonly PartCheck[]
}

export type Stage = WholeStage | ChecksStage

const start = <A>(work: Task<A> | Promise<A>): Promise<A> =>
  typeof work === 'function' ? work() : work

export const refineStage = (
  test: (value: never) => Task<boolean> | Promise<boolean>,
  refuse: Check['refuse'],
  path: readonly Key[],
): WholeStage => ({
  kind: 'refine',
  path,
  run: async (value, context) => {
    const verdict = await start(test(value))
    // The Left of a TaskEither is truthy, and would pass every value.
    assert(typeof verdict === 'boolean', 'the test must give a boolean', verdict)
    return { value: verdict ? value : failWith(context, refuse(value)) }
  },
})

export const parseStage = (
  f: (value: never) => TaskEither<string | DecoderError, unknown>,
): WholeStage => ({
  kind: 'parse',
  path: [],
  run: async (value, context) => {
    const result = await start(f(value))
    if (result?._tag === 'Right') return { value: result.right }
    assert(result?._tag === 'Left', 'the Task must give an Either', result)
    const error = typeof result.left === 'string' ? new DecoderError(result.left) : result.left
    return { value: threw(context, error) }
  },
})
