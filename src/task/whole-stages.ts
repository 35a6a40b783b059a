import type { Task } from 'fp-ts/lib/Task.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { DecoderError } from '../core/error/decoder-error.js'
import type { Key } from '../core/error/issue.js'
import { atPath, failWith, isFailed } from '../core/failure/signal.js'
import { threw } from '../core/failure/thrown.js'
import type { Check, Context } from '../core/node/description.js'
import { failedInStep } from '../core/secrets/steps.js'
import { assert } from '../core/util/assert.js'
import type { Progress, Stage } from './pipeline.js'

// The stages of `refine` and `parse`. They are given the whole value, and so run only if nothing has failed.

/** Gives the value, or `FAILED`. That is in a box, or else `await` would call the `then` of a value that has one. */
type Work = (value: never, context: Context) => Promise<{ readonly value: unknown }>

/** Notes what a stage has made of the whole value. For `FAILED`, the context's failure lands at `path`. */
export const settle = (progress: Progress, value: unknown, path: readonly Key[] = []): void => {
  const { context } = progress
  if (isFailed(value)) {
    failWith(context, atPath(path, context.failure))
    failedInStep(context)
    progress.failure = context.failure
  } else progress.value = value
}

const onWhole =
  (path: readonly Key[], work: Work): Stage['run'] =>
  async (progress) => {
    if (progress.failure) return
    const { context } = progress
    try {
      settle(progress, (await work(progress.value as never, context)).value, path)
    } catch (cause) {
      settle(progress, threw(context, cause), path)
    }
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
    // A test that gives a TaskEither by mistake would pass every value, since even a Left is truthy.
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
