import { clip, printable } from '../util/text.js'
import type { Issue } from './issue.js'

// Each issue repeats the keys on its path. So one key of 100 kB over 100 bad items would make an
// error of 10 MB, in a log or a response.

/** The issues that come after this many bytes of JSON are shortened. */
const ROOM = 40_000

/** In JSON, a character takes up to six bytes. Every rejection runs this, and iterators would slow it. */
const mostBytesOf = (issues: readonly Issue[]): number => {
  let length = 0
  for (let at = 0; at < issues.length; at++) {
    const { path, message } = issues[at]!
    length += message.length
    for (let depth = 0; depth < path.length; depth++) {
      const key = path[depth]
      length += typeof key === 'string' ? key.length + 1 : 2
    }
  }
  return 6 * length
}

const bytesOf = (data: object): number => JSON.stringify(data).replace(/[^ -~]/g, '...').length

interface Data {
  values?: readonly unknown[]
  params?: object
}

const sizeOf = ({ values, params }: Data): number => {
  let size = params ? bytesOf(params) : 0
  // `join` is slow on a frozen array.
  for (const value of values ?? []) size += `${value}`.length + 1
  return size
}

/**
 * `values` and `params` have room of their own, so that a long list shortens no path. Once the issues
 * before have used that up, they are left out whole, since part of a list would pass for all of it.
 */
const boundData = (issues: readonly Data[]): void => {
  let room = ROOM / 4
  for (let at = 1; at < issues.length; at++) {
    if (room >= 0) room -= sizeOf(issues[at - 1]!)
    if (room >= 0) continue
    delete issues[at]!.values
    delete issues[at]!.params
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
