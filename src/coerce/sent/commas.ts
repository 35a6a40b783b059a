import type { Node } from '../../core/description.js'
import { tryCall } from '../../derive/call.js'
import { type Reason, stating } from '../../failure/reason.js'
import { readersOf } from '../definition/readers.js'

// One text that lists several items.

/** An empty item is `undefined`. */
export const splitAtCommas = (text: string): (string | undefined)[] =>
  text.split(',').map((item) => item.trim() || undefined)

export const JSON_LIST: Reason = /* @__PURE__ */ stating(
  'format',
  'expected items between commas, not a JSON array: drop its brackets and quotes, or read it with fromJson',
  { expected: 'comma-separated' },
)

/** Split at its commas, `["a","b"]` would give `["a"` and `"b"]`. But `[1]` may well be one item. */
export const isJsonList = (text: string): boolean => {
  const list: unknown = text.trimStart().startsWith('[') && tryCall(JSON.parse, text)
  return Array.isArray(list) && (list.length !== 1 || /[",]/.test(text))
}

export const takesJson = (node: Node): boolean =>
  readersOf(node).some(
    ({ description }) =>
      description.kind === 'check' && description.facts?.native === 'text or bytes',
  )
