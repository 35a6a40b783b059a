import { kindOf } from './values.js'

const SURROGATE = /[\ud800-\udfff]/
const HALF_CHARACTERS = /\p{Cs}/gu

/** Shortens text by cutting out its middle, since both ends of a path or a value matter. */
export const clip = (text: string, each: number): string => {
  if (text.length <= 2 * each) return text
  const ends = `${text.slice(0, each)}…${text.slice(-each)}`
  return SURROGATE.test(ends) ? ends.replace(HALF_CHARACTERS, '') : ends
}

// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e]/

/** Blanks out whatever could break a log line or drive a terminal. */
export const printable = (text: string): string =>
  UNPRINTABLE.test(text) ? text.split(UNPRINTABLE).join(' ') : text

/** ASCII with no quote or backslash needs no escaping, even once it is clipped. */
const SIMPLE = /^[ !#-[\]-~…]*$/

export const withArticle = (noun: string): string => (/^[aeio]/i.test(noun) ? 'an ' : 'a ') + noun

/** A short, printable account of any value. It never looks inside one. */
export const show = (value: unknown): string => {
  if (typeof value === 'string') {
    const text = clip(value, 20)
    return SIMPLE.test(text) ? `"${text}"` : printable(JSON.stringify(text))
  }
  const isShort = value == null || typeof value === 'boolean' || typeof value === 'number'
  return isShort ? String(value) : withArticle(kindOf(value))
}

const IDENTIFIER = /^[A-Za-z_]\w*$/

/** A path as code would spell it: `user.tags[2]`, `headers["content-type"]`. */
export const showPath = (path: readonly (string | number)[]): string => {
  let text = ''
  for (const key of path) {
    if (typeof key !== 'string' || !IDENTIFIER.test(key)) text += `[${show(key)}]`
    else text += text ? `.${key}` : key
  }
  return text
}

/** The source of a regular expression that matches the text as it is. */
export const escapeForPattern = (text: string): string =>
  text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
