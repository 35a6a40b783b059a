import { faultsOf } from './failure.js'
import type { Issue } from './issue.js'
import { LazyError } from './lazy-error.js'

/**
 * Why an input was refused. Make one to fail from a callback in your own words.
 *
 * @example
 * const even = D.number.andThen((n) => {
 *   if (n % 2 !== 0) throw new D.DecoderError('must be even')
 *   return n
 * })
 * D.array(even)([2, 3]) // => left('[1]: must be even')
 */
export interface DecoderError extends Error {
  /** Every problem found, in order, up to 100. */
  readonly issues: readonly Issue[]
  /** The first issue's path. */
  readonly path: (string | number)[]
  toJSON(): { issues: readonly Issue[] }
}

// Published as an interface and a constructor: a class with private fields is a nominal type, and
// would clash with its twin in a program that loads both the ESM and the CJS declarations.
export const DecoderError: new (message: string) => DecoderError =
  class DecoderError extends LazyError {
    constructor(message: string) {
      const reason = { code: 'custom', message: String(message) } as const
      super([{ code: 'custom', reason }])
    }

    /** Recognises the errors that decoders make, in either build. */
    static override [Symbol.hasInstance](value: unknown): boolean {
      return this === DecoderError
        ? faultsOf(value as DecoderError) !== undefined
        : Object.prototype.isPrototypeOf.call(this.prototype, value as object)
    }
  }
