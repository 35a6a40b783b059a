import type { Struct } from './values.js'

// Plain `object[key]` is the fast way to read and write, and wrong for the keys that
// Object.prototype has: its own, like "constructor", and any that an attack has added.

export const hasOwn = (object: object, key: string): boolean =>
  ({}).hasOwnProperty.call(object, key)

export const isInherited = (key: string): boolean => key in {}

/** Reads own data and a class's getters, and nothing that every object inherits. */
export const read = (object: Struct, key: string): unknown =>
  isInherited(key) && !hasOwn(object, key) ? undefined : object[key]

/** Adds own data, whatever the object inherits. */
export const define = <A>(object: A, key: string, value: unknown, enumerable?: boolean): A =>
  Object.defineProperty(object, key, { writable: true, configurable: true, enumerable, value })

/** Adds own data, as `JSON.parse` would: "__proto__" is a key like any other. */
export const write = (object: Struct, key: string, value: unknown): void => {
  try {
    if (key !== '__proto__') return void (object[key] = value)
  } catch {
    // Where Object.prototype is frozen, its keys can be defined but not assigned.
  }
  define(object, key, value, true)
}
