import { toDecoder, toNode } from '../core/decoder.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { mapNode } from '../decoders/steps/transform.js'
import { stringFormat } from './format.js'

const trimmed = /* @__PURE__ */ stringFormat(
  'trimmed',
  'trimmed text',
  (text) => text === text.trim(),
  {},
)

/**
 * Takes the space off both ends of a string. Later checks see the trimmed text.
 *
 * @example
 * const name = pipe(D.string, D.trim, D.minLength(1))
 * name(' Ada ') // => right('Ada')
 * name('  ') // => left('expected at least 1 character, got ""')
 */
export const trim = <I = unknown>(decoder: DecoderLike<string, I>): Decoder<string, I> =>
  toDecoder(
    mapNode({
      kind: 'map',
      inner: toNode(decoder, 'trim'),
      to: (text: string) => text.trim(),
      from: (text: string) => text,
      output: toNode(trimmed),
      isPure: true,
    }),
  )
