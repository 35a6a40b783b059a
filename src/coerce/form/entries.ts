import { expecting, stating } from '../../core/failure/reason.js'
import { withArticle } from '../../core/util/text.js'
import { classOf, isPlain, type Struct } from '../../core/util/values.js'
import { MAX_FIELDS, TOO_MANY_FIELDS } from '../sent/limits.js'
import { refusal } from '../steps/before.js'

const NOT_FORM = /* @__PURE__ */ expecting(
  'type',
  'FormData, URLSearchParams, a query string or a record of fields',
  { expected: 'form' },
)

const notForm = (what: string): Error =>
  refusal(stating('type', `expected ${NOT_FORM.wanted}, got ${what}`, NOT_FORM.details))

const WAYS_OUT: Readonly<Record<string, string>> = {
  Promise: ': await it',
  Request: ': pass its formData()',
  URL: ': pass its searchParams',
}

/** Its first name would have the path in it, and that field would seem to be absent. */
const WHOLE_URL = /^(?:https?:\/)?\/[^=&?]*\?/i

const parseQuery = (query: string): URLSearchParams => {
  if (WHOLE_URL.test(query)) throw notForm('a URL: pass the part from its "?" on')
  // Counted first, since URLSearchParams would parse them all.
  if (query.split('&', MAX_FIELDS + 1).length > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
  return new URLSearchParams(query)
}

/** The names and values of a form. In a framework's record, a value may be an array or an object. */
export const entriesOf = (input: unknown): Iterable<readonly [string, unknown]> => {
  // h3 has no body for a form that sent nothing, such as one of unticked checkboxes.
  if (input === undefined) return []
  if (typeof input === 'string') return parseQuery(input)
  if (typeof input !== 'object' || input === null) throw refusal(NOT_FORM, [], input)
  const type = classOf(input)
  if (type === 'FormData' || type === 'URLSearchParams') return input as Iterable<[string, unknown]>
  if (!isPlain(input) && type !== 'Object') {
    throw notForm(withArticle(type.slice(0, 30)) + (WAYS_OUT[type] ?? ''))
  }
  const names = Object.keys(input)
  if (names.length > MAX_FIELDS) throw refusal(TOO_MANY_FIELDS)
  return names.map((name) => [name, (input as Struct)[name]])
}
