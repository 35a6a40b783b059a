import { hasOwn, write } from './properties.js'
import { classOf, isPlain, type Struct } from './values.js'

export type Equals = (x: unknown, y: unknown) => boolean

/** A comparison that yields each question about its parts, and is sent the answer. */
export type Comparison<Part = readonly [unknown, unknown]> = Generator<Part, boolean, boolean>

type Compare = (x: unknown, y: unknown) => boolean | Comparison

/**
 * Runs comparisons in a loop, so that values may be deeper than the call stack. A pair that comes up
 * again is taken to hold, which ends a cycle. If that pair then fails, all that was found to hold
 * since it began is forgotten, because a Set goes on to try another item.
 */
export const deeply =
  (compare: Compare): Equals =>
  (x, y) => {
    let verdict = compare(x, y)
    if (typeof verdict === 'boolean') return verdict
    const known = new Map<unknown, Map<unknown, boolean>>()
    const trail: (readonly [unknown, unknown])[] = []
    const open: { comparison: Comparison; start: number }[] = []
    for (;;) {
      if (typeof verdict !== 'boolean') {
        open.push({ comparison: verdict, start: trail.push([x, y]) - 1 })
        known.set(x, (known.get(x) ?? new Map()).set(y, true))
        verdict = true
      }
      const current = open[open.length - 1]
      if (!current) return verdict
      const step = current.comparison.next(verdict)
      if (step.done) {
        open.pop()
        verdict = step.value
        if (verdict) continue
        // The first of these is the pair that failed.
        for (const [at, [p, q]] of trail.splice(current.start).entries())
          if (at === 0) known.get(p)!.set(q, false)
          else known.get(p)!.delete(q)
      } else {
        ;[x, y] = step.value
        verdict = known.get(x)?.get(y) ?? compare(x, y)
      }
    }
  }

type Collection = ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>

/** Pairs every item of a Set, or entry of a Map, with an equal one, in any order. */
export function* compareCollections<Part>(
  xs: Collection,
  ys: Collection,
  ask: (x: unknown, y: unknown) => Part,
): Comparison<Part> {
  const keyOf = (item: unknown): unknown => ('get' in xs ? (item as unknown[])[0] : item)
  // Those with identical keys pair off at once, and the others by a search from where the last ended.
  const unpaired = new Map([...ys].map((y) => [keyOf(y), y]))
  const others = []
  for (const x of xs) {
    const key = keyOf(x)
    if (unpaired.has(key) && (yield ask(x, unpaired.get(key)))) unpaired.delete(key)
    else others.push(x)
  }
  const candidates = [...unpaired.values()].reverse()
  for (const x of others) {
    let index = candidates.length - 1
    while (index >= 0 && !(yield ask(x, candidates[index]))) index--
    if (index < 0) return false
    candidates.splice(index, 1)
  }
  return candidates.length === 0
}

function* compareLists(xs: readonly unknown[], ys: readonly unknown[]): Comparison {
  if (xs.length !== ys.length) return false
  for (let at = 0; at < xs.length; at++)
    if (xs[at] !== ys[at] && !(yield [xs[at], ys[at]])) return false
  return true
}

type KeysOf = (struct: Struct) => string[]

function* compareStructs(x: Struct, y: Struct, keysOf: KeysOf): Comparison {
  const keys = keysOf(x)
  if (keys.length !== keysOf(y).length) return false
  for (const key of keys)
    if (!hasOwn(y, key) || (x[key] !== y[key] && !(yield [x[key], y[key]]))) return false
  return true
}

/** What an instance shows of itself, if anything. */
export const stateOf = (instance: Struct): unknown[] | undefined => {
  if (typeof instance.toJSON === 'function') return [instance.toJSON()]
  if (classOf(instance) === 'RegExp') return [String(instance)]
  const keys = Object.keys(instance)
  const fields: Struct = {}
  for (const key of keys) write(fields, key, instance[key])
  if (instance instanceof Error) return [fields, instance.message]
  return keys.length > 0 || ArrayBuffer.isView(instance) ? [fields] : undefined
}

/** `whenOpaque` is the answer for two functions, or two instances of a class, that show nothing. */
const structural = (whenOpaque: boolean, keysOf: KeysOf): Equals =>
  deeply((x, y) => {
    if (x === y || Object.is(x, y)) return true
    if (typeof x === 'function' && typeof y === 'function') return whenOpaque
    if (typeof x !== 'object' || typeof y !== 'object' || x === null || y === null) return false
    if (isPlain(x) || isPlain(y)) return isPlain(x) && isPlain(y) && compareStructs(x, y, keysOf)
    if (classOf(x) !== classOf(y)) return false
    switch (classOf(x)) {
      case 'Array':
        return compareLists(x as unknown[], y as unknown[])
      case 'Date':
        return Object.is((x as Date).getTime(), (y as Date).getTime())
      case 'Set':
      case 'Map':
        return compareCollections(x as Collection, y as Collection, (p, q) => [p, q] as const)
      default: {
        if (Object.getPrototypeOf(x) !== Object.getPrototypeOf(y)) return false
        const [a, b] = [stateOf(x as Struct), stateOf(y as Struct)]
        return a && b ? compareLists(a, b) : a === b && whenOpaque
      }
    }
  })

/** Whether two values are known to be equal, by their structure. */
export const equal: Equals = /* @__PURE__ */ structural(false, (struct) => Object.keys(struct))

/** Whether nothing that can be seen of two values differs. A key that holds `undefined` is absent, as in JSON. */
export const alike: Equals = /* @__PURE__ */ structural(true, (struct) =>
  Object.keys(struct).filter((key) => struct[key] !== undefined),
)
