import type { Fallback, Node } from '../node/description.js'
import { descendants, keyedParts, partsOnInput } from '../questions/walk.js'
import { tryResolve } from '../questions/wrappers.js'
import {
  hasSecrets,
  type InputPlace,
  isSecret,
  placeAt,
  placeInStep,
  placeOf,
  SECRET,
  surveyOf,
} from './places.js'

// A fault has a path that leads to its place. A fallback's error and a schema's default have none, so
// for them the places are worked out from the definition alone.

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
export const placesIn = (roots: readonly Node[]): Map<Node, InputPlace> => {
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

const fallbackPlaces = /* @__PURE__ */ new WeakMap<object, Map<Fallback['make'], InputPlace>>()

/** Finds the place of each fallback. One is known by its `make`, since `allOf` runs a copy of the node. */
const findFallbacks = (root: Node): Map<Fallback['make'], InputPlace> => {
  const found = new Map<Fallback['make'], InputPlace>()
  for (const [{ description }, place] of placesIn([root])) {
    if (description.kind !== 'fallback') continue
    found.set(description.make, join(found.get(description.make) ?? [], place))
  }
  return found
}

export const placeOfFallback = (root: Node, { make, inner }: Fallback): InputPlace => {
  if (!hasSecrets(root, undefined)) return placeOf([inner])
  // A definition that is still incomplete gets a new survey, and with that new places.
  const survey = surveyOf(root)
  if (!fallbackPlaces.has(survey)) fallbackPlaces.set(survey, findFallbacks(root))
  // A fallback that is in no description was chosen by `flatMap`, and may be anywhere.
  return fallbackPlaces.get(survey)!.get(make) ?? SECRET
}
