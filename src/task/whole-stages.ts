import type { Task } from 'fp-ts/lib/Task.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { DecoderError } from '../core/error/decoder-error.js'
import type { Key } from '../core/error/issue.js'
import { atPath, failWith, isFailed } from '../core/failure/signal.js'
import { threw } from '../core/failure/thrown.js'
import type { Check, Context } from '../core/node/description.js'
import { failedInStep } from '../core/secrets/steps.js'
import { assert } from '../core/util/assert.js'
import type { Stage } from './pipeline.js'

// The stages of `refine` and `parse`. They are given the whole value, and so run only if nothing has failed.

/** Gives the value, or `FAILED`, in a box: a Promise would take a value with a `then` for another. */
type Work = (value: never, context: Context) => Promise<{ readonly value: unknown }>

/** `path` is where the issues land. */
const onWhole =
  (path: readonly Key[], work: Work): Stage['run'] =>
  async (progress) => {
    if (progress.failure) return
    const { context } = progress
    let value
    try {
      value = (await work(progress.value as never, context)).value
    } catch (cause) {
      value = threw(context, cause)
    }
    if (isFailed(value)) {
      failWith(context, atPath(path, context.failure))
      failedInStep(context)
      progress.failure = context.failure
    } else progress.value = value
  }

const start = <A>(work: Task<A> | Promise<A>): Promise<A> =>
  typeof work === 'function' ? work() : work

export const refineStage = (
  test: (value: never) => Task<boolean> | Promise<boolean>,
  refuse: Check['refuse'],
  path: readonly Key[],
): Stage => ({
  run: onWhole(path, async (value, context) => {
    const verdict = await start(test(value))
    // The Left of a TaskEither is truthy, and would pass every value.
    assert(typeof verdict === 'boolean', 'the test must give a boolean', verdict)
    return { value: verdict ? value : failWith(context, refuse(value)) }
  }),
})

export const parseStage = (
  f: (value: never) => TaskEither<string | DecoderError, unknown>,
): Stage => ({
  transforms: true,
  run: onWhole([], async (value, context) => {
    const result = await start(f(value))
    if (result?._tag === 'Right') return { value: result.right }
    assert(result?._tag === 'Left', 'the Task must give an Either', result)
    const error = typeof result.left === 'string' ? new DecoderError(result.left) : result.left
    return { value: threw(context, error) }
  }),
})
