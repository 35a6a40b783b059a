import type { DecoderError } from './error.js'
import { fail, isRight, left, type Result } from './fault.js'
import { MAX_DEPTH } from './limits.js'

/** A decoder as other decoders see it. It gives faults in place of an error, and it may throw. */
export type Step<A = unknown, From = unknown> = (input: From) => Result<A>

/** How many steps are under way. Decoding is synchronous, so one count serves all decodes. */
let depth = 0

export const tooDeep = (): Result<never> => fail('limit', 'too deep')

/** The faults for what a user's code threw, or gave as a Left. A DecoderError keeps its issues. */
export const failFrom = (cause: unknown): Result<never> =>
  cause instanceof Error && '~faults' in cause
    ? left((cause as unknown as DecoderError).issues)
    : fail('thrown', `${(cause as Partial<Error> | undefined)?.message ?? cause}`)

/** Runs a step, and never throws: a throw becomes a Left, and so does input that is too deep or cyclic. */
export const run = <A, From>(step: Step<A, From>, input: From): Result<A> => {
  try {
    return ++depth > MAX_DEPTH ? tooDeep() : step(input)
  } catch (cause) {
    // Anything can be thrown, even a value that throws when it is read.
    return run(failFrom, cause)
  } finally {
    depth--
  }
}

/** A step that runs `first`, and goes on with its value. */
export const chain =
  <A, B>(first: Step<A>, next: Step<B, A>): Step<B> =>
  (input) => {
    const result = run(first, input)
    return isRight(result) ? next(result.right) : result
  }
