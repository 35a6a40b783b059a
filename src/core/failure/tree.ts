import { MAX_ISSUES } from '../error/create-error.js'
import type { Reason } from './reason.js'
import type { Link, Trail } from './trail.js'

// A failure is a tree, so that a container passes one on in constant time, however many faults it has.
// `object({ a: int, b: int })` on `{ a: 'x', b: 'y' }` fails with:
//
//   both(through(key a, fault), through(key b, fault))
//
// Failures are immutable, and have no text. Most are never read, as under `is` or in a union.

export type Failure = Fault | Both | Through

/**
 * What a failure means for the rest of the decode. Each says more than the one before:
 *
 * - `ordinary`: containers go on to their other parts.
 * - `final`: containers stop here, but a union or a fallback may still recover.
 * - `overflow`: nothing goes on and nothing recovers. The nearest lazy node makes a limit of it.
 * - `limit`: the same, and no other fault is reported beside it.
 */
export type Severity = 'ordinary' | 'final' | 'overflow' | 'limit'

interface Case<Kind extends string> {
  readonly kind: Kind
  /** How many faults it has, up to `MAX_ISSUES`. */
  readonly size: number
  readonly severity: Severity
}

/** One refused value. It becomes one issue. */
export interface Fault extends Case<'fault'> {
  readonly reason: Reason
  readonly input: unknown
  /** How the input is shown, where that is settled already. */
  readonly shown: string | undefined
  /** The links that it has taken over from the tree, by `faultsOf`. */
  readonly trail: Trail
}

interface Both extends Case<'both'> {
  readonly first: Failure
  readonly second: Failure
}

/** A link that holds for all the faults inside: a key, a step or a rewording. */
interface Through extends Case<'through'> {
  readonly link: Link
  readonly inner: Failure
}

export const createFault = (
  reason: Reason,
  input?: unknown,
  shown?: string,
  trail?: Trail,
): Fault => {
  const severity =
    reason.code === 'limit' ? 'limit' : reason.kind === 'overflow' ? 'overflow' : 'ordinary'
  return { kind: 'fault', size: 1, severity, reason, input, shown, trail }
}

export const through = (link: Link, inner: Failure): Failure => ({
  kind: 'through',
  size: inner.size,
  severity: inner.severity,
  link,
  inner,
})

/** Puts a failure after those before it, if there are any. A limit replaces them. */
export const both = (first: Failure | undefined, second: Failure): Failure => {
  const { severity } = second
  if (!first || severity === 'limit') return second
  // Only an error that was joined from several has faults after a fatal one.
  if (isFatal(first)) return first
  return {
    kind: 'both',
    size: Math.min(first.size + second.size, MAX_ISSUES),
    severity,
    first,
    second,
  }
}

/** Whether a container should decode no more of its parts. */
export const isFull = ({ size, severity }: Failure): boolean =>
  size === MAX_ISSUES || severity !== 'ordinary'

/** Whether nothing may recover from a failure. */
export const isFatal = ({ severity }: Failure): boolean =>
  severity === 'limit' || severity === 'overflow'

/** A branch that is still to be flattened, with the links above it, innermost first. */
interface Pending {
  readonly branch: Failure
  readonly above: Trail
}

/** Flattens a failure into its first faults, each with all the links above it in its trail. */
export const faultsOf = (failure: Failure): Fault[] => {
  const faults: Fault[] = []
  // A loop, since a failure is as deep as the input.
  const pending: Pending[] = [{ branch: failure, above: undefined }]
  while (faults.length < failure.size) {
    let { branch, above } = pending.pop()!
    while (branch.kind !== 'fault') {
      if (branch.kind === 'both') pending.push({ branch: branch.second, above })
      else above = { link: branch.link, rest: above }
      branch = branch.kind === 'both' ? branch.first : branch.inner
    }
    let { trail } = branch
    for (; above; above = above.rest) trail = { link: above.link, rest: trail }
    faults.push(createFault(branch.reason, branch.input, branch.shown, trail))
  }
  return faults
}

/** The failure that has these faults. There must be at least one. */
export const failureOf = (faults: readonly Failure[]): Failure => faults.reduce(both)
