import { forLongText } from '../../formats/long-text.js'
import { TOO_DEEP } from '../sent/limits.js'
import { refusal } from '../steps/before.js'

// A name is a key, and then more of them as `.b` or `[c]`. Only brackets may be empty, or hold a dot.

/** It has 33 keys or more, one above the limit. A `[]` at its end is not a key. */
const DEEP = /* @__PURE__ */ forLongText(
  /^(?:[^.[\]]+|\[[^[\]]+\])(?:\.[^.[\]]+|\[[^[\]]+\]|\[\](?!$)){32}/,
)

const WELL_FORMED = /* @__PURE__ */ forLongText(
  /^(?:[^.[\]]+|\[[^[\]]+\])(?:\.[^.[\]]+|\[[^[\]]*\]){0,32}$/,
)

const KEY = /* @__PURE__ */ forLongText(/\.?([^.[\]]+)|\[([^[\]]*)\]/y)

/**
 * The keys in a name such as `rows[0].tags[]`, where `[]` gives an empty one. A name that is not well
 * formed is one key. They come one by one, so that those which nothing reads need not be cut out.
 */
export function* keysIn(name: string): Iterable<string> {
  if (DEEP.test(name)) throw refusal(TOO_DEEP)
  if (!WELL_FORMED.test(name)) return yield name
  for (let start = 0; start < name.length;) {
    KEY.lastIndex = start
    const [part = name, plain, inBrackets = ''] = KEY.exec(name) ?? []
    start += part.length
    yield plain ?? inBrackets
  }
}

/** The name of what is at `key` under another name, or under none. */
export const joinName = (name: string, key: string | number): string => {
  if (typeof key === 'number' || key.includes('.')) return `${name}[${key}]`
  return name === '' ? key : `${name}.${key}`
}
