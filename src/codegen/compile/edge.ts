import { ensureDecoder } from '../../core/node/decoder.js'
import type { Decode, Decoder } from '../../core/node/types.js'

// `fp-decode/compile` under the `edge-light` condition, where a build fails on the mere text of an eval.

export const compile = (decoder: Decode<unknown>): Decoder<unknown> =>
  ensureDecoder(decoder, 'compile')
