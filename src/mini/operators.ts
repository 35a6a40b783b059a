import type { Decode, Decoder, DecoderLike } from '../index.js'
import { createDecoder, stepOf, toDecoder } from './decoder.js'
import { fail, right } from './fault.js'
import { chain } from './run.js'

/** An operator that takes decoders of `A` to decoders of `B`, and keeps the input type. */
type Operator<A, B> = <I>(decoder: DecoderLike<A, I>) => Decoder<B, I>

/** Fixed words, or a function that writes them for the value. */
type Message<A> = string | ((value: A) => string)

/**
 * Transforms the value, as `andThen` does. A throw becomes a Left.
 *
 * @example
 * import { map, string } from 'fp-decode/mini'
 * pipe(string, map((text) => text.trim()))(' a ') // => right('a')
 */
export const map =
  <A, B>(f: (a: A) => B): Operator<A, B> =>
  (decoder) =>
    createDecoder(decoder).andThen(f)

/** A Promise or a Task is truthy, so an asynchronous test would pass every value. */
const atOnce = <A>(answer: A): A => {
  if (typeof answer !== 'function' && !(answer as Partial<Promise<unknown>>)?.then) return answer
  // No one else holds the Promise, so its rejection would end the process.
  Promise.resolve(answer).catch(() => {})
  throw new TypeError('expected an answer at once')
}

/**
 * Accepts the values that pass a test, and narrows the type when the test is a type guard. The
 * message may be a function of the value.
 *
 * @example
 * import { number, refine } from 'fp-decode/mini'
 * pipe(number, refine(Number.isInteger, 'must be whole'))(1.5) // => left('must be whole')
 */
export function refine<A, B extends A>(guard: (a: A) => a is B, message: Message<A>): Operator<A, B>
export function refine<A>(
  predicate: (a: A) => boolean,
  message: Message<A>,
): <B extends A, I>(decoder: DecoderLike<B, I>) => Decoder<B, I>
export function refine<A>(predicate: (a: A) => boolean, message: Message<A>): Operator<A, A>
export function refine<A>(test: (a: A) => boolean, message: Message<A>): Operator<A, A> {
  return (decoder: Decode<A>) =>
    toDecoder(
      chain(stepOf(decoder), (value) =>
        atOnce(test(value))
          ? right(value)
          : fail('custom', typeof message === 'string' ? message : `${atOnce(message(value))}`),
      ),
    )
}
