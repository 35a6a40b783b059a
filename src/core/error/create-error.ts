import { define } from '../util/properties.js'
import { clip, printable, showPath } from '../util/text.js'
import { hiddenIn, hide } from './hidden.js'
import type { Issue } from './issue.js'
import { type SharedFault, toSharedFault } from './other-releases.js'
import { boundSize } from './size.js'

export const MAX_ISSUES = 100

/** What an error knows of the faults that it was made from. The rest is the business of `failure/`. */
type Kept = readonly { readonly reason: { readonly kind: string } }[]

/** A line has this many characters from each end of a path, and so at most as many keys. */
const PATH_END = 100

const endsOf = (path: Issue['path']): Issue['path'] =>
  path.length > 2 * PATH_END ? [...path.slice(0, PATH_END), ...path.slice(-PATH_END)] : path

/** An issue's line in the error's message. Its words must be printable, as a path always is. */
export const toLine = (path: Issue['path'], words: string): string =>
  path.length ? `${clip(showPath(endsOf(path)), PATH_END)}: ${words}` : words

/** The last line of a report, if the error may have left out some issues. */
export const stopNote = (issues: readonly Issue[]): string =>
  issues.length < MAX_ISSUES ? '' : `\nstopped at ${MAX_ISSUES} issues`

/** The items are not enumerable. A loop still finds them, and a structured clone doesn't. */
const withHiddenItems = <A>(items: readonly A[]): readonly A[] =>
  items.reduce((hidden: A[], item, index) => define(hidden, `${index}`, item), [])

/**
 * The class of all our errors. Loggers print the name that it has here. It inherits from Error, but
 * never calls it: a native error costs many times the rest of a rejection, and loses its issues in
 * `structuredClone`.
 */
export const BaseError = class DecoderError implements Error {
  declare name: string
  declare message: string
  declare issues: readonly Issue[]
  declare path: Issue['path']

  constructor(
    issues: readonly Issue[],
    kept?: Kept,
    lines = issues.map(({ path, message }) => toLine(path, printable(message))),
  ) {
    this.name = 'DecoderError'
    // `join` would copy the text, which an engine otherwise does only if it is read.
    const text = lines.reduce((before, line) => `${before}\n${line}`)
    this.message = clip(text, 9000) + stopNote(issues)
    boundSize(issues)
    this.issues = issues
    const { path, cause } = issues[0]!
    this.path = path
    if (cause) define(this, 'cause', cause)
    hide(this, kept)
  }

  /** Jest reports a thrown error by this alone. It has no frames, which would cost more than the decode. */
  get stack(): string {
    return `${this.name}: ${this.message}`
  }

  set stack(stack: string) {
    define(this, 'stack', stack)
  }

  toJSON(): { issues: readonly Issue[] } {
    return { issues: this.issues }
  }

  // When a Worker passes on an uncaught error, it copies what every getter gives, and loses the issues
  // if it finds a function in there. Faults have functions. So these two keep out of that copy.

  /** For when a user's function hands the error to a decode of either build. */
  '~origins'(): Kept | undefined {
    return hiddenIn(this) as Kept | undefined
  }

  get '~faults'(): readonly SharedFault[] {
    const kept = this['~origins']()
    return withHiddenItems(
      this.issues.map((issue, index) =>
        toSharedFault(issue, kept?.[index]?.reason.kind === 'concealed'),
      ),
    )
  }
}
Object.setPrototypeOf(BaseError.prototype, Error.prototype)

export type BaseError = InstanceType<typeof BaseError>

/** Recognises the errors of either build, and of every release. */
export const isDecoderError = (value: unknown): value is BaseError =>
  typeof value === 'object' && value !== null && '~faults' in value && 'issues' in value

type WithStackCapture = { captureStackTrace?: (error: object, above: unknown) => void }

/** A native copy, to be thrown. Its stack starts at the caller of `thrower`. */
export const toThrowable = (error: Error, thrower: unknown): Error => {
  // `Reflect.construct` would have V8 search the whole stack for a call of the class.
  const native: Error = Object.setPrototypeOf(new Error(), BaseError.prototype)
  Object.defineProperties(native, Object.getOwnPropertyDescriptors(error))
  ;(Error as WithStackCapture).captureStackTrace?.(native, thrower)
  return define(native, '~origins', () => (error as BaseError)['~origins']())
}
