import { rewordNode } from '../decoders/reword.js'
import type { Issue } from '../error/issue.js'
import type { Rewording } from '../failure/trail.js'
import { type Failure, through } from '../failure/tree.js'
import { assert } from '../util/assert.js'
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
  const link: Rewording = { kind: 'rewording', revise: (issue) => ({ message: say(words, issue) }) }
  const reword = (failure: Failure): Failure => through(link, failure)
  return operator((inner) => rewordNode({ kind: 'reword', inner, reword }))
}
