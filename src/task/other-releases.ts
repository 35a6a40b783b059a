import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { isDecoderError } from '../core/error/create-error.js'
import { threw } from '../core/failure/thrown.js'
import { toNode } from '../core/node/decoder.js'
import type { Result } from '../core/node/result.js'
import { unknown } from '../decoders/primitives.js'
import type { Outage, Pipeline } from './pipeline.js'
import { settle } from './whole-stages.js'

// A program may have two releases of this package, and add a step of one to a TaskDecoder of the other.
// Neither can look into the other's nodes, so each runs the other's whole decoder as its first stage.

type Decode = (input: unknown) => Promise<Result | Outage>

const asOneStage = (decode: Decode): Pipeline => ({
  root: toNode(unknown),
  stages: [
    {
      transforms: true,
      run: async (progress): Promise<Outage | void> => {
        const result = await decode(progress.value)
        if ('outage' in result) return result
        settle(
          progress,
          result._tag === 'Right' ? result.right : threw(progress.context, result.left),
        )
      },
    },
  ],
})

/** The pipeline for another release's TaskDecoder. Any Left of it that is no DecoderError is a test's. */
export const fromRelease = (decoder: (input: unknown) => TaskEither<unknown, unknown>): Pipeline =>
  asOneStage(async (input) => {
    const result = await decoder(input)()
    const isOutage = result._tag === 'Left' && !isDecoderError(result.left)
    return isOutage ? { outage: result } : (result as Result)
  })

/**
 * Commit b9ff645 makes issues of what a step throws. It has no place for a test's Left, which may be a
 * database's words, and so gets that only as a cause.
 */
const asThrowingStep = (decode: Decode): object => {
  const run = async (input: unknown): Promise<{ value: unknown }> => {
    const result = await decode(input)
    if ('outage' in result)
      throw Object.assign(new Error('could not be checked'), { cause: result.outage.left })
    if (result._tag === 'Left') throw result.left
    return { value: result.right }
  }
  return { root: toNode(unknown), steps: [{ run, path: [] }] }
}

/** What earlier releases look for on a TaskDecoder: b9ff645 for `~task`, and 12dff6c for `~pipeline`. */
export const forReleases = (decode: Decode): object => ({
  '~task': asThrowingStep(decode),
  '~pipeline': asOneStage(decode),
})
