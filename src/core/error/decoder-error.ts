import { define } from '../util/properties.js'
import { INVALID_VALUE } from './author.js'
import { BaseError, isDecoderError, MAX_ISSUES } from './create-error.js'
import type { Issue } from './issue.js'
import { type GivenIssue, toCustomIssue } from './rule.js'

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

/** Another library's issues may have a `rule` or `params` of some other kind, which releases ignored. */
const toIssue = (given: GivenIssue): Issue => {
  try {
    return toCustomIssue(given, 'DecoderError')
  } catch {
    return toCustomIssue({ message: given.message, path: given.path }, 'DecoderError')
  }
}

const construct = (
  given: string | readonly GivenIssue[],
  path: GivenIssue['path'],
): DecoderError => {
  const issues: readonly GivenIssue[] = Array.isArray(given) ? given : [{ message: given, path }]
  const orDefault = issues.length ? issues : [{ message: INVALID_VALUE, path }]
  return new BaseError(orDefault.slice(0, MAX_ISSUES).map(toIssue))
}

/** What a subclass has on its prototype, such as a getter for its name, is not hidden. */
const asInstanceOf = (subclass: object, error: DecoderError): DecoderError => {
  for (
    let own = subclass;
    own instanceof Error && own !== BaseError.prototype;
    own = Object.getPrototypeOf(own)
  ) {
    for (const key of Object.getOwnPropertyNames(own)) Reflect.deleteProperty(error, key)
  }
  return Object.setPrototypeOf(error, subclass)
}

type Constructor = {
  new (
    issues: readonly {
      readonly message: string
      readonly path?: readonly (string | number)[] | undefined
      readonly rule?: GivenIssue['rule']
      readonly params?: GivenIssue['params']
    }[],
  ): DecoderError
  new (message?: string, path?: readonly (string | number)[]): DecoderError
}

/**
 * The public constructor shares its prototype with the errors that decoders make, so that a test
 * runner's strict equality finds one class. It is apart from `BaseError` to stay out of small bundles.
 */
const publicConstructor = (): Constructor => {
  function DecoderError(
    given: string | readonly GivenIssue[] = [],
    path?: GivenIssue['path'],
  ): DecoderError {
    const error = construct(given, path)
    return new.target && new.target !== DecoderError
      ? asInstanceOf(new.target.prototype, error)
      : error
  }
  DecoderError.prototype = define(BaseError.prototype, 'constructor', DecoderError)
  // Loggers print this name, and a bundler renames a function that has the name of an export.
  define(DecoderError, 'name', 'DecoderError')
  Object.setPrototypeOf(DecoderError, Error)

  /** Recognises the errors that decoders make, in either build. */
  function hasInstance(this: { prototype: object }, value: unknown): boolean {
    return this === DecoderError
      ? isDecoderError(value)
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object)
  }
  Object.defineProperty(DecoderError, Symbol.hasInstance, {
    value: hasInstance,
    configurable: true,
  })
  return DecoderError as unknown as Constructor
}

// Published as an interface and a constructor, so that the ESM and the CJS declarations agree.
export const DecoderError: Constructor = /* @__PURE__ */ publicConstructor()
