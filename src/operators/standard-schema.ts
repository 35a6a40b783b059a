import { ensureDecoder } from '../core/node/decoder.js'
import type { DecoderLike, StandardSchema } from '../core/node/types.js'

/**
 * Gives the Standard Schema of a decoder or a TaskDecoder as a plain object, for hosts that would
 * call a function themselves and take its Left for data.
 *
 * @example
 * D.toStandardSchema(D.nullable(D.int))['~standard'].validate(1) // => { value: some(1) }
 */
export const toStandardSchema = <A, I = unknown, Async = undefined>(
  decoder: DecoderLike<A, I> | { readonly '~async': Async },
): Async extends object ? { readonly '~standard': Async } : StandardSchema<I, A> => {
  // It has one signature for both, since `pipe` and `flow` infer nothing through overloads.
  const given = decoder as DecoderLike<A, I>
  const isTask = typeof given === 'function' && '~task' in given
  const schema = isTask ? given : ensureDecoder(given, 'toStandardSchema')
  return { '~standard': schema['~standard'] } as never
}
