import type { Either } from 'fp-ts/lib/Either.js'
import type { Decode, Decoder, DecoderError, DecoderLike } from '../index.js'
import { errorFor, toThrowable } from './error.js'
import { isRight, left, right } from './fault.js'
import { chain, failFrom, run, type Step } from './run.js'

/** The step behind each decoder. Decoders run one another's steps, so only the outermost builds an error. */
const steps = /* @__PURE__ */ new WeakMap<Decode<unknown>, Step>()

/** Any other function, such as a decoder of the main entry, is called, and its error is taken apart. */
export const stepOf = <A>(decode: Decode<A>): Step<A> =>
  (steps.get(decode) as Step<A> | undefined) ??
  ((input) => {
    const result = decode(input)
    return isRight(result) ? result : failFrom(result.left)
  })

/** How many decodes are under way. A user's function may start one inside another. */
export let level = 0

/** Makes a decoder of a step. A step has no type for the input that it accepts, so the caller states that. */
export const toDecoder = <D extends Decoder<unknown>>(step: Step): D => {
  const decode = (input: unknown): Either<DecoderError, unknown> => {
    const outer = level++
    const result = run(step, input)
    level = outer
    return isRight(result) ? result : left(errorFor(result.left, level))
  }

  steps.set(decode, step)
  return Object.assign(decode as D, {
    decode,
    forceDecode: (input: unknown): unknown => {
      const result = decode(input)
      if (isRight(result)) return result.right
      throw toThrowable(result.left)
    },
    is: (input: unknown) => isRight(decode(input)),
    andThen: (f: (value: unknown) => unknown) => toDecoder(chain(step, (value) => right(f(value)))),
    '~standard': {
      version: 1,
      vendor: 'fp-decode',
      validate: (input: unknown): object => {
        const result = decode(input)
        return isRight(result) ? { value: result.right } : { issues: result.left.issues }
      },
    },
  })
}

/**
 * Gives a bare function the methods of a decoder. If the function throws, the result is a Left.
 *
 * @example
 * import { createDecoder, string } from 'fp-decode/mini'
 * const length = createDecoder((input) => pipe(string(input), E.map((text) => text.length)))
 * length.forceDecode('four') // => 4
 */
export const createDecoder = <A, I = unknown>(decode: DecoderLike<A, I>): Decoder<A, I> =>
  toDecoder(stepOf(decode))
