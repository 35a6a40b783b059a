import type { Node } from '../../../core/node/description.js'
import { type Place, Refusal, showPlace } from '../../shared/place.js'
import type { Memo } from '../solve.js'
import { finish, Pending, type Steps } from './pending.js'

/** What an encoder is told by the encoders around it. */
export interface Scope {
  /** How many lazy nodes are around it. */
  readonly depth: number
  /** There is one inside a trial, and deep in a recursion. */
  readonly memo?: Memo
  /** Inside a trial, this gathers the errors that `raise` holds back. */
  readonly doubts?: Error[]
  /** An object is to leave out each key that says no more than its absence does, such as `nullish`'s `null`. */
  readonly isTerse?: boolean
}

const AT_ROOT: Scope = { depth: 0 }

/** Gives the encoding, or `Pending`. */
export type Encode = (value: unknown, scope: Scope) => unknown

/** An encoder as a user calls it: with no scope, and with nothing left pending. */
export const standalone =
  (encode: Encode) =>
  (value: unknown): unknown =>
    finish(encode(value, AT_ROOT))

export type Derive = (node: Node, place: Place) => Encode

export const cannotEncode = (
  place: Place,
  problem = 'no member of the union gives such a value',
): TypeError => new TypeError(`at ${showPlace(place)}, ${problem}`)

/**
 * Throws, except inside a trial, where the error is only a **doubt** about the encoding. In
 * `allOf(oneOf(a, b), c)`, the union may find that `a` would read what `b` writes. But the keys that `c`
 * adds may make `a` refuse it, so only the outermost trial can tell.
 */
export const raise = (error: Error, { doubts }: Scope): void => {
  if (!doubts) throw error
  doubts.push(error)
}

/** An encoding, with the first doubt that came up as it was made. */
export interface Draft {
  readonly encoded: unknown
  readonly doubt?: Error | undefined
}

/** Runs an encoder as a part of a trial. */
export function* draft(encode: Encode, value: unknown, scope: Scope, memo: Memo): Steps<Draft> {
  const doubts: Error[] = []
  const result = encode(value, { depth: scope.depth, isTerse: scope.isTerse, memo, doubts })
  const encoded = result instanceof Pending ? yield result : result
  return { encoded, doubt: doubts[0] }
}

/**
 * A trial may give an encoder a value of another type, so it takes a throw to mean "not this way". These
 * two errors mean more: the value is too deep, or a part of the decoder has no inverse.
 */
export const endsTrial = (error: unknown): boolean =>
  error instanceof RangeError || error instanceof Refusal
