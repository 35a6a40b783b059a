import type { Semigroup } from 'fp-ts/lib/Semigroup.js'
import { BaseError, MAX_ISSUES } from '../error/create-error.js'
import type { DecoderError } from '../error/decoder-error.js'
import { copyOfIssue, type Issue } from '../error/issue.js'
import { faultsIn } from '../failure/to-error.js'
import { keyLink, toTrail } from '../failure/trail.js'
import { assert } from '../util/assert.js'

// New errors from those that exist. Each keeps the faults of the old ones beside their issues, so that a
// decoder which is handed the new error still knows which words are a secret's, and which a user's.

/**
 * The issues that a joined error was made from. A large error shortens its later issues, and how far
 * would depend on the order of joining if it went on from the shortened ones.
 */
const joinedFrom = /* @__PURE__ */ new WeakMap<DecoderError, readonly Issue[]>()

const issuesToJoin = (error: DecoderError): readonly Issue[] =>
  joinedFrom.get(error) ?? error.issues

const concat = (first: DecoderError, second: DecoderError): DecoderError => {
  if (first.issues.length >= MAX_ISSUES) return first
  const issues = [first, second].flatMap(issuesToJoin).slice(0, MAX_ISSUES)
  const faults = [first, second].flatMap(faultsIn).slice(0, MAX_ISSUES)
  const joined = new BaseError(issues.map(copyOfIssue), faults)
  joinedFrom.set(joined, issues)
  return joined
}

/**
 * Joins two errors into one with the issues of both, in order, up to 100. It is the instance that
 * `E.getApplicativeValidation` needs.
 *
 * @example
 * import { sequenceT } from 'fp-ts/lib/Apply.js'
 * const all = sequenceT(E.getApplicativeValidation(D.SemigroupError))
 * all(D.int('a'), D.boolean(1)) // => left('expected a number, got "a"\nexpected a boolean, got 1')
 */
export const SemigroupError: Semigroup<DecoderError> = { concat }

/**
 * Gives the same error under some keys, so that errors from several sources say where each came from.
 *
 * @example
 * const page = D.object({ page: D.int })
 * pipe(page({}), E.mapLeft(D.prependPath('query'))) // => left('query.page: missing, expected a number')
 */
export const prependPath = (
  ...keys: readonly (string | number)[]
): ((error: DecoderError) => DecoderError) => {
  for (const key of keys) {
    const isKey = typeof key === 'string' || typeof key === 'number'
    assert(isKey, 'prependPath: pass each key as a string or a number', key)
  }
  const links = keys.map((key) => keyLink(key, 'callback'))
  return (error) =>
    new BaseError(
      error.issues.map((issue) =>
        Object.assign(copyOfIssue(issue), { path: [...keys, ...issue.path] }),
      ),
      faultsIn(error).map((fault) => ({ ...fault, trail: toTrail(links, fault.trail) })),
    )
}
