import type { Arbitrary } from 'fast-check'
import { ensureDecoder, toNode } from '../../core/node/decoder.js'
import type { Decode, Decoder, DecoderLike } from '../../core/node/types.js'
import { assert } from '../../core/util/assert.js'
import { overriding } from '../shared/override.js'
import { generatorOf } from './generator.js'

/**
 * Derives a fast-check generator of the inputs that a decoder accepts. A part whose inputs are not
 * known, such as a bare function, is refused at once, with a `TypeError` that says where it is.
 *
 * @example
 * import * as fc from 'fast-check'
 * import { toInputArbitrary } from 'fp-decode/arbitrary'
 * const port = pipe(D.intFromString, D.min(8000), D.max(8000))
 * fc.sample(toInputArbitrary(port), 1) // => ['8000']
 */
export const toInputArbitrary = <A, I = unknown>(decoder: DecoderLike<A, I>): Arbitrary<I> =>
  generatorOf(toNode(decoder, 'toInputArbitrary')) as Arbitrary<I>

/**
 * Derives a fast-check generator of decoded values, by decoding generated inputs.
 *
 * @example
 * import * as fc from 'fast-check'
 * import { toArbitrary } from 'fp-decode/arbitrary'
 * fc.sample(toArbitrary(D.nullable(D.email))).every(O.match(() => true, D.email.is)) // => true
 */
export const toArbitrary = <A>(decoder: Decode<A>): Arbitrary<A> => {
  const checked = ensureDecoder(decoder, 'toArbitrary')
  return generatorOf(toNode(checked)).map(checked.forceDecode)
}

/**
 * Tells `toArbitrary` and `toInputArbitrary` how to generate this decoder's inputs.
 *
 * @example
 * import * as fc from 'fast-check'
 * import { toArbitrary, withArbitrary } from 'fp-decode/arbitrary'
 * const link = pipe(D.instanceOf(URL), withArbitrary(fc.webUrl().map((text) => new URL(text))))
 * fc.sample(toArbitrary(link)).every((url) => url instanceof URL) // => true
 */
export const withArbitrary = (
  inputs: Arbitrary<unknown>,
): (<A, I>(decoder: DecoderLike<A, I>) => Decoder<A, I>) => {
  assert(typeof inputs?.generate === 'function', 'withArbitrary: pass an Arbitrary', inputs)
  return overriding('arbitrary', inputs)
}
