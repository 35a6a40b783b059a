import { type Reason, stating } from '../../core/failure/reason.js'
import type { Node } from '../../core/node/description.js'
import { tryCall } from '../../core/util/call.js'
import { receiversOf } from '../definition/receivers.js'
import type { Source, SplitList } from '../source.js'

// One text that lists several items.

/** An empty item is `undefined`. */
export const splitAtCommas = (text: string): (string | undefined)[] =>
  text.split(',').map((item) => item.trim() || undefined)

/**
 * The arrays that `commaSeparated` has written in place of a text. JSON can carry one. A form could only
 * spell it `ids[0]=…`, which is not what a parameter that is described as comma-separated may be sent as.
 */
export const unjoinedLists = /* @__PURE__ */ new WeakSet<readonly unknown[]>()

const JSON_LIST: Reason = /* @__PURE__ */ stating(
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
const isJsonList = (text: string, items: readonly Node[] = []): boolean => {
  const list: unknown = text.trimStart().startsWith('[') && tryCall(JSON.parse, text)
  if (!Array.isArray(list)) return false
  if (text.includes(',')) return true
  return (
    list.every((one) => typeof one === 'string') && !items.some((one) => understands(one, text))
  )
}

/** Refuses a JSON array. Within an item, a text has no commas left, so splitting can't cut one to pieces. */
export const unlessJson =
  (split: SplitList): SplitList =>
  (text, items, around) =>
    !around.isInList && isJsonList(text, items) ? JSON_LIST : split(text, items, around)

/**
 * Makes a source's writers, for each text that may end a list. The items `["a"` and `"b"]` would look like
 * a JSON array, so they are written with a comma at the end. To `array(optional(d))`, that comma would be
 * one more item. There a no-break space ends the list: JSON doesn't allow it, and `trim` drops it.
 */
export const forEachEnding = (
  writers: (ending: string) => Source['writers'],
): Source['writers'] => [...writers(''), ...writers(','), ...writers('\u00a0')]

export const withEnding = (text: string, ending: string): string =>
  ending !== '' && isJsonList(text) ? text + ending : text
