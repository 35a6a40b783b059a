import type { Option } from 'fp-ts/lib/Option.js'
import type { Decode, Decoder, DecoderLike } from '../index.js'
import { stepOf, toDecoder } from './decoder.js'
import { expected, right } from './fault.js'
import { chain } from './run.js'

const none: Option<never> = { _tag: 'None' }

const option = <A, I>(decoder: Decode<A>, absent: null | undefined): Decoder<Option<A>, I> => {
  const some = chain(stepOf(decoder), (value) => right({ _tag: 'Some', value }))
  return toDecoder((input) => {
    if (input === absent) return right(none)
    return input === undefined ? expected('a value') : some(input)
  })
}

/**
 * Accepts `null` as None. `undefined` or a missing key is a Left.
 *
 * @example
 * import { nullable, string } from 'fp-decode/mini'
 * nullable(string)('a') // => right(some('a'))
 * nullable(string)(null) // => right(none)
 */
export const nullable = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Decoder<Option<A>, Exclude<I, undefined> | null> => option(decoder, null)

/**
 * Accepts `undefined` or a missing key as None. `null` is a value, and goes to the decoder.
 *
 * @example
 * import { optional, string } from 'fp-decode/mini'
 * optional(string)(undefined) // => right(none)
 * optional(string)(null) // => left('expected a string')
 */
export const optional = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Decoder<Option<A>, I | undefined> => option(decoder, undefined)
