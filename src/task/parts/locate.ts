import type { Key } from '../../core/error/issue.js'
import { failWith } from '../../core/failure/signal.js'
import { keyLink, type Link, linksOf, toTrail } from '../../core/failure/trail.js'
import { type Failure, failureOf, faultsOf, through } from '../../core/failure/tree.js'
import type { Node } from '../../core/node/description.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { alike } from '../../core/util/equal.js'
import { read } from '../../core/util/properties.js'
import { isStruct, type Struct } from '../../core/util/values.js'
import type { Turn } from './find.js'
import { indexInInput } from './moved-items.js'
import type { Replay } from './replay.js'
import { hasFormOfOption, sideOf } from './shape.js'

// A check knows its part by the names of the decoded value, such as `items[1].sku`. The sender knows it by
// those of the input, such as `items[5].sku_id`. So a check's failure starts at the node that read the
// part, and goes up through the definition as that node's own failure would. Renamed keys, the rows of a
// form and secrets then need no code here.

type Way = readonly Turn[]

/** How far the input has a way's names. */
interface Destination {
  readonly replay: Replay
  /** The names that it doesn't have, because a default or a user's function made them. */
  readonly rest: Way
  /** The replay of the part that was tested, where `reportAt` goes further. */
  readonly tested?: Replay
}

const isIntoEither = (turn: Turn | undefined): boolean =>
  isStruct(turn?.within) && (turn.within._tag === 'Left' || turn.within._tag === 'Right')

/**
 * The way through what a built-in transform was given, from the way through what it has made. It gives
 * nothing for a user's transform, which is taken to keep names, as `(order) => ({ ...order, total })` does.
 */
const wayBefore = (node: Node, way: Way): Way | undefined => {
  const { description } = node
  const [first, second] = way
  if (description.kind !== 'map' || !first) return undefined
  // `attempt`, `extensible`: `right.sku` was `sku`.
  if (sideOf(node) && isIntoEither(first)) return way.slice(1)
  // `lenientArray`: `items[0]` was an item of the list.
  if (description.operator === 'lenientArray' && first.link.key === 'items') return way.slice(1)
  // `keyValuePairs`: `[0][1].sku` was `KEY.sku`.
  if (description.to !== Object.entries || !Array.isArray(first.within)) return undefined
  const entry: unknown = first.within[Number(first.link.key)]
  if (!Array.isArray(entry) || typeof entry[0] !== 'string') return undefined
  return [{ link: keyLink(entry[0], 'input') }, ...way.slice(second ? 2 : 1)]
}

/** The keys of the input that lead to a replay, innermost first. */
const keysTo = (replay: Replay | undefined): Key[] =>
  replay ? [...(replay.key === undefined ? [] : [replay.key]), ...keysTo(replay.parent)] : []

/**
 * Of the members of an `allOf`, the first that has most of the names has the part. If none has any, they
 * may still agree on a place, as two `field('data', d)` do. Otherwise the part is at the `allOf` itself.
 */
const furthest = (ends: readonly Destination[], here: Destination): Destination => {
  // A `loose` member has every name, so it comes after those that decode the part.
  const isLetThrough = ({ replay }: Destination): number => Number(givesInput(replay.node))
  const best = [...ends]
    .sort((a, b) => isLetThrough(a) - isLetThrough(b))
    .reduce((first, next) => (next.rest.length < first.rest.length ? next : first))
  const isAtBest = ({ replay }: Destination): boolean => alike(keysTo(replay), keysTo(best.replay))
  return best.rest.length < here.rest.length || ends.every(isAtBest) ? best : here
}

/**
 * Follows a way as far as the input has its names. Its last `reported` names are those of `reportAt`.
 * Behind a transform, `mayBeMoved` is true, and an item is looked for by its value.
 */
const follow = (replay: Replay, way: Way, reported: number, mayBeMoved: boolean): Destination => {
  const { inside, node } = replay
  const [first, ...later] = way
  let end: Destination = { replay, rest: way }
  if (inside.is === 'container' && first) {
    const { key: name } = first.link
    const { container } = inside
    const key =
      mayBeMoved && container.isList && typeof name === 'number' && Array.isArray(first.within)
        ? indexInInput(first.within, name, container)
        : name
    const part = replay.keptPartAt(container.isList ? key : String(key))
    if (part) end = follow(part, later, reported, mayBeMoved)
  } else if (inside.is === 'transformed') {
    const before = wayBefore(node, way)
    const keepsOrder = !!before && !!sideOf(node)
    end = follow(inside.from, before ?? way, reported, mayBeMoved || !keepsOrder)
  } else if (inside.is === 'passed') {
    end = furthest(
      inside.from.map((source) => follow(source, way, reported, mayBeMoved)),
      end,
    )
  } else if (node.description.kind === 'fallback' && sideOf(node.description.inner)) {
    // The Left of `attempt` is about the input as a whole.
    if (isIntoEither(first)) end = { replay, rest: [] }
  }
  return reported > 0 && way.length <= reported ? { ...end, tested: replay } : end
}

/** The way from a tested value to the place that `reportAt` names. */
const wayInside = (value: unknown, [name, ...later]: readonly Key[]): Turn[] => {
  if (name === undefined) return []
  while (isStruct(value) && hasFormOfOption(value)) value = value.value
  const part = typeof value === 'object' && value ? read(value as Struct, `${name}`) : undefined
  return [{ link: keyLink(name), within: value }, ...wayInside(part, later)]
}

/** A part that has failed a check, or that couldn't be checked. */
export interface Refusal {
  readonly failure: Failure
  readonly way: Way
  readonly value?: unknown
  readonly reportAt: readonly Key[]
}

const destinationOf = (root: Replay, refusal: Refusal, mayBeMoved: boolean): Destination => {
  const { way, value, reportAt } = refusal
  try {
    return follow(root, [...way, ...wayInside(value, reportAt)], reportAt.length, mayBeMoved)
  } catch {
    // A getter has thrown, so the issue keeps its decoded names.
    return { replay: root, rest: [...way, ...reportAt.map((name) => ({ link: keyLink(name) }))] }
  }
}

/**
 * `fromForm` moves an issue with a rewording, and that has to hold. But a `withMessage` was written before
 * the check and isn't about it. So a rewording is given a copy of the issue, and only its path is kept.
 */
const keepingWords = (link: Link): Link =>
  link.kind === 'rewording'
    ? {
        kind: 'rewording',
        revise: (issue) => ({ path: link.revise({ ...issue }).path ?? issue.path }),
      }
    : link

/** The failure of a part, moved to where the part was in the input. */
export const locate = (root: Replay, refusal: Refusal, mayBeMoved: boolean): Failure => {
  const { context } = root
  const { replay, rest, tested } = destinationOf(root, refusal, mayBeMoved)
  failWith(
    context,
    rest.reduceRight((inner, { link }) => through(link, inner), refusal.failure),
  )
  failedInStep(context)
  for (let at: Replay | undefined = replay; at; at = at.parent) {
    // A message was given the whole part, and may quote a secret beside the field that it is reported at.
    if (at === tested) failedInStep(context)
    at.leave?.()
  }
  return failureOf(
    faultsOf(context.failure).map((fault) => ({
      ...fault,
      trail: toTrail(linksOf(fault.trail).map(keepingWords)),
    })),
  )
}
