import { fail, failure, failureAt, faultsOf } from '../core/failure.js'
import type { Fault, Reason } from '../core/issue.js'
import { isFatal, namingOverflow } from '../core/limits.js'
import type { Failure } from '../core/result.js'

/**
 * What `forceDecode` throws. Throw one from `andThen` to fail in your own words.
 *
 * @example
 * import { DecoderError } from 'fp-decode/schemawax'
 * new DecoderError('too short', ['user', 'name']).message // => 'user.name: too short'
 */
export class DecoderError extends SyntaxError {
  override name = 'DecoderError'
  path: string[]

  constructor(message = '', path: string[] = []) {
    super(path.length ? `${path.join('.')}: ${message}` : message)
    this.path = path
  }
}

/**
 * Throws for `null` and `undefined`, and gives false for anything else.
 *
 * @example
 * import { checkDefined } from 'fp-decode/schemawax'
 * checkDefined(0) // => false
 */
export const checkDefined = (data: unknown): data is null | undefined => {
  if (data == null) throw new DecoderError(`expected a value, got ${data}`)
  return false
}

/** The core's faults keep their whole path. These notes say what to make of one on the way out. */
interface Noted extends Reason {
  /** schemawax's paths end at a union, so this many steps are cut. */
  readonly stepsInUnion?: number
  readonly thrownAs?: DecoderError
}

const failureOf = /* @__PURE__ */ new WeakMap<object, Failure>()

export const noting = (failed: Failure, notes: (fault: Fault) => Partial<Noted>): Failure => {
  if (isFatal(failed)) return failed
  const [first, ...others] = faultsOf(failed.left) as [Fault, ...Fault[]]
  return failure([{ ...first, reason: { ...first.reason, ...notes(first) } }, ...others])
}

export const endingPathHere = (failed: Failure): Failure =>
  noting(failed, ({ trail }) => {
    let stepsInUnion = 0
    for (; trail; trail = trail.next) stepsInUnion++
    return { stepsInUnion }
  })

/** Gives what schemawax would throw: its own kind of error, or whatever else a callback threw. */
export const toThrown = (failed: Failure): unknown => {
  const [fault] = faultsOf(namingOverflow(failed).left)
  const first = failure([fault!])
  const { path, cause, message } = first.left
  const { stepsInUnion: hidden, thrownAs: original }: Noted = fault!.reason
  if (hidden === undefined && fault!.code === 'thrown') return cause
  if (hidden === undefined && original?.path.length === path.length) return original

  const error = new DecoderError(message)
  // The path of a missing key ends at its object.
  const cut = Math.max(hidden ?? 0, fault!.code === 'missing' ? 1 : 0)
  error.path = path.slice(0, path.length - cut).map(String)
  failureOf.set(error, first)
  return error
}

/** By its name, so that the errors of schemawax itself count too. */
const isDecoderError = (error: unknown): error is DecoderError =>
  error instanceof SyntaxError && error.name === 'DecoderError' && 'path' in error

const toFailure = (error: DecoderError): Failure => {
  const prefix = `${error.path.join('.')}: `
  const message = error.message.startsWith(prefix)
    ? error.message.slice(prefix.length)
    : error.message
  const reason: Noted = { code: 'custom', message, thrownAs: error }
  return error.path.reduceRight((inner, key) => failureAt(key, inner), fail(reason))
}

/** Lets the core see the path of a `DecoderError` that a user's function throws. */
export const withCoreErrors =
  <A, B>(f: (value: A) => B) =>
  (value: A): B => {
    try {
      return f(value)
    } catch (error) {
      throw isDecoderError(error) ? (failureOf.get(error) ?? toFailure(error)).left : error
    }
  }
