import type { Key } from '../../core/error/issue.js'
import { FAILED, isFailed } from '../../core/failure/signal.js'
import { type AtKey, keyLink } from '../../core/failure/trail.js'
import type { Context } from '../../core/node/description.js'
import { mergeAll } from '../../decoders/all-of/merge-results.js'
import { isEach, type Path, type Segment } from '../path.js'
import { Reading } from './replay.js'
import { type Decoded, partOf, shapeOf } from './shape.js'

// Finds the values that a check is to test.

/** Where parts come from: a value, or an input that may have failed as a whole. */
export type Source = Decoded | Reading

export interface Part {
  readonly value: unknown
  /** The way to it, by the names of the decoded value. */
  readonly names: readonly AtKey[]
}

type Entry = readonly [name: Key, source: Source]

export const decoded = (source: Source): Decoded =>
  source instanceof Reading ? shapeOf(source.node).open(source.value) : source

/** A path may have a number for a key of a record. */
const namesAmong = (names: ReadonlySet<Key> | ReadonlyMap<Key, unknown>, at: Segment): Key[] =>
  isEach(at) ? [...names.keys()] : [...new Set([at, String(at)])].filter((key) => names.has(key))

const entriesOfValue = ({ value, shape }: Decoded, at: Segment): Entry[] => {
  // What a failed member of an `allOf` declares is incomplete, even if the other members have it.
  if (isFailed(value)) {
    return namesAmong(shape.names, at).map((name) => [name, shape.at(name).open(FAILED)])
  }
  if (typeof value !== 'object' || value === null) return []
  const isArray = Array.isArray(value)
  const names = isEach(at)
    ? isArray
      ? [...value.keys()]
      : Object.keys(value)
    : [isArray ? at : String(at)]
  return names.map((name) => [name, partOf({ value, shape }, name)])
}

/** A merge drops keys, such as the sender's name for a renamed field. So its value counts, if it has one. */
const isMerged = (reading: Reading): boolean =>
  reading.node.description.kind === 'intersection' && !isFailed(reading.value)

const entriesOf = (source: Source, at: Segment): Entry[] => {
  const inside = source instanceof Reading && !isMerged(source) ? source.inside : undefined
  if (inside?.is === 'passed') return inside.from.flatMap((inner) => entriesOf(inner, at))
  if (inside?.is !== 'container') return entriesOfValue(decoded(source), at)
  return namesAmong(inside.parts, at).map((name) => [name, inside.parts.get(name)!])
}

const isUndecoded = (source: Source): boolean =>
  source instanceof Reading && source.node.description.kind === 'unknown'

/** A key that `loose` only lets through gives way to a member that decodes it. */
const preferDecoded = (sources: readonly Source[]): readonly Source[] =>
  sources.every(isUndecoded) ? sources : sources.filter((source) => !isUndecoded(source))

/** Several members of an `allOf` may have a part of the same name. */
const groupByName = (entries: readonly Entry[]): Map<Key, Source[]> => {
  const groups = new Map<Key, Source[]>()
  for (const [name, source] of entries) groups.set(name, [...(groups.get(name) ?? []), source])
  return groups
}

/** The parts at a path that are there and have decoded, in order. */
export const partsAt = (root: Source, path: Path, context: Context): Part[] => {
  const found: Part[] = []
  const search = (sources: readonly Source[], names: readonly AtKey[]): void => {
    const at = path[names.length]
    if (at === undefined) {
      const values = sources.map((one) => decoded(one).value).filter((one) => one !== undefined)
      if (values.length === 0 || values.some(isFailed)) return
      const value = mergeAll(values, context)
      if (!isFailed(value)) found.push({ value, names })
      return
    }
    for (const [name, group] of groupByName(sources.flatMap((one) => entriesOf(one, at)))) {
      const namedBy = isEach(at) && typeof name === 'string' ? 'input' : 'definition'
      search(preferDecoded(group), [...names, keyLink(name, namedBy)])
    }
  }
  search([root], [])
  return found
}
