import type { Defaulted, Node } from '../../core/description.js'
import type { Annotations } from '../../core/types.js'
import { descendants, keyedParts, partsOnInput, tryResolve } from '../../core/walk.js'
import {
  holdsSecret,
  type InputPlace,
  isSecret,
  placeAt,
  placeInStep,
  placeOf,
  SECRET,
} from '../../secrets/places.js'
import { defaultIn } from './defaults.js'

// A default or an example is a value for one place in the input. A schema shows it only if no secret
// can be at that place or under it, whichever member of a union or an `allOf` says so.

/**
 * What holds such values. `allOf` copies nodes and descriptions, and `annotate` shares a description
 * between nodes, so neither of those would tell one holder from another.
 */
export type Holder = Annotations | Defaulted['make']

const holdersIn = (node: Node): Holder[] => {
  const holders: (Holder | undefined)[] = [defaultIn(node.description)?.make]
  for (let own = node.metadata; own; own = own.named?.metadata) holders.push(own.annotations)
  return holders.filter((holder) => holder !== undefined)
}

/** The nodes that a node leads to, each with its place. */
const partsWithPlaces = (node: Node, place: InputPlace): (readonly [Node, InputPlace])[] => {
  const { description } = node
  const target = description.kind === 'lazy' && tryResolve(description)?.target
  const parts = [
    ...(target ? [target] : partsOnInput(node)).map((part) => [part, place] as const),
    ...keyedParts(node).map(([key, part]) => [part, placeAt(place, key)] as const),
  ]
  if (description.kind === 'compose') {
    parts.push([description.next, placeInStep(place, description, description.next)])
  }
  if (description.kind === 'record' && description.key) {
    parts.push([description.key, isSecret(place) ? SECRET : []])
  }
  return parts
}

const join = (a: InputPlace, b: InputPlace): InputPlace =>
  a === SECRET || b === SECRET ? SECRET : [...new Set([...a, ...b])]

const extentOf = (place: InputPlace): number => (place === SECRET ? Infinity : place.length)

/** For each node of the definitions, all the places where it may be, as one. */
const placesIn = (roots: readonly Node[]): Map<Node, InputPlace> => {
  const inDefinitions = new Set(roots.flatMap(descendants))
  const places = new Map<Node, InputPlace>()
  const pending = roots.map((root): readonly [Node, InputPlace] => [root, placeOf([root])])
  for (const [node, added] of pending) {
    const known = places.get(node)
    const place = join(known ?? [], added)
    if (!inDefinitions.has(node) || (known && extentOf(known) === extentOf(place))) continue
    places.set(node, place)
    for (const next of partsWithPlaces(node, place)) pending.push(next)
  }
  return places
}

/**
 * Tells which holders may be shown. One that is at several places must be public at all of them. One
 * that the walk didn't reach, far down a factory, may be secret.
 */
export const publicHolders = (roots: readonly Node[]): ((holder: Holder) => boolean) => {
  const isPublic = new Map<Holder, boolean>()
  for (const [node, place] of placesIn(roots)) {
    for (const holder of holdersIn(node)) {
      isPublic.set(holder, (isPublic.get(holder) ?? true) && !holdsSecret(place))
    }
  }
  return (holder) => isPublic.get(holder) ?? false
}
