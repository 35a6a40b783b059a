import type { Left } from 'fp-ts/lib/Either.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { MAX_ISSUES } from '../../core/error/create-error.js'
import { createFault, type Failure } from '../../core/failure/tree.js'
import { assert } from '../../core/util/assert.js'
import type { Part } from '../parts/find.js'
import type { Path } from '../path.js'

/** What `checkAt` was given. */
export interface PartCheck {
  readonly path: Path
  readonly test: (part: never) => TaskEither<unknown, boolean>
  readonly refuse: (part: never) => Failure
  readonly concurrency: number
}

/** A check, with the parts that it is to test. */
export interface Batch {
  readonly check: PartCheck
  readonly parts: readonly Part[]
}

export interface Refusal {
  readonly part: Part
  readonly failure: Failure
}

/** What was thrown may be a database's words, which are not for the sender. */
export const failureToCheck = (cause: unknown): Failure =>
  createFault({ kind: 'remark', code: 'thrown', message: 'could not be checked', cause })

/**
 * Runs the batches side by side, until a test gives a Left or an error that has `issues` already is
 * full. It waits for the tests under way, so that none outlives the Task, or the caller's transaction.
 */
export const runChecks = async (
  batches: readonly Batch[],
  issues: number,
): Promise<Left<unknown> | Refusal[]> => {
  let outage: Left<unknown> | undefined

  const judge = async ({ test, refuse }: PartCheck, part: never): Promise<Failure | undefined> => {
    try {
      const task = test(part)
      // Nothing else would handle the rejection of a Promise given by mistake, which ends a process.
      if (typeof task !== 'function') await task
      assert(typeof task === 'function', 'checkAt: the test must give a TaskEither', task)
      const result = await task()
      if (result?._tag === 'Left') return void (outage ??= result)
      const verdict = result?.right
      assert(
        typeof verdict === 'boolean',
        'checkAt: the Task must give an Either of a boolean',
        result,
      )
      return verdict ? undefined : refuse(part)
    } catch (cause) {
      return failureToCheck(cause)
    }
  }

  const runBatch = async ({ check, parts }: Batch): Promise<Refusal[]> => {
    const refusals: (Refusal & { readonly index: number })[] = []
    let next = 0
    const work = async (): Promise<void> => {
      while (next < parts.length && !outage && issues < MAX_ISSUES) {
        const index = next++
        const part = parts[index]!
        const failure = await judge(check, part.value as never)
        if (!failure) continue
        refusals.push({ index, part, failure })
        issues += failure.size
      }
    }
    await Promise.all(Array.from({ length: Math.min(check.concurrency, parts.length) }, work))
    return refusals.sort((a, b) => a.index - b.index)
  }

  const refusals = await Promise.all(batches.map(runBatch))
  return outage ?? refusals.flat()
}
