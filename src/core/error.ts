import { assert } from './assert.js'
import { createFault, type Fault, type Path, toIssue } from './fault.js'
import type { Issue } from './issue.js'
import { define } from './properties.js'
import { clip, printable, show, showPath } from './text.js'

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

export const MAX_ISSUES = 100

/** Loggers print the name of the class. */
export const NativeError = class DecoderError extends Error {
  declare issues: readonly Issue[]
  declare path: Issue['path']

  toJSON(): { issues: readonly Issue[] } {
    return { issues: this.issues }
  }
}

/**
 * An error keeps its faults out of sight, for when a user's function hands it to another decode. The
 * key is a string, so that the ESM and CJS builds can read each other's errors.
 */
export type ErrorWithFaults = DecoderError & { readonly '~faults': readonly Fault[] }

/**
 * Unless it is given one to fill, the error inherits from Error without calling it: a native Error costs many times the rest of a rejection,
 * and loses its issues in `structuredClone`.
 */
export const createError = (
  given: readonly Fault[],
  error: DecoderError = Object.create(NativeError.prototype),
): DecoderError => {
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
  error.issues = issues
  error.path = issues[0]!.path
  if (issues[0]!.cause) define(error, 'cause', issues[0]!.cause)
  return define(error, '~faults', faults)
}

interface GivenIssue {
  readonly message: string
  readonly path?: readonly (string | number)[] | undefined
}

const toFault = ({ message, path = [] }: GivenIssue): Fault => {
  assert(Array.isArray(path), 'DecoderError: pass a path as an array of keys', path)
  return {
    ...createFault({ code: 'custom', message: String(message) }),
    path: path.reduceRight<Path | undefined>(
      (rest, key) => ({ key, rest, source: 'unknown' }),
      undefined,
    ),
  }
}

const construct = (
  given: string | readonly GivenIssue[],
  path: GivenIssue['path'],
  prototype: DecoderError,
): DecoderError => {
  const issues: readonly GivenIssue[] = Array.isArray(given) ? given : [{ message: given, path }]
  const orDefault = issues.length ? issues : [{ message: 'invalid value', path }]
  return createError(orDefault.slice(0, MAX_ISSUES).map(toFault), Object.create(prototype))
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
} = class DecoderError extends NativeError {
  // @ts-expect-error: it gives plain data, and so never calls Error
  constructor(given: string | readonly GivenIssue[] = [], path?: GivenIssue['path']) {
    return construct(given, path, new.target.prototype)
  }

  /** Recognises the errors that decoders make, in either build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === DecoderError
      ? (value as ErrorWithFaults | undefined)?.['~faults'] !== undefined
      : Object.prototype.isPrototypeOf.call(this.prototype, value as object)
  }
}
