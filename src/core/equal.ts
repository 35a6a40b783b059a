import { hasOwn } from './properties.js'
import { classOf, isPlain, type Struct } from './values.js'

export type Equals = (x: unknown, y: unknown) => boolean

type Collection = ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** Pairs every item of a Set, or entry of a Map, with an equal one, in any order. */
export const equalCollections = (xs: Collection, ys: Collection, equals: Equals): boolean => {
  const keyOf = (item: unknown): unknown => ('get' in xs ? (item as unknown[])[0] : item)
  // Those with identical keys pair off at once, and the others by a search from where the last ended.
  const unpaired = new Map([...ys].map((y) => [keyOf(y), y]))
  const others = [...xs].filter((x) => {
    const key = keyOf(x)
    return !(unpaired.has(key) && equals(x, unpaired.get(key)) && unpaired.delete(key))
  })
  const candidates = [...unpaired.values()].reverse()
  for (const x of others) {
    let index = candidates.length - 1
    while (index >= 0 && !equals(x, candidates[index])) index--
    if (index < 0) return false
    candidates.splice(index, 1)
  }
  return candidates.length === 0
}

const equalLists = (xs: readonly unknown[], ys: readonly unknown[], equals: Equals): boolean => {
  if (xs.length !== ys.length) return false
  for (let index = 0; index < xs.length; index++) if (!equals(xs[index], ys[index])) return false
  return true
}

type KeysOf = (struct: Struct) => string[]

export const definedKeys: KeysOf = (struct) =>
  Object.keys(struct).filter((key) => struct[key] !== undefined)

export const equalStructs = (x: Struct, y: Struct, equals: Equals, keysOf: KeysOf): boolean => {
  const keys = keysOf(x)
  if (keys.length !== keysOf(y).length) return false
  for (const key of keys) if (!hasOwn(y, key) || !equals(x[key], y[key])) return false
  return true
}

/** What an instance shows of itself, if anything. */
const stateOf = (instance: Struct): unknown => {
  if (typeof instance.toJSON === 'function') return [instance.toJSON()]
  if (classOf(instance) === 'RegExp') return String(instance)
  if (instance instanceof Error) return { ...instance, message: instance.message }
  return Object.keys(instance).length > 0 || ArrayBuffer.isView(instance)
    ? { ...instance }
    : undefined
}

/** `whenOpaque` is the answer for two functions, or two instances of a class, that show nothing. */
const structural = (whenOpaque: boolean, keysOf: KeysOf): Equals => {
  const equals: Equals = (x, y) => {
    if (x === y || Object.is(x, y)) return true
    if (typeof x === 'function' && typeof y === 'function') return whenOpaque
    if (typeof x !== 'object' || typeof y !== 'object' || x === null || y === null) return false
    if (isPlain(x) || isPlain(y))
      return isPlain(x) && isPlain(y) && equalStructs(x, y, equals, keysOf)
    if (classOf(x) !== classOf(y)) return false
    switch (classOf(x)) {
      case 'Array':
        return equalLists(x as unknown[], y as unknown[], equals)
      case 'Date':
        return Object.is((x as Date).getTime(), (y as Date).getTime())
      case 'Set':
      case 'Map':
        return equalCollections(x as Collection, y as Collection, equals)
      default: {
        if (Object.getPrototypeOf(x) !== Object.getPrototypeOf(y)) return false
        const [a, b] = [stateOf(x as Struct), stateOf(y as Struct)]
        return a === undefined && b === undefined ? whenOpaque : equals(a, b)
      }
    }
  }
  return equals
}

/** Whether two values are known to be equal, by their structure. */
export const equal: Equals = /* @__PURE__ */ structural(false, (struct) => Object.keys(struct))

/** Whether nothing that can be seen of two values differs. A key that holds `undefined` is absent, as in JSON. */
export const alike: Equals = /* @__PURE__ */ structural(true, definedKeys)
