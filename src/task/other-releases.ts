import { toNode } from '../core/node/decoder.js'
import type { Result } from '../core/node/result.js'
import { unknown } from '../decoders/primitives.js'
import type { Outage, Pipeline } from './pipeline.js'
import { parseStage } from './whole-stages.js'

// A program may have two releases of this package, and add a step of one to a TaskDecoder of the other.
// Their pipelines differ, so each runs the other's whole decoder as its first step.

export const fromRelease = (decoder: Parameters<typeof parseStage>[0]): Pipeline => ({
  root: toNode(unknown),
  stages: [parseStage(decoder)],
})

/**
 * What commit b9ff645 reads as `~task`. It makes issues of what a step throws. It has no place for a
 * test's Left, which may be a database's words, and so gets that only as a cause.
 */
export const forRelease = (decode: (input: unknown) => Promise<Result | Outage>): object => {
  const run = async (input: unknown): Promise<{ value: unknown }> => {
    const result = await decode(input)
    if ('outage' in result)
      throw Object.assign(new Error('could not be checked'), { cause: result.outage.left })
    if (result._tag === 'Left') throw result.left
    return { value: result.right }
  }
  return { root: toNode(unknown), steps: [{ run, path: [] }] }
}
