import { assert } from '../util/assert.js'
import { BaseError, isDecoderError, MAX_ISSUES } from './create-error.js'
import type { Issue } from './issue.js'

/**
 * Why an input was refused, as plain data. Make one to fail from a callback in your own words, with
 * a path that starts at the callback's value.
 *
 * @example
 * const range = D.object({ from: D.int, to: D.int }).andThen((value) => {
 *   if (value.to < value.from) throw new D.DecoderError('must not be before from', ['to'])
 *   return value
 * })
 * D.array(range)([{ from: 2, to: 1 }]) // => left('[0].to: must not be before from')
 */
export interface DecoderError extends Error {
  /** Every problem found, in order, up to 100. */
  issues: readonly Issue[]
  /** The first issue's path. */
  path: (string | number)[]
  toJSON(): { issues: readonly Issue[] }
}

interface GivenIssue {
  readonly message: string
  readonly path?: readonly (string | number)[] | undefined
}

const toIssue = ({ message, path = [] }: GivenIssue): Issue => {
  assert(Array.isArray(path), 'DecoderError: pass a path as an array of keys', path)
  return { code: 'custom', path: [...path], message: String(message) }
}

const construct = (
  given: string | readonly GivenIssue[],
  path: GivenIssue['path'],
): DecoderError => {
  const issues: readonly GivenIssue[] = Array.isArray(given) ? given : [{ message: given, path }]
  const orDefault = issues.length ? issues : [{ message: 'invalid value', path }]
  const error = new BaseError(orDefault.slice(0, MAX_ISSUES).map(toIssue))
  return Object.setPrototypeOf(error, DecoderError.prototype)
}

/** What a subclass has on its prototype, such as a getter for its name, is not hidden. */
const asInstanceOf = (subclass: object, error: DecoderError): DecoderError => {
  for (
    let own = subclass;
    own instanceof Error && own !== DecoderError.prototype;
    own = Object.getPrototypeOf(own)
  ) {
    for (const key of Object.getOwnPropertyNames(own)) Reflect.deleteProperty(error, key)
  }
  return Object.setPrototypeOf(error, subclass)
}

// Published as an interface and a constructor, so that the ESM and the CJS declarations agree.
export const DecoderError: {
  new (
    issues: readonly {
      readonly message: string
      readonly path?: readonly (string | number)[] | undefined
    }[],
  ): DecoderError
  new (message?: string, path?: readonly (string | number)[]): DecoderError
} = class DecoderError extends BaseError {
  // @ts-expect-error: it gives plain data, and so never calls Error
  constructor(given: string | readonly GivenIssue[] = [], path?: GivenIssue['path']) {
    const error = construct(given, path)
    return (
      new.target === DecoderError ? error : asInstanceOf(new.target.prototype, error)
    ) as never
  }

  /** Recognises the errors that decoders make, in either build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === DecoderError
      ? isDecoderError(value)
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object)
  }
}
