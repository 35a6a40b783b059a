import { BaseError } from '../core/error/create-error.js'
import type { DecoderError } from '../core/error/decoder-error.js'
import { copyOfIssue, type Issue } from '../core/error/issue.js'
import { rewording } from '../core/failure/rewording.js'
import { faultsIn } from '../core/failure/to-error.js'
import { toTrail } from '../core/failure/trail.js'
import { type Failure, through } from '../core/failure/tree.js'
import { rewordNode } from '../decoders/reword.js'
import { type Keeping, operator } from './operator.js'

/**
 * Replaces the words of each issue, and keeps its code and path. A function is given the issue.
 * That includes the issues of every check before it: for one alone, give the check its own message.
 *
 * @example
 * const name = pipe(D.string, D.minLength(1), D.withMessage('Enter your name'))
 * D.object({ name })({}) // => left('name: Enter your name')
 * pipe(D.number, D.min(18), D.withMessage((issue) => `ab ${issue.limit}`))(3) // => left('ab 18')
 */
export const withMessage = (words: string | ((issue: Issue) => string)): Keeping<unknown> => {
  const link = rewording(words, 'withMessage')
  const reword = (failure: Failure): Failure => through(link, failure)
  return operator((inner) => rewordNode({ kind: 'reword', inner, reword }))
}

/**
 * `withMessage` for an error that exists, so that each request can have its own language. It gives a
 * new error, with the same codes, paths and causes.
 *
 * @example
 * import { de } from 'fp-decode/locales'
 * pipe(D.email('ada'), E.mapLeft(D.mapMessages(de))) // => left('Geben Sie eine gültige E-Mail-Adresse ein')
 */
export const mapMessages = (
  words: string | ((issue: Issue) => string),
): ((error: DecoderError) => DecoderError) => {
  const link = rewording(words, 'mapMessages')
  return (error) =>
    new BaseError(
      error.issues.map(copyOfIssue).map((issue) => Object.assign(issue, link.revise(issue))),
      // Another decode words these afresh, once it has taken its own secrets out of them.
      faultsIn(error).map((fault) => ({ ...fault, trail: toTrail([link], fault.trail) })),
    )
}
