import type { Key } from '../../core/error/issue.js'
import { FAILED, isFailed } from '../../core/failure/signal.js'
import { type AtKey, keyLink } from '../../core/failure/trail.js'
import type { Context, Node } from '../../core/node/description.js'
import { peel } from '../../core/questions/walk.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { memoised } from '../../core/util/cache.js'
import { read } from '../../core/util/properties.js'
import { isStruct, type Struct } from '../../core/util/values.js'
import { mergeAll } from '../../decoders/all-of/merge-results.js'
import { isEach, type Path, type Segment } from '../path.js'
import { asRead } from './kept-input.js'
import { type Container, Replay } from './replay.js'
import { Shape, shapeOf } from './shape.js'

// Finds the parts that a check is to test. It finds the next one only when asked, so a check of a long
// list holds no more parts than it has tests under way.

/** A decoded value, or `FAILED`. */
export interface Shaped {
  readonly value: unknown
  readonly shape: Shape
}

/** What parts are taken from: a decoded value, or, where the decode has failed, a replay. */
export type Origin = Shaped | Replay

/** One name on the way to a part. */
export interface Turn {
  readonly link: AtKey
  /** The decoded array or object that has the name, unless the way went through a replay here. */
  readonly within?: unknown
}

/** A part to test, or a place where the path couldn't be followed, with the reason. */
export type Part = { readonly way: readonly Turn[] } & (
  { readonly value: unknown } | { readonly cause: unknown }
)

/** What a search needs to know of its decode. */
export interface Search {
  readonly context: Context
  /** Whether the sender has sent something that could pass for an Option. */
  readonly hasImitation: () => boolean
}

interface Holder extends Container<Origin> {
  readonly value?: unknown
  /** `partAt`, for a name that other checks may have in their paths too. */
  sharedPartAt?(name: Key): Origin | undefined
}

const UNCLEAR_OPTION =
  "checkAt: the input imitates an Option, and the definition can't tell that from a real one here"

const DATA_BEHIND_METHODS =
  'checkAt: a path follows properties, and this value has its data behind methods'

/**
 * Takes a value out of its Options, and gives `undefined` for a None. `next` is where the path goes from
 * here. An imitation has only a `_tag` and a `value`, so a path that goes on to `sku` misses nothing of it.
 */
const open = (origin: Origin, next: Segment | undefined, search: Search): Shaped => {
  let { value } = origin
  let shape = origin instanceof Replay ? shapeOf(origin.node) : origin.shape
  while (shape.mayTakeForOption(value)) {
    const couldMiss = next === undefined || isEach(next) || next === '_tag' || next === 'value'
    if (shape.optionsAre === 'unclear' && couldMiss && search.hasImitation())
      throw new Error(UNCLEAR_OPTION)
    value = value._tag === 'Some' ? value.value : undefined
    shape = shape.inSome
  }
  return { value, shape }
}

/** A member of an `allOf` has failed. What it declares is incomplete, even if the other members have it. */
const failedHolder = (shape: Shape): Holder => ({
  isList: [...shape.names].some((name) => typeof name === 'number'),
  size: () => 0,
  names: () => shape.names,
  partAt: (name) => (shape.names.has(name) ? { value: FAILED, shape: shape.at(name) } : undefined),
})

/** A `map` that has failed is taken to declare the names of the object that it would have been given. */
const shapeOfFailed = /* @__PURE__ */ memoised((node: Node) => new Shape(peel([node])))

/** An input that was let through may be a FormData or the like, which would seem to have no parts at all. */
const hidesParts = (value: unknown, shape: Shape): boolean =>
  isStruct(value) &&
  typeof value.get === 'function' &&
  typeof value.forEach === 'function' &&
  shape.isLetThrough

const holdersOfValue = (origin: Origin, next: Segment, search: Search): Holder[] => {
  const { value: opened, shape } = open(origin, next, search)
  if (isFailed(opened))
    return [failedHolder(origin instanceof Replay ? shapeOfFailed(origin.node) : shape)]
  if (opened === undefined) return []
  const value = asRead(opened, shape.nodes, search.context)
  if (typeof value !== 'object' || value === null) return []
  if (hidesParts(value, shape) && (isEach(next) || !(next in value)))
    throw new Error(DATA_BEHIND_METHODS)
  const isList = Array.isArray(value)
  const holder: Holder = {
    value,
    isList,
    size: () => (isList ? value : Object.keys(value)).length,
    names: () => (isList ? value.keys() : Object.keys(value)),
    partAt: (name) => ({ value: read(value as Struct, `${name}`), shape: shape.at(name) }),
  }
  return [holder]
}

/** The most items or keys that a node lets its value have. */
const boundOf = ({ node: { description } }: Replay): number | undefined =>
  description.kind === 'check'
    ? (description.facts?.maxLength ?? description.facts?.maxKeys)
    : undefined

/** `allOf` drops keys as it merges, such as the sender's name for a renamed field. So its value counts. */
const hasMerged = (replay: Replay): boolean =>
  replay.node.description.kind === 'intersection' && !isFailed(replay.value)

/**
 * The containers that have the parts at one place. There are several under `allOf`. It gives `undefined`
 * if one is larger than its `maxLength` or `maxKeys`, so that a sender can't ask for any number of tests.
 * The size is measured here because a list with a bad item fails before its `maxLength` is looked at.
 */
const holdersOf = (
  origins: readonly Origin[],
  next: Segment,
  search: Search,
): Holder[] | undefined => {
  const holders: Holder[] = []
  for (const origin of origins) {
    const inside = origin instanceof Replay && !hasMerged(origin) ? origin.inside : undefined
    if (!(origin instanceof Replay) || (inside?.is !== 'container' && inside?.is !== 'passed')) {
      holders.push(...holdersOfValue(origin, next, search))
    } else if (inside.is === 'container') {
      holders.push({ ...inside.container, sharedPartAt: (name) => origin.keptPartAt(name) })
    } else {
      const [inner, most] = [holdersOf(inside.from, next, search), boundOf(origin)]
      if (!inner || (most !== undefined && inner.some((one) => one.size() > most))) return undefined
      holders.push(...inner)
    }
  }
  return holders
}

const namesIn = (holders: readonly Holder[], segment: Segment): Iterable<Key> => {
  // A path may have a number for a key of a record.
  const namesOf = (holder: Holder): Iterable<Key> =>
    isEach(segment) ? holder.names() : [holder.isList ? segment : String(segment)]
  const [first, second] = holders
  return first && !second ? namesOf(first) : new Set(holders.flatMap((one) => [...namesOf(one)]))
}

/** In `allOf(loose(a), object({ b: intFromString }))`, the `b` that is only let through gives way. */
const preferDecoded = (origins: readonly Origin[], name: Key): readonly Origin[] => {
  if (origins.length < 2) return origins
  const isLetThrough = (origin: Origin): boolean =>
    origin instanceof Replay &&
    givesInput(origin.node) &&
    !isFailed(origin.value) &&
    !(origin.parent && shapeOf(origin.parent.node).names.has(name))
  return origins.every(isLetThrough) ? origins : origins.filter((origin) => !isLetThrough(origin))
}

/** What the members of an `allOf` make together of one part. It is `FAILED` if they conflict. */
const merged = (values: readonly unknown[], context: Context): unknown => {
  const present = values.filter((value) => value !== undefined)
  if (present.some(isFailed)) return FAILED
  return present.length > 1 ? mergeAll(present, context) : present[0]
}

/** The one value at the end of a path. It is `undefined` if that is absent, or has failed. */
const valueOf = (origins: readonly Origin[], search: Search): unknown => {
  const { context } = search
  // `some('a')` conflicts with `'a'`, though the two agree once the Option is opened.
  if (
    isFailed(
      merged(
        origins.map(({ value }) => value),
        context,
      ),
    )
  )
    return undefined
  const value = merged(
    origins.map((origin) => open(origin, undefined, search).value),
    context,
  )
  return isFailed(value) ? undefined : value
}

/** The parts at a path that are there and have decoded, in order. */
export function* findParts(
  origins: readonly Origin[],
  path: Path,
  search: Search,
  way: readonly Turn[] = [],
): Generator<Part, void> {
  try {
    const segment = path[way.length]
    if (segment === undefined) {
      const value = valueOf(origins, search)
      if (value !== undefined) yield { way, value }
      return
    }
    const holders = holdersOf(origins, segment, search) ?? []
    const within = holders.find(({ value }) => value)?.value
    for (const name of namesIn(holders, segment)) {
      const parts = holders.flatMap(
        ({ partAt, sharedPartAt = partAt }) =>
          (isEach(segment) ? partAt : sharedPartAt)(name) ?? [],
      )
      const link = keyLink(
        name,
        isEach(segment) && typeof name === 'string' ? 'input' : 'definition',
      )
      yield* findParts(preferDecoded(parts, name), path, search, [...way, { link, within }])
    }
  } catch (cause) {
    // Besides the two errors above, a getter may throw in a value that was let through as it came.
    // Where the decode has met the same throw, it has an issue already.
    if (!origins.some((origin) => isFailed(origin.value))) yield { way, cause }
  }
}
