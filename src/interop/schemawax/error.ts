import { remarking } from '../../core/failure/reason.js'
import { type Failed, failWith } from '../../core/failure/signal.js'
import { toError } from '../../core/failure/to-error.js'
import { keyLink, linksOf, type Note, toTrail } from '../../core/failure/trail.js'
import { createFault, type Failure, type Fault, through } from '../../core/failure/tree.js'
import type { Context } from '../../core/node/description.js'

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
interface SchemawaxNote extends Note {
  /** The fault came out of a union, where schemawax's paths end. */
  readonly isUnion?: true
  readonly thrownAs?: DecoderError
}

const UNION: SchemawaxNote = { kind: 'note', isUnion: true }

export const endingPathHere = (failure: Failure): Failure => through(UNION, failure)

/** The faults behind the errors that this entry has thrown, for when a callback lets one through. */
const faultOf = /* @__PURE__ */ new WeakMap<object, Fault>()

/** Gives what schemawax would throw: its own kind of error, or whatever else a callback threw. */
export const toThrown = (fault: Fault): unknown => {
  const { issues, path, cause, message } = toError([fault])
  const { code } = issues[0]!
  const links = linksOf(fault.trail)
  const notes = links.map((link): Partial<SchemawaxNote> => (link.kind === 'note' ? link : {}))
  const union = notes.findIndex(({ isUnion }) => isUnion)
  const original = notes.find(({ thrownAs }) => thrownAs)?.thrownAs
  if (union < 0 && code === 'thrown') return cause
  if (union < 0 && original?.path.length === path.length) return original

  const error = new DecoderError(message)
  const keysInUnion = union < 0 ? 0 : links.slice(union).filter(({ kind }) => kind === 'key').length
  // The path of a missing key ends at its object.
  const cut = Math.max(keysInUnion, code === 'missing' ? 1 : 0)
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
  const note: SchemawaxNote = { kind: 'note', thrownAs: error }
  const trail = toTrail([...error.path.map((key) => keyLink(key, 'callback')), note])
  return createFault(remarking(message), undefined, undefined, trail)
}

/** Lets the core see the path of a `DecoderError` that a user's function throws. */
export const withCoreErrors =
  <A, B>(f: (value: A) => B) =>
  (value: A, context: Context): B | Failed => {
    try {
      return f(value)
    } catch (error) {
      if (!isDecoderError(error)) throw error
      return failWith(context, faultOf.get(error) ?? toFault(error))
    }
  }
