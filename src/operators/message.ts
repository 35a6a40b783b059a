import { assert } from '../util/assert.js'
import type { Fault, Reason } from '../failure/reason.js'
import type { Issue } from '../error/issue.js'
import { rewordNode } from '../decoders/recovery.js'
import { type Keeping, operator } from './operator.js'

const say = (words: string | ((issue: Issue) => string), issue: Issue): string => {
  try {
    return typeof words === 'string' ? words : String(words(issue))
  } catch {
    // This runs as the error is built, which must not fail.
    return issue.message
  }
}

/**
 * Replaces the words of each issue, and keeps its code and path. A function is given the issue.
 *
 * @example
 * const name = pipe(D.string, D.minLength(1), D.withMessage('Enter your name'))
 * D.object({ name })({}) // => left('name: Enter your name')
 * pipe(D.number, D.min(18), D.withMessage((issue) => `ab ${issue.limit}`))(3) // => left('ab 18')
 */
export const withMessage = (words: string | ((issue: Issue) => string)): Keeping<unknown> => {
  const isWords = typeof words === 'string' || typeof words === 'function'
  assert(isWords, 'withMessage: pass a string or a function', words)
  const after =
    (before: Reason['revise']) =>
    (draft: Issue): Issue => {
      const issue = before?.(draft) ?? draft
      // In place, since a copy would lose the cause, which is not enumerable.
      return Object.assign(issue, { message: say(words, issue) })
    }
  const reword = ({ reason }: Fault): Reason => ({
    ...reason,
    revise: after(reason.revise),
    reword: after(reason.reword),
  })
  return operator((inner) => rewordNode({ kind: 'reword', inner, reword }))
}
