import { type Authored, markAuthor } from '../error/author.js'
import type { Issue } from '../error/issue.js'
import { assert } from '../util/assert.js'
import { dropsPromise } from '../util/promise.js'
import type { Rewording } from './trail.js'

/** A message in place of an issue's own: fixed words, or a function of the issue. */
export type Words = string | ((issue: Issue) => string)

/** What an issue says in place of the words that an `async` function was to give. */
export const WORDS_COME_LATER =
  'the message function gave a Promise, but must give its words at once'

const say = (words: (issue: Issue) => string, issue: Issue): string => {
  try {
    const said = words(issue)
    return dropsPromise(said) ? WORDS_COME_LATER : String(said)
  } catch {
    // This runs as the error is built, which must not fail.
    return issue.message
  }
}

export const rewording = (words: Words, caller: string): Rewording => {
  const isWords = typeof words === 'string' || typeof words === 'function'
  assert(isWords, `${caller}: pass a string or a function`, words)
  const author = (words as Authored)['~author'] ?? 'user'
  const revise = (issue: Issue): Partial<Issue> => {
    const message = typeof words === 'string' ? words : say(words, issue)
    // A function may hand back the message of an issue that it has no words for.
    if (typeof words === 'string' || message !== issue.message) markAuthor(issue, author)
    return { message }
  }
  return { kind: 'rewording', revise }
}
