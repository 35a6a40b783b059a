import { show } from './text.js'
import type { Literal } from './values.js'

export type Key = string | number

/**
 * One problem in an input: where it is, what it is, and the details that a translation needs.
 *
 * @example
 * const issues = pipe(D.array(D.string)([1]), E.match((error) => error.issues, () => []))
 * issues.map((issue: D.Issue) => [issue.code, issue.path, issue.expected]) // => [['type', [0], 'string']]
 */
export interface Issue {
  readonly code:
    | 'type'
    | 'literal'
    | 'missing'
    | 'unknown_key'
    | 'too_small'
    | 'too_big'
    | 'multiple_of'
    | 'format'
    | 'conflict'
    | 'custom'
    | 'thrown'
    | 'limit'
  readonly path: (string | number)[]
  readonly message: string
  /** The kind, format or values that were wanted, such as `string`, `email` or `"a" or "b"`. */
  readonly expected?: string
  /** The bound, length, step or depth that the value broke. */
  readonly limit?: number
  /** What a callback threw. As on an `Error`, it is not enumerable, so it stays out of JSON. */
  readonly cause?: unknown
}

/** Why a decoder refuses a value. Most reasons are made once, with their decoder. */
export interface Reason {
  readonly code: Issue['code']
  /** Completes "expected …", lazily if need be. A reason has this, a `message` or both. */
  readonly wanted?: { toString(): string }
  readonly message?: string
  readonly details?: Pick<Issue, 'expected' | 'limit'>
  /** The values that a literal accepts, for a union to list with those of its other members. */
  readonly values?: readonly Literal[]
  /** Set where `values` tell the members of a union apart. */
  readonly isTag?: boolean
  /** Set where the words were fixed before any input was seen, so they can't quote a secret. */
  readonly isDiscreet?: boolean
  /** Set where a container should decode no more of its parts. */
  readonly isLast?: boolean
  /** Set once `sensitive` has taken the value out. */
  readonly isConcealed?: boolean
  /** Has the last word on the issue. */
  readonly revise?: (issue: Issue) => Issue
}

/** A path as a linked list, outermost key first, so that a container prefixes it in one step. */
export interface Trail {
  readonly key: Key
  readonly next: Trail | undefined
  /** Set where the key is the input's own text and not a part of the decoder. */
  readonly isData?: boolean
}

/** An issue before any of its text is built. Faults are immutable, and errors share them. */
export interface Fault {
  readonly code: Issue['code']
  readonly reason: Reason
  readonly input?: unknown
  readonly trail?: Trail
}

export const toIssue = ({ code, reason, input, trail }: Fault): Issue => {
  const path: Key[] = []
  for (; trail; trail = trail.next) path.push(trail.key)

  const message =
    code === 'missing'
      ? `missing, ${reason.message ?? `expected ${reason.wanted}`}`
      : (reason.message ?? `expected ${reason.wanted}, got ${show(input)}`)

  const issue = { code, path, message, ...reason.details }
  return reason.revise?.(issue) ?? issue
}
