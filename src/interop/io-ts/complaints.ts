import type { Errors, ValidationError } from 'io-ts'
import type { DecodeError } from 'io-ts/lib/Decoder.js'
import type { Fault } from '../../core/failure/tree.js'
import { isConcealed } from '../../core/secrets/conceal.js'
import { locateAll, type Located } from './context.js'
import { createRoot, locationAt } from './location.js'

// io-ts has two forms of error. Both are read into one list.

export interface Complaint extends Located {
  readonly value: unknown
  /** The user's own words. */
  readonly message?: string
  /** What a decoder inside the codec said, with a path that starts `at` this location. */
  readonly fault?: Fault
}

/** An error of `toIoTs` keeps its fault out of sight, with the context that the decoder was given. */
export type ErrorWithOrigin = ValidationError & {
  readonly '~complaint'?: { readonly fault: Fault; readonly context: ValidationError['context'] }
}

/**
 * io-ts reports every error, and a megabyte can hold a third of a million. This many fill a DecoderError
 * even where a union of 100 members has one for each member.
 */
const MAX_READ = 10_000

/** However late it comes, a limit is the one issue to report, and a secret hides what others quote. */
const bearsOnOthers = (error: ErrorWithOrigin): boolean => {
  const fault = error['~complaint']?.fault
  return !!fault && (fault.severity === 'limit' || isConcealed(fault))
}

/** Those of a `t.Type`: a list, each with its context. */
export const readErrors = (all: Errors): Complaint[] => {
  const errors = all.filter((error, index) => index < MAX_READ || bearsOnOthers(error))
  const origins = errors.map((error: ErrorWithOrigin) => error['~complaint'])
  const contexts = errors.map((error, index) => (origins[index] ?? error).context)
  return locateAll(contexts).map((located, index) => {
    const { value, message } = errors[index]!
    return { ...located, value, message, fault: origins[index]?.fault }
  })
}

/** That of an `io-ts/Decoder`: a tree. It is as deep as an array is long, so this is a loop. */
export const readDecodeError = (root: DecodeError): Complaint[] => {
  type Outer = Pick<Complaint, 'at' | 'isMember' | 'message'>
  const complaints: Complaint[] = []
  const pending: [DecodeError, Outer][] = [[root, { at: createRoot(), isMember: false }]]
  while (pending.length > 0 && complaints.length < MAX_READ) {
    const [tree, outer] = pending.pop()!
    if (tree._tag === 'Concat') {
      pending.push([tree.right, outer], [tree.left, outer])
      continue
    }
    const error = tree.value
    if (error._tag === 'Leaf') {
      complaints.push({ ...outer, value: error.actual, expected: error.error })
      continue
    }
    const inner = { ...outer }
    if (error._tag === 'Member') inner.isMember = true
    else if (error._tag === 'Wrap') inner.message ??= error.error
    else if (error._tag !== 'Lazy') {
      inner.isMember = false
      // A record's keys are "optional", as those of a `partial` are.
      inner.at =
        error._tag === 'Key'
          ? locationAt(outer.at, error.key, error.kind === 'optional' ? 'callback' : undefined)
          : locationAt(outer.at, error.index)
    }
    pending.push([error.errors, inner])
  }
  return complaints
}
