import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Decoder, DecoderLike } from '../core/node/types.js'
import { keepInputNode } from '../decoders/keep-input.js'

/**
 * Checks the input, and gives it as it came: the same object, with its unknown keys. It is for hosts
 * that validate a value twice, or send it on.
 *
 * @example
 * const event = pipe(D.object({ at: D.dateFromIso }), D.keepInput)
 * event({ at: '2025-01-31', by: 'Ada' }) // => right({ at: '2025-01-31', by: 'Ada' })
 * event({ at: 1 }) // => left('at: expected a string, got 1')
 */
export const keepInput = <I = unknown>(decoder: DecoderLike<unknown, I>): Decoder<I, I> =>
  toDecoder(keepInputNode(toNode(decoder, 'keepInput')))
