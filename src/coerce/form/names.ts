import { forLongText } from '../../formats/long-text.js'
import { MAX_DEPTH } from '../sent/limits.js'

/** `a`, `.b` or `[c]`. Only brackets may be empty, or hold a dot. */
const PART = /* @__PURE__ */ forLongText(/(?:^|(?!^)\.)[^.[\]]+|\[[^[\]]*\]/y)

/**
 * The keys in a name such as `rows[0].tags[]`, where `[]` gives an empty one. A name that is not
 * well formed is one key. It stops just past the limit of depth.
 */
export const splitName = (name: string): string[] => {
  const keys: string[] = []
  for (PART.lastIndex = 0; PART.lastIndex < name.length && keys.length <= MAX_DEPTH + 1;) {
    const start = PART.lastIndex
    if (!PART.test(name)) return [name]
    const isInBrackets = name[start] === '['
    const from = isInBrackets || start > 0 ? start + 1 : 0
    keys.push(name.slice(from, PART.lastIndex - (isInBrackets ? 1 : 0)))
  }
  return keys.length > 0 && keys[0] !== '' ? keys : [name]
}

/** The name of what is at `key` under another name, or under none. */
export const joinName = (name: string, key: string | number): string => {
  if (typeof key === 'number' || key.includes('.')) return `${name}[${key}]`
  return name === '' ? key : `${name}.${key}`
}
