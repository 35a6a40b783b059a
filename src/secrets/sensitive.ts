import { toDecoder, toNode } from '../core/decoder.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { sensitiveNode } from '../decoders/recovery.js'

/**
 * Keeps the value out of errors: out of their messages, paths and causes. A value that this decoder
 * could be given is in no issue, whichever part of the definition fails.
 *
 * @example
 * const password = pipe(D.string, D.minLength(12), D.sensitive)
 * D.object({ password })({ password: 'hunter2' }) // => left('password: expected at least 12 characters')
 */
export const sensitive = <A, I = unknown>(decoder: DecoderLike<A, I>): Decoder<A, I> =>
  toDecoder(sensitiveNode({ kind: 'sensitive', inner: toNode(decoder, 'sensitive') }))
