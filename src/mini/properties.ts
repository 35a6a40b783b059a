import type { Key } from './fault.js'

// Plain `object[key]` is wrong for the keys that every object inherits, such as "constructor" and
// "__proto__". Here they are keys like any other, as they are for `JSON.parse`.

export type Struct = Record<Key, unknown>

export const hasOwn = (object: object, key: Key): boolean =>
  Object.prototype.hasOwnProperty.call(object, key)

export const read = (object: Struct, key: Key): unknown =>
  key in Object.prototype && !hasOwn(object, key) ? undefined : object[key]

export const write = (object: object, key: Key, value: unknown): void => {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, {
      value,
      writable: true,
      configurable: true,
      enumerable: true,
    })
  } else (object as Struct)[key] = value
}

const FAR_INDEX = 2e9

/**
 * An empty object, fit for these keys. V8 sets aside a slot for every lower index, which makes 12 kB of
 * `{ 1000: 1 }`. It stops doing so for an object that has once had a very high index.
 */
export const objectFor = (keys: readonly string[]): Struct => {
  const object: Struct = {}
  if (keys.some(Number)) {
    object[FAR_INDEX] = 0
    delete object[FAR_INDEX]
  }
  return object
}
