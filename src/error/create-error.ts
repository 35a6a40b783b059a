import { boundSize } from './size.js'
import { type Fault, toIssue } from '../failure/reason.js'
import type { Issue } from './issue.js'
import { type SharedFault, toShared } from './other-releases.js'
import { define } from '../util/properties.js'
import { clip, printable, show, showPath } from '../util/text.js'

export const MAX_ISSUES = 100

/** Loggers print the name of the class. */
export const NativeError = class DecoderError extends Error {
  declare issues: readonly Issue[]
  declare path: Issue['path']

  toJSON(): { issues: readonly Issue[] } {
    return { issues: this.issues }
  }

  get '~faults'(): readonly SharedFault[] {
    return toShared((this as unknown as ErrorWithFaults)['~failure'], this.issues)
  }
}

type AnyError = InstanceType<typeof NativeError>

/**
 * An error keeps its faults out of sight, for when a user's function hands it to another decode. The
 * key is a string, so that the ESM and CJS builds can read each other's errors.
 */
export type ErrorWithFaults = AnyError & { readonly '~failure': readonly Fault[] }

/**
 * The error only inherits from Error: a native one costs many times the rest of a rejection, and loses
 * its issues in `structuredClone`.
 */
export const createError = (given: readonly Fault[]): AnyError => {
  // An error may be kept for long, and must not keep the input alive.
  const faults = given.map(({ code, reason, input, shown = show(input), path }) => ({
    code,
    reason,
    shown,
    path,
    // Whoever hands it to another decode is a step of that one.
    steps: { path },
  }))
  const issues = faults.map(toIssue)
  const error: AnyError = Object.create(NativeError.prototype)
  error.name = 'DecoderError'
  error.message =
    clip(
      issues
        .map(({ path, message }) =>
          printable(path.length ? `${clip(showPath(path), 100)}: ${message}` : message),
        )
        .join('\n'),
      9000,
    ) + (issues.length < MAX_ISSUES ? '' : `\nstopped at ${MAX_ISSUES} issues`)
  boundSize(issues)
  error.issues = issues
  error.path = issues[0]!.path
  if (issues[0]!.cause) define(error, 'cause', issues[0]!.cause)
  return define(error, '~failure', faults)
}
