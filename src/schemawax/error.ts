import type { Context } from '../core/description.js'
import { createError } from '../error/create-error.js'
import { type Failed, failWith } from '../failure/failure.js'
import { createFault, type Fault, type Reason, toPath } from '../failure/reason.js'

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

/** The faults behind the errors that this entry has thrown, for when a callback lets one through. */
const faultOf = /* @__PURE__ */ new WeakMap<object, Fault>()

export const endingPathHere = ({ reason, path }: Fault): Noted => {
  let stepsInUnion = 0
  for (; path; path = path.rest) stepsInUnion++
  return { ...reason, stepsInUnion }
}

/** Gives what schemawax would throw: its own kind of error, or whatever else a callback threw. */
export const toThrown = (fault: Fault): unknown => {
  const { path, cause, message } = createError([fault])
  const { stepsInUnion: hidden, thrownAs: original }: Noted = fault.reason
  if (hidden === undefined && fault.code === 'thrown') return cause
  if (hidden === undefined && original?.path.length === path.length) return original

  const error = new DecoderError(message)
  // The path of a missing key ends at its object.
  const cut = Math.max(hidden ?? 0, fault.code === 'missing' ? 1 : 0)
  error.path = path.slice(0, path.length - cut).map(String)
  faultOf.set(error, fault)
  return error
}

/** By its name, so that the errors of schemawax itself count too. */
const isDecoderError = (error: unknown): error is DecoderError =>
  error instanceof SyntaxError && error.name === 'DecoderError' && 'path' in error

const toFault = (error: DecoderError): Fault => {
  const prefix = `${error.path.join('.')}: `
  const message = error.message.startsWith(prefix)
    ? error.message.slice(prefix.length)
    : error.message
  const reason: Noted = { code: 'custom', message, thrownAs: error }
  return { ...createFault(reason), path: toPath(error.path, undefined, 'unknown') }
}

/** Lets the core see the path of a `DecoderError` that a user's function throws. */
export const withCoreErrors =
  <A, B>(f: (value: A) => B) =>
  (value: A, context: Context): B | Failed => {
    try {
      return f(value)
    } catch (error) {
      if (!isDecoderError(error)) throw error
      return failWith(context, [faultOf.get(error) ?? toFault(error)])
    }
  }
