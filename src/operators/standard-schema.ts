import { ensureDecoder } from '../core/decoder.js'
import type { DecoderLike, StandardSchema } from '../core/types.js'

/** As much of a `TaskDecoder` as tells it from a decoder. */
interface Asynchronous {
  readonly '~standard': { readonly validate: (value: unknown) => Promise<unknown> }
}

/**
 * Gives the Standard Schema of a decoder or a TaskDecoder as a plain object, for hosts that would
 * call a function themselves and take its Left for data.
 *
 * @example
 * D.toStandardSchema(D.nullable(D.int))['~standard'].validate(1) // => { value: some(1) }
 */
export function toStandardSchema<T extends Asynchronous>(decoder: T): Pick<T, '~standard'>
export function toStandardSchema<A, I = unknown>(decoder: DecoderLike<A, I>): StandardSchema<I, A>
export function toStandardSchema(decoder: DecoderLike<unknown> | Asynchronous): object {
  const isTask = typeof decoder === 'function' && '~task' in decoder
  const schema = isTask
    ? decoder
    : ensureDecoder(decoder as DecoderLike<unknown>, 'toStandardSchema')
  return { '~standard': schema['~standard'] }
}
