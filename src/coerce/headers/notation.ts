import type { Description } from '../../core/node/description.js'
import { dateFromIso } from '../../formats/dates/dates.js'
import type { Coercion } from '../steps/before.js'
import { formatReading } from '../steps/scalars.js'

// How HTTP writes a list and a date (RFC 9110, sections 5.6.1 and 5.6.7).

/**
 * A comma within double quotes belongs to its item, so `"a,b", "c"` is two entity tags. The items keep
 * their quotes, and an empty one is `undefined`.
 */
export const splitOutsideQuotes = (text: string): (string | undefined)[] => {
  const items: string[] = []
  let [start, isQuoted] = [0, false]
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted
    else if (isQuoted && text[at] === '\\') at++
    else if (!isQuoted && text[at] === ',') {
      items.push(text.slice(start, at))
      start = at + 1
    }
  }
  return [...items, text.slice(start)].map((item) => item.trim() || undefined)
}

/** Only a text that `toUTCString` would write is taken, since `new Date` guesses at any other. */
const readHttpDate: Coercion = (input) => {
  if (typeof input !== 'string' || !/^\w{3}, .{20} GMT$/.test(input)) return input
  const date = new Date(input)
  return date.toUTCString() === input ? date.toISOString() : input
}

/** Lets a decoder of dates read `Sun, 06 Nov 1994 08:49:37 GMT`. */
export const httpDateCoercion = (description: Description): Coercion | undefined =>
  formatReading(description) === dateFromIso ? readHttpDate : undefined
