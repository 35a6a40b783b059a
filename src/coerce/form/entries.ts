import { expecting, stating } from '../../core/failure/reason.js'
import { withArticle } from '../../core/util/text.js'
import { classOf, isPlain, type Struct } from '../../core/util/values.js'
import { MAX_FIELDS, TOO_MANY_FIELDS } from '../sent/limits.js'
import { refusal } from '../steps/before.js'
import { parseQuery } from './query.js'

export type Entry = readonly [name: string, value: unknown]

const NOT_FORM = /* @__PURE__ */ expecting(
  'type',
  'FormData, URLSearchParams, a query string or a record of fields',
  { expected: 'form' },
)

const notForm = (what: string): Error =>
  refusal(stating('type', `expected ${NOT_FORM.wanted}, got ${what}`, NOT_FORM.details))

const WAYS_OUT: Readonly<Record<string, string>> = {
  Promise: ': await it',
  'React Native FormData': ', which is only for sending: pass a record',
  Request: ': pass its formData()',
  URL: ': pass its searchParams',
}

/** In `/search?q=a`, the first name would be `/search?q`, and `q` would seem to be absent. */
const WHOLE_URL = /^(?:https?:\/)?\/[^=&?]*\?/i

const entriesOfQuery = (query: string): Entry[] => {
  if (WHOLE_URL.test(query)) throw notForm('a URL: pass the part from its "?" on')
  // Counted first, so that a long query isn't parsed only to be refused.
  if (query.split('&', MAX_FIELDS + 1).length > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
  return parseQuery(query)
}

/** React Native's classes of these names don't tell their class, and are known only by their methods. */
const classOfForm = (input: object): string => {
  const type = classOf(input)
  if (type !== 'Object' || isPlain(input)) return type
  const has = (method: string): boolean => typeof (input as Struct)[method] === 'function'
  if (has('append') && has('sort') && Symbol.iterator in input) return 'URLSearchParams'
  if (has('append') && has('getParts')) return 'React Native FormData'
  return has('toJSON') && 'searchParams' in input ? 'URL' : type
}

/** The names and values of a form. In a framework's record, a value may be an array or an object. */
export const entriesOf = (input: unknown): { fields: Iterable<Entry>; isQuery: boolean } => {
  // h3 has no body for a form that sent nothing, such as one of unticked checkboxes.
  if (input === undefined) return { fields: [], isQuery: false }
  if (typeof input === 'string') return { fields: entriesOfQuery(input), isQuery: true }
  if (typeof input !== 'object' || input === null) throw refusal(NOT_FORM, [], input)
  const type = classOfForm(input)
  if (type === 'FormData') return { fields: input as Iterable<Entry>, isQuery: false }
  if (type === 'URLSearchParams') {
    // React Native has `undefined` for the value of `?debug`.
    const fields = Array.from(input as Iterable<Entry>, ([name, value]): Entry => [
      name,
      value ?? '',
    ])
    return { fields, isQuery: true }
  }
  if (!isPlain(input) && type !== 'Object') {
    throw notForm(withArticle(type.slice(0, 30)) + (WAYS_OUT[type] ?? ''))
  }
  if (Object.keys(input).length > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
  return { fields: Object.entries(input), isQuery: false }
}
