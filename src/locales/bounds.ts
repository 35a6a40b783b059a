import type { Issue } from '../core/error/issue.js'
import type { Grammar } from './grammar.js'
import type { Phrases } from './phrases.js'

// The words for `too_small` and `too_big`.

/** It has the language's decimal mark, and no other: `min(1900)` on a year must not ask for "1,900". */
export const showNumber = (limit: number, { decimalMark }: Phrases): string =>
  String(limit).replace('.', decimalMark)

/** `2025-01-31`, or `2025-01-31 09:30 UTC`. An issue doesn't know its reader's time zone. */
const showTime = (time: number): string => {
  const [day = '', clock = ''] = new Date(time).toISOString().split('T')
  const short = clock.replace(/(:00)?\.000Z$|Z$/, '')
  return short === '00:00' ? day : `${day} ${short} UTC`
}

export const askForBound = (issue: Issue, phrases: Phrases, { isOne }: Grammar): string => {
  const { code, expected, limit, exclusive } = issue
  if (limit === undefined) return phrases.invalid
  const side = code === 'too_small' ? 'min' : 'max'
  const check = exclusive ? (side === 'min' ? 'greaterThan' : 'lessThan') : side

  if (expected === 'string') return phrases.characters[side](limit, isOne(limit))
  if (expected === 'array') return phrases.items[side](limit, isOne(limit))
  if (expected === 'object') return phrases.keys[side](limit, isOne(limit))
  if (expected === 'Date') return phrases.date[check](showTime(limit))
  if (expected === 'bigint' && !Number.isSafeInteger(limit))
    return side === 'min' ? phrases.larger : phrases.smaller
  return phrases.number[check](showNumber(limit, phrases))
}
