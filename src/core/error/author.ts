import { define } from '../util/properties.js'
import type { Issue } from './issue.js'

// A locale replaces the library's words, and leaves the user's. The code tells which an issue has until
// it is reworded, as by `withMessage`, and from then on a mark does. The mark is not enumerable, so
// that an issue still equals one that a test writes out.

export type Author = 'user' | 'library'

/** An issue, or a function that words issues. */
export type Authored = { readonly '~author'?: Author }

/** All that the library says of a `custom` issue whose own words are lacking, or are a secret. */
export const INVALID_VALUE = 'invalid value'

export const markAuthor = <A extends object>(words: A, author: Author): A =>
  define(words, '~author', author)

export const authorOf = (issue: Issue & Authored): Author =>
  issue['~author'] ??
  (issue.code === 'custom' && issue.message !== INVALID_VALUE ? 'user' : 'library')
