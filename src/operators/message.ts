import { demand } from '../core/demand.js'
import { failure, faultsOf } from '../core/failure.js'
import type { Issue, Reason } from '../core/issue.js'
import { isFatal } from '../core/limits.js'
import { recovered } from '../core/steps.js'
import { type Keeping, operator } from './operator.js'

type Words = string | ((issue: Issue) => string)

const say = (words: Words, issue: Issue): string => {
  try {
    return typeof words === 'string' ? words : String(words(issue))
  } catch {
    // This runs when an error is read, which must not throw either.
    return issue.message
  }
}

const reworded = (reason: Reason, words: Words): Reason => ({
  ...reason,
  ...(typeof words === 'string' ? { message: words, isDiscreet: true } : { isDiscreet: false }),
  revise: (draft) => {
    const issue = reason.revise?.(draft) ?? draft
    // In place, since a copy would lose the cause, which is not enumerable.
    return Object.assign(issue, { message: say(words, issue) })
  },
})

/**
 * Replaces the words of each issue, and keeps its code and path. A function is given the issue, and
 * is only called when the error is read.
 *
 * @example
 * const name = pipe(D.string, D.minLength(1), D.withMessage('Enter your name'))
 * D.object({ name })({}) // => left('name: Enter your name')
 * pipe(D.number, D.min(18), D.withMessage((issue) => `ab ${issue.limit}`))(3) // => left('ab 18')
 */
export const withMessage = (words: string | ((issue: Issue) => string)): Keeping<unknown> => {
  const isWords = typeof words === 'string' || typeof words === 'function'
  demand(isWords, 'withMessage: pass a string or a function', words)
  return operator((inner) =>
    recovered({
      kind: 'recover',
      inner,
      rescues: false,
      recover: (failed) =>
        isFatal(failed)
          ? failed
          : failure(
              faultsOf(failed.left).map((fault) => ({
                ...fault,
                reason: reworded(fault.reason, words),
              })),
            ),
    }),
  )
}
