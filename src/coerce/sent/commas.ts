import { type Reason, stating } from '../../core/failure/reason.js'
import type { Node } from '../../core/node/description.js'
import { tryCall } from '../../core/util/call.js'
import { receiversOf } from '../definition/receivers.js'

// One text that lists several items.

/** An empty item is `undefined`. */
export const splitAtCommas = (text: string): (string | undefined)[] =>
  text.split(',').map((item) => item.trim() || undefined)

export const JSON_LIST: Reason = /* @__PURE__ */ stating(
  'format',
  'expected items between commas, not a JSON array: drop its brackets and quotes, or read it with fromJson',
  { expected: 'comma-separated' },
)

/** Whether a decoder has its own use for an item such as `["a"]`: it parses its text, or lists that one. */
const understands = (item: Node, text: string): boolean =>
  receiversOf(item).some(({ description: own, metadata }) => {
    if (metadata?.overrides?.encode) return true
    if (own.kind === 'literal') return own.values.includes(text.trim())
    if (own.kind === 'check') return own.facts?.native === 'text or bytes'
    if (own.kind === 'map') return !own.isPure && !!own.from
    return own.kind === 'function' || (own.kind === 'parse' && !own.isPure)
  })

/**
 * Whether a text is a JSON array that these items would misread. Its commas would cut `["a","b"]` into
 * `["a"` and `"b"]`. A text with no comma may well be one item, as `[1]` is. It only counts if it is a
 * list of strings, `["a"]` or `[]`, and the items would keep it as it is.
 */
export const isJsonList = (text: string, items: readonly Node[] = []): boolean => {
  const list: unknown = text.trimStart().startsWith('[') && tryCall(JSON.parse, text)
  if (!Array.isArray(list)) return false
  if (text.includes(',')) return true
  return (
    list.every((one) => typeof one === 'string') && !items.some((one) => understands(one, text))
  )
}

/**
 * What an encoder may put after items that would look like a JSON array, the plainest first. A comma is
 * one more item where items may be absent. A no-break space never is, and JSON doesn't allow it.
 */
export const LIST_ENDINGS: readonly string[] = ['', ',', '\u00a0']

export const withEnding = (text: string, ending: string): string =>
  ending !== '' && isJsonList(text) ? text + ending : text
