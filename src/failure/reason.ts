import type { Issue, Key } from '../error/issue.js'
import { withArticle } from '../util/text.js'
import type { Literal } from '../util/values.js'

/** Text that is costly to build, and so waits until an error needs it. */
type LazyText = { toString(): string; readonly choices?: () => string[] }

/** Why a decoder refuses a value. Most reasons are made once, with their decoder. */
export interface Reason {
  readonly code: Issue['code']
  /** Completes "expected …". A reason has this, a `message` or both. */
  readonly wanted?: LazyText
  readonly message?: string
  readonly details?: Pick<Issue, 'expected' | 'limit' | 'exclusive'>
  /** The message was written with no sight of the input, so it can't quote a secret. */
  readonly isFixed?: boolean
  /** `wanted` lists literals, one of which may be a secret. */
  readonly listsValues?: boolean
  /** The values that a literal accepts, for a union to list with those of its other members. */
  readonly values?: readonly Literal[]
  /** `values` tell the members of a union apart. */
  readonly isTag?: boolean
  /** A container should decode no more of its parts. */
  readonly isLast?: boolean
  /** The stack ran out. Nothing goes on or recovers, as after a limit. */
  readonly isOverflow?: boolean
  /** Has the last word on the issue. */
  readonly revise?: (issue: Issue) => Issue
  /** The part of `revise` that only changes the words, and so still applies to a secret. */
  readonly reword?: (issue: Issue) => Issue
  /** A secret has been taken out of it. */
  readonly isConcealed?: boolean
}

/** A linked list, outermost key first, so that a container prefixes it in one step. */
export interface Path {
  readonly key: Key
  readonly rest?: Path
  /** Where the key is from, unless that is the definition. A callback's may be from anywhere. */
  readonly source?: 'input' | 'unknown'
}

/** The steps that a fault came out of, outermost first. They tell which secrets it may quote. */
export interface Steps {
  /** The step's description, where the step has to be told from others. */
  readonly step?: object
  /** The node that the step ran. */
  readonly next?: object
  /** What the fault's path was at that point. */
  readonly path?: Path
  readonly rest?: Steps
}

/** An issue on its way out of a decode, with none of its text built. Faults are immutable. */
export interface Fault {
  readonly code: Issue['code']
  readonly reason: Reason
  readonly input?: unknown
  /** How the input is shown. It stands in the input's place once the fault is in an error. */
  readonly shown?: string
  readonly path?: Path
  readonly steps?: Steps
}

export const expecting = (
  code: Reason['code'],
  wanted: string,
  details: Reason['details'],
): Reason => ({ code, wanted, details })

export const expectingKind = (kind: string): Reason => ({
  code: 'type',
  details: { expected: kind },
  wanted: withArticle(kind),
})

export const createFault = (reason: Reason, input?: unknown): Fault => ({
  code: reason.code,
  reason,
  input,
})

export const toIssue = ({ code, reason, shown, path: keys }: Fault): Issue => {
  const path: Key[] = []
  for (; keys; keys = keys.rest) path.push(keys.key)

  const message =
    code === 'missing'
      ? `missing, ${reason.message ?? `expected ${reason.wanted}`}`
      : (reason.message ?? `expected ${reason.wanted}, got ${shown}`)

  const issue = { code, path, message, ...reason.details }
  return reason.revise?.(issue) ?? issue
}

/** Puts the keys in front of `rest`. */
export const toPath = (
  keys: readonly Key[],
  rest?: Path,
  source?: Path['source'],
): Path | undefined =>
  keys.reduceRight<Path | undefined>((rest, key) => ({ key, rest, source }), rest)

export const isSamePath = (a: Path | undefined, b: Path | undefined): boolean => {
  while (a && b && a !== b && a.key === b.key) [a, b] = [a.rest, b.rest]
  return a === b
}
