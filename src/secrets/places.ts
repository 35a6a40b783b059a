import type { Description, Fallback, FieldsCheck, Node } from '../core/description.js'
import { explore, keyedParts, partsAt, partsOnInput, peel } from '../core/walk.js'
import type { Key } from '../error/issue.js'

// Where in an input a definition may find a secret.

export const SECRET = 'secret'

/** A place in the input: a secret, or the nodes that are given its value and may lead to one. */
export type InputPlace = typeof SECRET | readonly Node[]

/** The `flatMap`s that have chosen a decoder with a secret, which their descriptions can't tell. */
export type Carriers = ReadonlySet<Description> | undefined

interface Survey {
  readonly nodes: readonly Node[]
  readonly descriptions: ReadonlySet<Description>
  /** It has a `sensitive` node, or goes on further than the survey did. */
  readonly mayBeSensitive: boolean
  fallbacks?: ReadonlyMap<Fallback['make'], InputPlace>
}

const surveys = /* @__PURE__ */ new WeakMap<Node, Survey>()

export const surveyOf = (root: Node): Survey => {
  const known = surveys.get(root)
  if (known) return known
  const { nodes, isCut, isSettled } = explore([root])
  const descriptions = new Set(nodes.map(({ description }) => description))
  const mayBeSensitive = isCut || nodes.some(({ description }) => description.kind === 'sensitive')
  const survey = { nodes, descriptions, mayBeSensitive }
  if (isSettled) surveys.set(root, survey)
  return survey
}

export const hasSecrets = (node: Node, carriers: Carriers): boolean =>
  (!!node.conceal && surveyOf(node).mayBeSensitive) ||
  (!!carriers && [...carriers].some((carrier) => surveyOf(node).descriptions.has(carrier)))

/** Whether all of the node's input is a secret, or may turn into one. */
const takesSecret = ({ description }: Node, carriers: Carriers): boolean =>
  description.kind === 'sensitive' ||
  (description.kind === 'compose' && hasSecrets(description.next, carriers)) ||
  (description.kind === 'record' && !!description.key && hasSecrets(description.key, carriers)) ||
  !!carriers?.has(description)

/** Faults name their steps as they were run, and `allOf` runs copies of its members. */
const partsRun = (node: Node): readonly Node[] =>
  node.description.kind === 'intersection' ? node.description.shared() : partsOnInput(node)

const placeAmong = (readers: readonly Node[]): InputPlace => {
  const { nodes, isCut } = explore(readers, partsRun)
  return isCut ? SECRET : nodes
}

export const placeOf = (nodes: readonly Node[], carriers?: Carriers): InputPlace =>
  placeAmong(nodes.filter((node) => hasSecrets(node, carriers)))

export const isSecret = (place: InputPlace, carriers?: Carriers): boolean =>
  place === SECRET || place.some((node) => takesSecret(node, carriers))

/** The place under a key, or under any. It surveys no part, which a factory would need at each level. */
export const placeAt = (
  place: InputPlace,
  key: Key | undefined,
  carriers?: Carriers,
): InputPlace =>
  isSecret(place, carriers)
    ? SECRET
    : placeAmong(partsAt(place as Node[], key).filter((part) => part.conceal))

/** Whether the value at a place is a secret, or has one among its parts. */
export const holdsSecret = (place: InputPlace, carriers?: Carriers): boolean =>
  placeInStep(place, undefined, undefined, carriers) === SECRET

/** A step is given a whole value, and may move any part of it. `next` is what it runs on that. */
export const placeInStep = (
  place: InputPlace,
  step: Description | FieldsCheck | undefined,
  next: Node | undefined,
  carriers?: Carriers,
): InputPlace => {
  if (place === SECRET || step?.kind === 'sensitive') return SECRET
  const isOwn = new Set(next && step?.kind === 'compose' ? peel([next], partsRun) : [])
  const sees = (key: Key | undefined): boolean =>
    step?.kind !== 'fieldsCheck' || key === undefined || step.fields.some((one) => one.key === key)
  const bringsSecret = (node: Node): boolean =>
    takesSecret(node, carriers) ||
    keyedParts(node).some(([key, part]) => sees(key) && hasSecrets(part, carriers))
  return place.some((node) => node.description !== step && !isOwn.has(node) && bringsSecret(node))
    ? SECRET
    : placeOf(next ? [next] : [], carriers)
}

/** For each fallback, known by its function, all the places where it may be, as one. */
const findFallbacks = (root: Node): Survey['fallbacks'] => {
  const join = (a: InputPlace, b: InputPlace): InputPlace =>
    a === SECRET || b === SECRET ? SECRET : [...new Set([...a, ...b])]
  const inDefinition = new Set(surveyOf(root).nodes)
  const places = new Map<Node, InputPlace>()
  const fallbacks = new Map<Fallback['make'], InputPlace>()

  const visit = (node: Node, added: InputPlace): void => {
    const known = places.get(node)
    const place = join(known ?? [], added)
    const isNew = !known || (known !== SECRET && (place === SECRET || place.length > known.length))
    if (!isNew || !inDefinition.has(node)) return
    places.set(node, place)

    const { description } = node
    if (description.kind === 'fallback') {
      fallbacks.set(description.make, join(fallbacks.get(description.make) ?? [], place))
    }
    if (description.kind === 'compose') {
      visit(description.next, placeInStep(place, description, description.next))
    }
    if (description.kind === 'record' && description.key) {
      visit(description.key, isSecret(place) ? SECRET : [])
    }
    for (const [key, part] of keyedParts(node)) visit(part, placeAt(place, key))
    for (const part of peel([node])) visit(part, place)
  }
  visit(root, placeOf([root]))
  return fallbacks
}

/** A fallback builds its error before any path leads to it, so the definition has to tell. */
export const placeOfFallback = (root: Node, { make, inner }: Fallback): InputPlace => {
  if (!hasSecrets(root, undefined)) return placeOf([inner])
  // One that is in no description was chosen by `flatMap`, and may be anywhere.
  return (surveyOf(root).fallbacks ??= findFallbacks(root))!.get(make) ?? SECRET
}
