import type { Key } from '../../core/error/issue.js'
import { stating } from '../../core/failure/reason.js'
import { linksOf, skipTo } from '../../core/failure/trail.js'
import type { Fault } from '../../core/failure/tree.js'
import type { Node } from '../../core/node/description.js'
import { hasSecrets, isSecret, placeAt, placeOf, SECRET } from '../../core/secrets/places.js'
import type { KnownStep } from '../../core/secrets/steps.js'
import { hasOwn } from '../../core/util/properties.js'
import { revisingPath } from '../steps/revise.js'

// The whole environment is a secret, which hides more than its values. This gives back what is only
// the definition's or a variable's name, unless the user has made a secret of that too.

/** What `flatMap` chooses is in no description, and may be `sensitive`. */
const wasChosen = ({ trail }: Fault): boolean =>
  linksOf(trail).some(
    (link) => link.kind === 'step' && (link as KnownStep).step?.kind === 'flatMap',
  )

const mayHoldSecret = (original: Node, name: Key | undefined): boolean => {
  const place = placeAt(placeOf([original]), name)
  return place === SECRET || place.some((node) => hasSecrets(node, undefined))
}

const listingChoices = (fault: Fault, name: Key | undefined, original: Node): Fault => {
  const { reason, shown } = fault
  if (reason.kind !== 'choice' || !reason.namesValues) return fault
  // One that is shown already has come out of a user's function, which may hold a secret.
  if (shown || wasChosen(fault) || mayHoldSecret(original, name)) return fault
  const { wanted, details } = reason.spell()
  return { ...fault, reason: stating(reason.code, `expected ${wanted}`, details) }
}

const naming = (fault: Fault, name: Key): Fault =>
  revisingPath(fault, ([, ...rest]) => [name, ...rest])

export const rewordForEnv = (fault: Fault, variables: unknown, original: Node): Fault => {
  const first = skipTo('key', fault.trail)?.link
  const listed = listingChoices(fault, first?.key, original)
  const isVariable =
    first && first.namedBy !== 'definition' && hasOwn(variables as object, `${first.key}`)
  return isVariable && !isSecret(placeOf([original])) ? naming(listed, first.key) : listed
}
