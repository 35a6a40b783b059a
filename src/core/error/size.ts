import { clip, printable } from '../util/text.js'
import type { Issue } from './issue.js'

// Each issue repeats the keys on its path. So one key of 100 kB over 100 bad items would make an
// error of 10 MB, in a log or a response.

/** The issues that come after this many bytes of JSON are shortened. */
const ROOM = 40_000

/** In JSON, a character takes up to six bytes. */
const mostBytesOf = (issues: readonly Issue[]): number => {
  let length = 0
  for (const { path, message } of issues) {
    length += message.length
    for (const key of path) length += typeof key === 'string' ? key.length + 1 : 2
  }
  return 6 * length
}

const bytesOf = (data: object): number => JSON.stringify(data).replace(/[^ -~]/g, '...').length

/**
 * `values` and `params` have room of their own, so that a long list shortens no path. Once that is used
 * up they are left out whole, since part of a list would pass for all of it.
 */
const boundData = (issues: readonly { values?: readonly unknown[]; params?: object }[]): void => {
  let room = ROOM / 4
  for (const issue of issues) {
    const { values, params } = issue
    if (room < 0) {
      delete issue.values
      delete issue.params
    } else if (values) {
      // `join` is slow on a frozen array.
      for (const value of values) room -= `${value}`.length + 1
    } else if (params) room -= bytesOf(params)
  }
}

const shortText = (text: string, each: number): string => printable(clip(text, each))

/** In place, since a copy would lose the cause, which is not enumerable. */
const shorten = (issue: Issue): Issue => {
  const { path, message } = issue
  const keys = path.length > 7 ? [...path.slice(0, 3), '…', ...path.slice(-3)] : path
  return Object.assign(issue, {
    path: keys.map((key) => (typeof key === 'string' ? shortText(key, 12) : key)),
    message: shortText(message, 50),
  })
}

/** Keeps the JSON of 100 issues to about 100 kB. Those of an ordinary error stay as they are. */
export const boundSize = (issues: readonly Issue[]): void => {
  boundData(issues)
  if (mostBytesOf(issues) <= ROOM) return
  let room = ROOM
  for (const issue of issues) {
    const { values, params, ...rest } = issue
    if (room < 0 || (room -= bytesOf(rest)) < 0) shorten(issue)
  }
}
