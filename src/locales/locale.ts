import { authorOf, markAuthor } from '../core/error/author.js'
import type { Issue } from '../core/error/issue.js'
import { once } from '../core/util/values.js'
import { askForBound, showNumber } from './bounds.js'
import { type Grammar, grammarOf } from './grammar.js'
import { askForOptions, quoted } from './options.js'
import type { Phrases } from './phrases.js'

const askForFormat = (issue: Issue, phrases: Phrases, grammar: Grammar): string => {
  const { expected, params: { prefix, suffix, hint } = {} } = issue
  if (typeof prefix === 'string') return phrases.startsWith(quoted(prefix, phrases))
  if (typeof suffix === 'string') return phrases.endsWith(quoted(suffix, phrases))
  const advice = Object.entries(phrases.advice).find(([name]) => name === (hint ?? expected))
  return advice?.[1] ?? askForOptions(issue, phrases, grammar)
}

/** It reads only the code and the details, which never hold the input. */
const word = (issue: Issue, phrases: Phrases, grammar: Grammar): string => {
  switch (issue.code) {
    case 'type':
    case 'literal':
      return askForOptions(issue, phrases, grammar)
    case 'format':
      return askForFormat(issue, phrases, grammar)
    case 'too_small':
    case 'too_big':
      return askForBound(issue, phrases, grammar)
    case 'multiple_of':
      return issue.limit === undefined
        ? phrases.invalid
        : phrases.multipleOf(showNumber(issue.limit, phrases))
    case 'missing':
      return issue.expected === 'column' ? phrases.addColumn : phrases.required
    case 'unknown_key':
      return phrases.unknownKey
    case 'conflict':
      return issue.expected === 'unique' ? phrases.repeat : phrases.conflict
    case 'thrown':
      return phrases.unchecked
    case 'limit':
      return phrases.tooLarge
    case 'custom':
      return phrases.invalid
  }
}

/** Where a user's test refuses an absent key, the library has put a word of English before theirs. */
const usersWords = ({ code, message }: Issue): string =>
  code === 'missing' ? message.replace(/^missing, /, '') : message

/** What a locale says counts as the library's words, so that another locale can replace it. */
export const toLocale = (phrases: Phrases): ((issue: Issue) => string) => {
  const grammar = once(() => grammarOf(phrases))
  const locale = (issue: Issue): string =>
    authorOf(issue) === 'user' ? usersWords(issue) : word(issue, phrases, grammar())
  return markAuthor(locale, 'library')
}
