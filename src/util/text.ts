import type { Key } from '../error/issue.js'
import { kindOf } from './values.js'

/** Shortens text by cutting out its middle, since both ends of a path or a value matter. */
export const clip = (text: string, each: number): string =>
  text.length > 2 * each
    ? // These are the halves of characters that the cut has split.
      `${text.slice(0, each)}…${text.slice(-each)}`.replace(/\p{Cs}/gu, '')
    : text

/** Blanks out whatever could break a log line or drive a terminal. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u2028-\u202e]/gu, ' ')

export const withArticle = (noun: string): string => (/^[aeio]/i.test(noun) ? 'an ' : 'a ') + noun

/** A short, printable account of any value. It never looks inside one. */
export const show = (value: unknown): string =>
  typeof value === 'string'
    ? printable(JSON.stringify(clip(value, 20)))
    : value == null || typeof value === 'boolean' || typeof value === 'number'
      ? String(value)
      : withArticle(kindOf(value))

/** A path as code would spell it: `user.tags[2]`, `headers["content-type"]`. */
export const showPath = (path: readonly Key[]): string =>
  path.reduce<string>(
    (text, key) =>
      text + (/^[a-z_]\w*$/i.test(key as string) ? (text && '.') + key : `[${show(key)}]`),
    '',
  )
