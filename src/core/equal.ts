import { classOf, isPlain, type Struct } from './values.js'

const equalLists = (xs: readonly unknown[], ys: readonly unknown[]): boolean => {
  if (xs.length !== ys.length) return false
  for (let index = 0; index < xs.length; index++) if (!equal(xs[index], ys[index])) return false
  return true
}

/** Pairs every item with an equal one, in any order. */
export const equalBags = <A>(
  xs: Iterable<A>,
  ys: Iterable<A>,
  equals: (x: A, y: A) => boolean,
): boolean => {
  // Reversed, so that bags in the same order pair off from the end in linear time.
  const unpaired = [...ys].reverse()
  for (const x of xs) {
    let index = unpaired.length - 1
    while (index >= 0 && !equals(x, unpaired[index]!)) index--
    if (index < 0) return false
    unpaired.splice(index, 1)
  }
  return unpaired.length === 0
}

export const equalStructs = (
  x: Struct,
  y: Struct,
  equals: (x: unknown, y: unknown, key: string) => boolean,
): boolean => {
  const keys = Object.keys(x)
  return (
    keys.length === Object.keys(y).length &&
    keys.every((key) => Object.hasOwn(y, key) && equals(x[key], y[key], key))
  )
}

/** An instance is as good as what it shows of itself. One that shows nothing equals only itself. */
const equalInstances = (x: Struct, y: Struct): boolean => {
  if (Object.getPrototypeOf(x) !== Object.getPrototypeOf(y)) return false
  if (typeof x.toJSON === 'function') return equal(x.toJSON(), (y.toJSON as () => unknown)())
  if (classOf(x) === 'RegExp') return String(x) === String(y)
  if (x instanceof Error && x.message !== y.message) return false
  const showsState = Object.keys(x).length > 0 || x instanceof Error || ArrayBuffer.isView(x)
  return showsState && equalStructs(x, y, equal)
}

/** Structural equality, for values whose decoder doesn't say what they are. */
export const equal = (x: unknown, y: unknown): boolean => {
  if (x === y || Object.is(x, y)) return true
  if (typeof x !== 'object' || typeof y !== 'object' || x === null || y === null) return false
  if (isPlain(x) || isPlain(y)) return isPlain(x) && isPlain(y) && equalStructs(x, y, equal)
  if (classOf(x) !== classOf(y)) return false
  switch (classOf(x)) {
    case 'Array':
      return equalLists(x as unknown[], y as unknown[])
    case 'Date':
      return Object.is((x as Date).getTime(), (y as Date).getTime())
    case 'Set':
    case 'Map':
      return equalBags(x as Iterable<unknown>, y as Iterable<unknown>, equal)
    default:
      return equalInstances(x as Struct, y as Struct)
  }
}
