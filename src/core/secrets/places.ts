import type { Key } from '../error/issue.js'
import type { Description, FieldsCheck, Node } from '../node/description.js'
import { explore, keyedParts, partsAt, partsOnInput, peel } from '../questions/walk.js'

// Where in an input a definition may find a secret. A place is followed from the root, key by key,
// through every node that could be given the value there. That includes the members of a union that
// never ran: in `oneOf(object({ pin: int }), object({ pin: sensitive(string) }))`, `pin` is a secret
// for the first member too.

export const SECRET = 'secret'

/** A place in the input: a secret, or the nodes that are given its value and may lead to one. */
export type InputPlace = typeof SECRET | readonly Node[]

/** The `flatMap`s that have chosen a decoder with a secret, which their descriptions can't tell. */
export type Carriers = ReadonlySet<Description> | undefined

/** What is known of a whole definition. */
interface Survey {
  readonly nodes: readonly Node[]
  readonly descriptions: ReadonlySet<Description>
  /** It has a `sensitive` node, or goes on further than the survey did. */
  readonly mayBeSensitive: boolean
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

/** Whether a secret may be anywhere in a node's input. */
export const hasSecrets = (node: Node, carriers: Carriers): boolean =>
  (!!node.conceal && surveyOf(node).mayBeSensitive) ||
  (!!carriers && [...carriers].some((carrier) => surveyOf(node).descriptions.has(carrier)))

/** Whether all of a node's input is a secret, or may turn into one, as the text of `fromJson` does. */
const takesSecret = ({ description }: Node, carriers: Carriers): boolean =>
  description.kind === 'sensitive' ||
  (description.kind === 'compose' && hasSecrets(description.next, carriers)) ||
  (description.kind === 'record' && !!description.key && hasSecrets(description.key, carriers)) ||
  !!carriers?.has(description)

/** The parts that run on a node's input. Those of an `allOf` are copies of its members, and a fault names those. */
const partsRun = (node: Node): readonly Node[] =>
  node.description.kind === 'intersection' ? node.description.shared() : partsOnInput(node)

const placeAmong = (given: readonly Node[]): InputPlace => {
  const { nodes, isCut } = explore(given, partsRun)
  return isCut ? SECRET : nodes
}

/** The place whose value these nodes are given. */
export const placeOf = (nodes: readonly Node[], carriers?: Carriers): InputPlace =>
  placeAmong(nodes.filter((node) => hasSecrets(node, carriers)))

export const isSecret = (place: InputPlace, carriers?: Carriers): boolean =>
  place === SECRET || place.some((node) => takesSecret(node, carriers))

/**
 * Whether no key leads from a place to a secret. A step further on may still have one of its own, as when
 * a `flatMap` chooses a `sensitive` decoder.
 */
export const isFarFromSecrets = (place: InputPlace): boolean =>
  place !== SECRET && place.length === 0

/**
 * The place under a key, or under any key. It keeps each part that could lead to a secret, and doesn't ask
 * `hasSecrets` which do. That surveys a whole definition, and a factory has a new one at every level.
 */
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

/**
 * The place inside a step. A step is given a whole value and may move any part of it, so if that value
 * has a secret, all that the step says is one. Otherwise only `next`, the node that it runs, may have one.
 * For example, a `refine` of `object({ name: string, pin: sensitive(string) })` could quote the pin at
 * any path, so its issues show no value.
 */
export const placeInStep = (
  place: InputPlace,
  step: Description | FieldsCheck | undefined,
  next: Node | undefined,
  carriers?: Carriers,
): InputPlace => {
  if (place === SECRET || step?.kind === 'sensitive') return SECRET
  // `fromJson(login)` brings no secret to its own step: the path goes on through `login`.
  const isOwn = new Set(next && step?.kind === 'compose' ? peel([next], partsRun) : [])
  // `refineFields` is given only the fields that it names.
  const sees = (key: Key | undefined): boolean =>
    step?.kind !== 'fieldsCheck' || key === undefined || step.fields.some((one) => one.key === key)
  const bringsSecret = (node: Node): boolean =>
    takesSecret(node, carriers) ||
    keyedParts(node).some(([key, part]) => sees(key) && hasSecrets(part, carriers))
  return place.some((node) => node.description !== step && !isOwn.has(node) && bringsSecret(node))
    ? SECRET
    : placeOf(next ? [next] : [], carriers)
}
