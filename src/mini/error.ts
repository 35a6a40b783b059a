import type * as Main from '../index.js'
import type { Issue } from '../index.js'
import { type Fault, MAX_ISSUES, toIssue } from './fault.js'

/**
 * Why an input was refused. It is the main entry's `DecoderError`, as a type alone.
 *
 * @example
 * import { array, type DecoderError, string } from 'fp-decode/mini'
 * const pathOf = (error: DecoderError) => error.path
 * pipe(array(string)(['a', 1]), E.mapLeft(pathOf)) // => E.left([1])
 */
export type DecoderError = Main.DecoderError

/**
 * A native Error costs many times the rest of a rejection, and loses its issues in `structuredClone`.
 * So an error is plain data that only inherits from Error.
 */
const prototype = {
  __proto__: Error.prototype,
  name: 'DecoderError',
  /** Every entry knows a DecoderError by this key. */
  '~faults': [],
  toJSON(this: DecoderError) {
    return { issues: this.issues }
  },
}

/** Each issue repeats its path, so one key of 1 MB above 100 bad items would make an error of 100 MB. */
const MAX_MESSAGE_LENGTH = 20_000

/** In a key of the input, one of these could forge a log line or drive a terminal. */
const CONTROL_CHARACTERS = /\p{Cc}/gu

const toLine = ({ path, message }: Issue): string =>
  (path.length ? `${path.join('.')}: ${message}` : message).replace(CONTROL_CHARACTERS, ' ')

const toError = (error: object, fields: Partial<DecoderError>): DecoderError =>
  Object.assign(Object.setPrototypeOf(error, prototype), fields)

/**
 * `depth` is above 0 for a decode that a callback has started. In `tree = array((x) => tree(x))` each
 * level builds an error, so a deeper one gets less room, or a small input would take seconds.
 */
export const errorFor = (faults: readonly Fault[], depth: number): DecoderError => {
  const issues: Issue[] = []
  let lines = ''
  for (const fault of faults.slice(0, MAX_ISSUES)) {
    const issue = toIssue(fault)
    lines += `\n${toLine(issue)}`
    issues.push(issue)
    if (lines.length > MAX_MESSAGE_LENGTH / (depth + 1)) break
  }
  return toError({}, { message: lines.slice(1, MAX_MESSAGE_LENGTH), issues, path: issues[0]!.path })
}

/** A native copy, which has a stack, for where the error is thrown. */
export const toThrowable = (error: DecoderError): DecoderError =>
  toError(Error(error.message), error)
