import type { Left } from 'fp-ts/lib/Either.js'
import { MAX_ISSUES } from '../../core/error/create-error.js'
import { createFault, type Failure } from '../../core/failure/tree.js'
import { assert } from '../../core/util/assert.js'
import type { Part } from '../parts/find.js'
import type { Refusal } from '../parts/locate.js'
import type { PartCheck } from './check.js'

/** A check, with the parts that it is to test. */
export interface Batch {
  readonly check: PartCheck
  readonly parts: Iterator<Part, void>
}

/** What was thrown may be a database's words, which are not for the sender. */
const failureToCheck = (cause: unknown): Failure =>
  createFault({ kind: 'remark', code: 'thrown', message: 'could not be checked', cause })

/**
 * Runs the batches side by side. No test starts once one has given a Left, or once the error is full,
 * counting the `issues` that it has already. The tests under way are awaited, so that none outlives the
 * Task, or the caller's transaction.
 */
export const runChecks = async (
  batches: readonly Batch[],
  environment: unknown,
  issues: number,
): Promise<Left<unknown> | Refusal[]> => {
  let outage: Left<unknown> | undefined

  const judge = async (check: PartCheck, value: unknown): Promise<Failure | undefined> => {
    try {
      const task = check.test(value, environment)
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
      return verdict ? undefined : check.refuse(value)
    } catch (cause) {
      return failureToCheck(cause)
    }
  }

  const runBatch = async ({ check, parts }: Batch): Promise<Refusal[]> => {
    const refusals: (Refusal & { readonly index: number })[] = []
    let taken = 0
    const take = (): Part | void =>
      outage || issues >= MAX_ISSUES ? undefined : parts.next().value

    const work = async (first: Part): Promise<void> => {
      for (let part: Part | void = first; part; part = take()) {
        const index = taken++
        const failure =
          'cause' in part ? failureToCheck(part.cause) : await judge(check, part.value)
        if (!failure) continue
        refusals.push({ ...part, index, failure, reportAt: 'cause' in part ? [] : check.reportAt })
        issues += failure.size
      }
    }

    const workers: Promise<void>[] = []
    while (workers.length < check.concurrency) {
      const part = take()
      if (!part) break
      workers.push(work(part))
    }
    await Promise.all(workers)
    return refusals.sort((a, b) => a.index - b.index)
  }

  const refusals = await Promise.all(batches.map(runBatch))
  return outage ?? refusals.flat()
}
