import type * as Main from '../index.js'
import type { Issue } from '../index.js'
import { type Fault, toIssue } from './fault.js'
import { MAX_ISSUES, MAX_MESSAGE_LENGTH } from './limits.js'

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

const toError = (error: object, fields: Partial<DecoderError>): DecoderError =>
  Object.assign(Object.setPrototypeOf(error, prototype), fields)

/**
 * `level` is above 0 for a decode that a callback has started. In `tree = array((x) => tree(x))` each
 * level builds an error, so a deeper one gets less room, or a small input would take seconds.
 */
export const errorFor = (faults: readonly Fault[], level: number): DecoderError => {
  const issues: Issue[] = []
  let lines = ''
  for (const fault of faults.slice(0, MAX_ISSUES)) {
    const issue = toIssue(fault)
    const line = issue.path.length ? `${issue.path.join('.')}: ${issue.message}` : issue.message
    // A control character in a key of the input could forge a log line, or drive a terminal.
    lines += `\n${line.replace(/\p{Cc}/gu, ' ')}`
    issues.push(issue)
    if (lines.length > MAX_MESSAGE_LENGTH / (level + 1)) break
  }
  return toError({}, { message: lines.slice(1, MAX_MESSAGE_LENGTH), issues, path: issues[0]!.path })
}

/** A native copy, which has a stack, for where the error is thrown. */
export const toThrowable = (error: DecoderError): DecoderError =>
  toError(Error(error.message), error)
