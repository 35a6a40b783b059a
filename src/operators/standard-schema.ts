import { ensureDecoder } from '../core/decoder.js'
import type { DecoderLike, StandardSchema } from '../core/types.js'

/**
 * Gives a decoder's Standard Schema as a plain object, for hosts that would call a function
 * themselves and take its Left for data.
 *
 * @example
 * D.toStandardSchema(D.nullable(D.int))['~standard'].validate(1) // => { value: some(1) }
 */
export const toStandardSchema = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): StandardSchema<I, A> => ({
  '~standard': ensureDecoder(decoder, 'toStandardSchema')['~standard'],
})
