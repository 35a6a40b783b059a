import type { Struct } from './values.js'

// Plain `object[key]` is the fast way to read and write, and wrong for the keys that
// Object.prototype has: its own, like "constructor", and any that an attack has added.

export const hasOwn = (object: object, key: string): boolean =>
  Object.prototype.hasOwnProperty.call(object, key)

export const isInherited = (key: string): boolean => key in Object.prototype

/** Reads own data and a class's getters, and nothing that every object inherits. */
export const read = (object: Struct, key: string): unknown =>
  isInherited(key) && !hasOwn(object, key) ? undefined : object[key]

/** Adds own data, whatever the object inherits. */
export const define = <A>(object: A, key: string, value: unknown, enumerable?: boolean): A =>
  Object.defineProperty(object, key, { writable: true, configurable: true, enumerable, value })

/** Such a key may be an array index, which engines keep apart from other keys. */
export const isNumeric = (key: string): boolean => key.charCodeAt(0) <= 57 && Number(key) >= 0

/** Up to this index, the slots that V8 sets aside for the lower ones are few. */
const LOW_INDEX = 16

/** Once an object has had an index this high, V8 keeps its indexes in a hash table for good. */
const FAR_INDEX = 2 ** 31

/** V8 sets aside a slot for every lower index: 12 kB for `{ 1000: x }`, which JSON says in 10 bytes. */
const avoidGapBefore = (object: Struct, index: number): void => {
  if (index <= LOW_INDEX || index - 1 in object || FAR_INDEX in object) return
  object[FAR_INDEX] = undefined
  delete object[FAR_INDEX]
}

/** Adds own data as `JSON.parse` would: "__proto__" is a key like any other, and "1000" is as cheap. */
export const write = (object: Struct, key: string, value: unknown): void => {
  if (isNumeric(key)) avoidGapBefore(object, Number(key))
  try {
    if (key === '__proto__') define(object, key, value, true)
    else object[key] = value
  } catch {
    // Where Object.prototype is frozen, its keys can be defined but not assigned.
    define(object, key, value, true)
  }
}

/** `Object.fromEntries`, by `write`. */
export const fromEntries = (entries: Iterable<readonly [string, unknown]>): Struct => {
  const object: Struct = {}
  for (const [key, value] of entries) write(object, key, value)
  return object
}

/** `{ ...object, [key]: value }`. A spread is quicker than `write`, but leaves gaps before indexes. */
export const withEntry = (object: object, key: string, value: unknown): Struct => {
  // An object lists its indexes first.
  const keys = Object.keys(object)
  if (!isNumeric(keys[0] ?? '') && !isNumeric(key)) return { ...object, [key]: value }
  const copy = fromEntries([...Object.entries(object), [key, value]])
  copySymbols(object, copy)
  return copy
}

/** Copies the properties that a spread would, and that `Object.keys` doesn't list. */
export const copySymbols = (from: object, to: object): void => {
  for (const key of Object.getOwnPropertySymbols(from)) {
    const isData = Object.prototype.propertyIsEnumerable.call(from, key)
    if (isData) Reflect.set(to, key, Reflect.get(from, key))
  }
}

export const withoutUndefined = (struct: Struct): Struct =>
  fromEntries(Object.entries(struct).filter(([, value]) => value !== undefined))
