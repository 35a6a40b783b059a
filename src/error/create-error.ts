import { define } from '../util/properties.js'
import { clip, printable, showPath } from '../util/text.js'
import type { Issue } from './issue.js'
import { type SharedFault, toSharedFault } from './other-releases.js'
import { boundSize } from './size.js'

export const MAX_ISSUES = 100

/** What an error knows of the faults that it was made from. The rest is the business of `failure/`. */
type Kept = readonly { readonly reason: { readonly kind: string } }[]

/** The class of all our errors. Loggers print the name that it has here. */
export const BaseError = class DecoderError extends Error {
  declare issues: readonly Issue[]
  declare path: Issue['path']
  /** For when a user's function hands the error to another decode. A string, as both builds read it. */
  declare readonly '~kept'?: Kept

  toJSON(): { issues: readonly Issue[] } {
    return { issues: this.issues }
  }

  get '~faults'(): readonly SharedFault[] {
    return this.issues.map((issue, index) =>
      toSharedFault(issue, this['~kept']?.[index]?.reason.kind === 'concealed'),
    )
  }
}

export type BaseError = InstanceType<typeof BaseError>

/** Recognises the errors of either build, and of every release. */
export const isDecoderError = (value: unknown): value is BaseError =>
  typeof value === 'object' && value !== null && '~faults' in value && 'issues' in value

const toLine = ({ path, message }: Issue): string =>
  printable(path.length ? `${clip(showPath(path), 100)}: ${message}` : message)

/** The last line of a report, if the error may have left out some issues. */
export const stopNote = (issues: readonly Issue[]): string =>
  issues.length < MAX_ISSUES ? '' : `\nstopped at ${MAX_ISSUES} issues`

/**
 * The error only inherits from Error, and never calls it. A native one costs many times the rest of a
 * rejection, and loses its issues in `structuredClone`.
 */
export const createError = (issues: readonly Issue[], kept?: Kept): BaseError => {
  const error: BaseError = Object.create(BaseError.prototype)
  error.name = 'DecoderError'
  error.message = clip(issues.map(toLine).join('\n'), 9000) + stopNote(issues)
  boundSize(issues)
  error.issues = issues
  const { path, cause } = issues[0]!
  error.path = path
  if (cause) define(error, 'cause', cause)
  return define(error, '~kept', kept)
}

type WithStackCapture = { captureStackTrace?: (error: object, above: unknown) => void }

/** A native copy, to be thrown. Its stack starts at the caller of `thrower`. */
export const toThrowable = (error: Error, thrower: unknown): Error => {
  const native = Object.defineProperties(new BaseError(), Object.getOwnPropertyDescriptors(error))
  ;(Error as WithStackCapture).captureStackTrace?.(native, thrower)
  return native
}
