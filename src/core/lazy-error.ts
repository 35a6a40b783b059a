import type { DecoderError } from './error.js'
import { type Fault, type Issue, toIssue } from './issue.js'
import { clip, printable, showPath } from './text.js'

export const MAX_ISSUES = 100

const toLine = ({ path, message }: Issue): string =>
  printable(path.length ? `${clip(showPath(path), 100)}: ${message}` : message)

export const stopNote = (issues: readonly Issue[]): string =>
  issues.length < MAX_ISSUES ? '' : `\nstopped at ${MAX_ISSUES} issues`

/**
 * Inherits from Error without calling it, because capturing a stack would cost more than the rest
 * of a rejection put together. Its text is built when it is first read.
 */
export class LazyError implements DecoderError {
  name = 'DecoderError'
  readonly #faults: readonly Fault[]
  #issues: readonly Issue[] | undefined
  #message: string | undefined

  constructor(faults: readonly Fault[]) {
    this.#faults = faults
  }

  // A string key, so that the ESM and CJS builds can read each other's errors.
  get '~faults'(): readonly Fault[] {
    return this.#faults
  }

  get issues(): readonly Issue[] {
    return (this.#issues ??= this.#faults.map(toIssue))
  }

  get path(): Issue['path'] {
    return this.issues[0]!.path
  }

  get cause(): unknown {
    return this.issues[0]!.cause
  }

  get message(): string {
    return (this.#message ??=
      clip(this.issues.map(toLine).join('\n'), 9000) + stopNote(this.issues))
  }

  // Error handlers often add context by assigning to the message.
  set message(message: string) {
    this.#message = message
  }

  toJSON(): ReturnType<DecoderError['toJSON']> {
    return { issues: this.issues }
  }

  [Symbol.for('nodejs.util.inspect.custom')](this: Error): string {
    return this.stack ?? String(this)
  }
}
Object.setPrototypeOf(LazyError.prototype, Error.prototype)
