import type { Conceal, Description, Node } from '../core/description.js'
import type { Fault, Path, Reason } from '../failure/reason.js'
import { namingOverflow } from '../failure/limits.js'
import {
  type Carriers,
  holdsSecret,
  isSecret,
  type InputPlace,
  placeAt,
  placeInStep,
  placeOf,
  placeOfFallback,
  surveyOf,
} from './places.js'

// A value that a `sensitive` decoder could be given appears in no issue, and no node that fails has
// to know that. When the error is built, each fault is followed through the definition, and loses
// its value if it has passed a secret.

/** Keeps what was known before the input was seen. A callback's words may quote the value. */
const hideReason = (reason: Reason): Reason => {
  const { code, wanted, details, listsValues, isLast, isTag, reword } = reason
  const kept = { code, isLast, isTag, reword, revise: reword, isFixed: true, isConcealed: true }
  if (reason.isFixed) return { ...reason, ...kept }
  return wanted && !listsValues
    ? { ...kept, wanted, details, message: `expected ${wanted}` }
    : { ...kept, message: 'invalid value' }
}

const declares = (root: Node, key: Path['key']): boolean =>
  surveyOf(root).nodes.some(
    ({ description }) =>
      description.kind === 'object' &&
      description.fields.some((field) => field.key === key || field.name === key),
  )

/** `secret` is the rest of the path, from where it enters the secret. */
const hideKeys = (path: Path | undefined, secret: Path | undefined, root: Node): Fault['path'] => {
  const links: Path[] = []
  for (; path !== secret; path = path!.rest) links.push(path!)
  for (; path; path = path.rest) {
    const { key, source } = path
    const isKnown =
      !source || (source === 'unknown' && (typeof key === 'number' || declares(root, key)))
    links.push(isKnown ? path : { key: '(hidden)' })
  }
  // Each keeps its source: a bare function may hand the error to a decode that has other secrets.
  return links.reduceRight<Fault['path']>((rest, { key, source }) => ({ key, rest, source }), path)
}

const isText = ({ input, shown }: Fault): boolean =>
  shown ? shown.startsWith('"') : typeof input === 'string'

/** Text in the place of an object with a secret in it may well be that object's JSON. */
const unquoted = (fault: Fault): Fault => ({ ...fault, shown: 'a string' })

const concealFault = (fault: Fault, start: InputPlace, root: Node, carriers: Carriers): Fault => {
  let { path, steps } = fault
  let place = start
  for (;;) {
    for (; steps && steps.path === path; steps = steps.rest) {
      place = placeInStep(place, steps.step as Description, steps.next as Node, carriers)
    }
    if (!path && fault.reason.code === 'thrown')
      place = placeInStep(place, undefined, undefined, carriers)
    if (isSecret(place, carriers)) {
      const { code, reason } = fault
      return { code, reason: hideReason(reason), path: hideKeys(fault.path, path, root) }
    }
    if (!steps && place.length === 0) return fault
    if (!path) return isText(fault) && holdsSecret(place, carriers) ? unquoted(fault) : fault
    place = placeAt(place, path.key, carriers)
    path = path.rest
  }
}

export const conceal: Conceal = ({ root, faults, carriers }, fallback) => {
  const start = fallback ? placeOfFallback(root, fallback) : placeOf([root], carriers)
  // A hidden fault no longer shows that it was an overflow.
  return namingOverflow(faults).map((fault) => concealFault(fault, start, root, carriers))
}
