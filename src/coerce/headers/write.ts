import { fromEntries } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { forEachEnding } from '../sent/commas.js'
import { writeTexts } from '../sent/texts.js'
import type { Source } from '../source.js'
import { toText } from '../steps/scalars.js'
import { SET_COOKIE } from './read.js'

/** The standard headers whose value has to be an HTTP date. Any other gets an ISO one. */
const HAS_HTTP_DATE =
  /^(?:date|expires|last-modified|if-(?:un)?modified-since|if-range|retry-after|sunset)$/i

const ISO_WHOLE_SECONDS = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.000Z$/

const NAME = /^[\w!#$%&'*+.^`|~-]+$/
const NOT_IN_VALUE = /[^\t -~\x80-\xff]/

/** `fetch` would refuse these, and a line break would let a value add a header of its own. */
const checked = (name: string, text: string): string => {
  if (!NAME.test(name)) throw new TypeError('toEncoder: this is not a name that a header can have')
  if (!NOT_IN_VALUE.test(text)) return text
  throw new TypeError('toEncoder: a header can hold only Latin-1 text, with no control character')
}

const writeRecord = (input: unknown, ending: string, hasHttpDates: boolean): Struct =>
  fromEntries(
    Object.entries(writeTexts(input, ending)).map(([name, text]) => {
      const isDate = hasHttpDates && HAS_HTTP_DATE.test(name) && ISO_WHOLE_SECONDS.test(text)
      return [name, checked(name, isDate ? new Date(text).toUTCString() : text)]
    }),
  )

/** Only a Headers can have several cookies. */
const writeWithCookies = (input: unknown): Headers | Struct => {
  const [name, cookies] =
    Object.entries(input ?? {}).find(([key]) => key.toLowerCase() === SET_COOKIE) ?? []
  const record = writeRecord(input, '', true)
  if (name === undefined || !Array.isArray(cookies)) return record
  const others = Object.entries(record).filter(([key]) => key !== name)
  const lines = [...others, ...cookies.map((cookie) => [name, cookie])]
  return new Headers(lines.map(([key, value]): [string, string] => [key, toText(value)]))
}

export const headerWriters = (): Source['writers'] => [
  ...forEachEnding((ending) => [
    (input) => writeRecord(input, ending, true),
    // A `string` under `Expires` may only look like a date.
    (input) => writeRecord(input, ending, false),
  ]),
  writeWithCookies,
]
