import type { Node } from '../../core/node/description.js'
import { descendants } from '../../core/questions/walk.js'
import { memoised } from '../../core/util/cache.js'
import { isBytes, toUint8Array } from '../../formats/json/text-encoding.js'
import type { Replay } from './replay.js'

// Behind `map((order) => ({ ...order }))`, a `{ _tag: 'None' }` may be an Option, or a record that a
// sender has made to look like one. But a sender can only do that by sending the tag. So the input is
// searched for it, in all the places that the definition reads as data. If it isn't there, whatever has
// the form of an Option was made by the program.

const ESCAPE = /\\u00([0-7][\da-f])|%([0-7][\da-f])/gi

/** A function may parse a text as JSON or as a query, where `\u005f` and `%5F` are `_`. */
const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, inJson, inQuery) => String.fromCharCode(parseInt(inJson ?? inQuery, 16)))

const KEY = /\b_tag\b/i
const TAG = /\b(some|none)\b/i

/** `_tag` alone counts too, since a function may make a key of it, as `Object.fromEntries` does. */
const textImitates = (sent: string): boolean => {
  const text = unescaped(sent)
  return KEY.test(text) && (TAG.test(text) || text.trim().length === '_tag'.length)
}

/** `{ _tag: 'Card' }` is no imitation. A value that is no text, such as `['None']`, may yet become one. */
const entryImitates = (key: unknown, value: unknown): boolean =>
  typeof key === 'string' &&
  KEY.test(unescaped(key)) &&
  (typeof value === 'string' ? TAG.test(unescaped(`${key} ${value}`)) : value !== undefined)

const textOf = (bytes: Uint8Array): string => {
  let text = ''
  // A call takes only so many arguments.
  for (let from = 0; from < bytes.length; from += 4096) {
    text += String.fromCharCode(...bytes.subarray(from, from + 4096))
  }
  // UTF-16 has a zero byte beside each letter.
  return text.replace(/\0/g, '')
}

/** An array, a Map, a Set, a FormData, a URLSearchParams or a Headers. */
interface Collection {
  forEach(visit: (value: unknown, key: unknown) => void): void
}

const isCollection = (value: object): value is Collection =>
  'forEach' in value && typeof value.forEach === 'function'

/** Searches all of a value that the definition doesn't look into, such as the input of a bare function. */
const valueImitates = (value: unknown, seen: Set<object>): boolean => {
  if (typeof value === 'string') return textImitates(value)
  if (typeof value !== 'object' || value === null || seen.has(value)) return false
  seen.add(value)
  if (isBytes(value)) return textImitates(textOf(toUint8Array(value)))
  let isFound = false
  const visit = (part: unknown, key: unknown): void => {
    isFound ||= entryImitates(key, part) || valueImitates(part, seen)
  }
  if (isCollection(value)) value.forEach(visit)
  else for (const [key, part] of Object.entries(value)) visit(part, key)
  return isFound
}

const makesOptions = /* @__PURE__ */ memoised((root: Node) =>
  descendants(root).some(({ description }) => description.kind === 'option'),
)

/** Whether a sender has put the tag of an Option anywhere but where `option` asks for one. */
export const hasImitation = (replay: Replay): boolean => {
  const { node, input } = replay
  if (input === undefined) return false
  const { description } = node
  // What `optional(int)` hands to `compose` has a tag, and the sender didn't send it.
  if (description.kind === 'compose' && makesOptions(description.inner))
    return hasImitation(replay.to(description.inner, input))
  // The decoder that `flatMap` chooses may hand on the value that it was chosen by.
  const isChoice = description.kind === 'flatMap' && !description.isBind
  if (isChoice && hasImitation(replay.to(description.inner, input))) return true

  const { inside } = replay
  switch (inside.is) {
    case 'passed':
      return inside.from.some(hasImitation)
    case 'transformed':
      return hasImitation(inside.from)
    case 'container':
      for (const name of inside.container.names()) {
        const part = inside.container.partAt(name)
        if (part && (entryImitates(name, part.input) || hasImitation(part))) return true
      }
      return false
    case 'opaque':
      // An object is opaque where it is the None of `option`, or has refused its input.
      return description.kind !== 'object' && valueImitates(input, new Set())
  }
}
