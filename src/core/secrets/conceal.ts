import { INVALID_VALUE } from '../error/author.js'
import type { Key } from '../error/issue.js'
import { namingOverflow } from '../failure/limits.js'
import { type Concealed, expectationOf, type Reason } from '../failure/reason.js'
import {
  haveSamePath,
  IN_USER_CODE,
  keyLink,
  type Link,
  reviseTrail,
  type Trail,
} from '../failure/trail.js'
import { createFault, type Fault, faultsOf } from '../failure/tree.js'
import type { Conceal, Node } from '../node/description.js'
import type { SecretsContext } from './chosen.js'
import { placeOfFallback } from './places-in-definition.js'
import {
  type Carriers,
  holdsSecret,
  type InputPlace,
  isFarFromSecrets,
  isSecret,
  placeAt,
  placeInStep,
  placeOf,
  surveyOf,
} from './places.js'
import type { KnownStep } from './steps.js'

// A value that a `sensitive` decoder could be given appears in no issue, and no node that fails has
// to know that. When the error is built, each fault's trail is followed through the definition. If it
// leads into a secret, the fault loses its value.

/** Keeps only the words that were known before the input was seen: "expected a number", with no "got". */
const hideReason = (reason: Reason): Concealed => {
  const { code } = reason
  if (reason.kind === 'statement' || reason.kind === 'concealed')
    return { ...reason, kind: 'concealed' }
  // A literal may be the very secret, as in `sensitive(literal(apiKey))`.
  const expectation =
    reason.kind === 'choice' && reason.namesValues ? undefined : expectationOf(reason)
  if (!expectation) {
    const details = reason.kind === 'remark' ? reason.fixedDetails : undefined
    return { kind: 'concealed', code, message: INVALID_VALUE, details }
  }
  const { values, kinds, ...details } = expectation.details
  return { kind: 'concealed', code, message: `expected ${expectation.wanted}`, details }
}

const declares = (root: Node, key: Key): boolean =>
  surveyOf(root).nodes.some(
    ({ description }) =>
      description.kind === 'object' &&
      description.fields.some((field) => field.key === key || field.name === key),
  )

/**
 * Inside a secret, a key is shown only if it is the definition's. So `sensitive(record(int))` on
 * `{ 'token-123': '' }` reports at `(hidden)`.
 */
const hideKey = (link: Link, root: Node): Link => {
  if (link.kind !== 'key' || link.namedBy === 'definition') return link
  const { key, namedBy } = link
  const isKnown = namedBy === 'callback' && (typeof key === 'number' || declares(root, key))
  return isKnown ? link : keyLink('(hidden)')
}

/** Follows a trail until it ends or enters a secret. It gives that place, and how many links it took. */
const follow = (
  trail: Trail,
  start: InputPlace,
  carriers: Carriers,
): { place: InputPlace; taken: number } => {
  let [place, taken] = [start, 0]
  for (let rest = trail; rest; rest = rest.rest, taken++) {
    const { link } = rest
    if (link.kind === 'step') {
      const { step, next }: KnownStep = link
      place = placeInStep(place, step, next, carriers)
    } else if (link.kind === 'key' && !isFarFromSecrets(place)) {
      if (isSecret(place, carriers)) break
      place = placeAt(place, link.key, carriers)
    }
  }
  return { place, taken }
}

const isText = ({ input, shown }: Fault): boolean =>
  shown ? shown.startsWith('"') : typeof input === 'string'

const concealFault = (fault: Fault, start: InputPlace, context: SecretsContext): Fault => {
  const { root, carriers } = context
  const { place, taken } = follow(fault.trail, start, carriers)
  const trail = reviseTrail(fault.trail, (link, index) => {
    // A link that names its step has done its job, and one that a `flatMap` chose may hold on to the input.
    if (link.kind === 'step' && link !== IN_USER_CODE) return undefined
    return index < taken ? link : hideKey(link, root)
  })
  if (isSecret(place, carriers))
    return createFault(hideReason(fault.reason), undefined, undefined, trail)
  // Text in the place of an object with a secret in it may well be that object's JSON.
  const shown = isText(fault) && holdsSecret(place, carriers) ? 'a string' : fault.shown
  return { ...fault, shown, trail }
}

export const conceal: Conceal = (context: SecretsContext, fallback) => {
  const { root, failure, carriers } = context
  const start = fallback ? placeOfFallback(root, fallback) : placeOf([root], carriers)
  // First, since a concealed fault no longer shows that it was an overflow.
  return faultsOf(namingOverflow(failure)).map((fault) => concealFault(fault, start, context))
}

export const isConcealed = ({ reason }: Fault): boolean => reason.kind === 'concealed'

/**
 * A bare function's error has lost its secrets already, which no description can tell of. So where one
 * of a union's `rivals` is concealed, that takes the place of another member's fault at the same path.
 */
export const keepingConcealed = (faults: readonly Fault[], rivals: readonly Fault[]): Fault[] => {
  const concealed = rivals.filter(isConcealed)
  return faults.map(
    (fault) => concealed.find(({ trail }) => haveSamePath(trail, fault.trail)) ?? fault,
  )
}
