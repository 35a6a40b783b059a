import type { Description, Node } from '../../core/description.js'
import type { Fault, Reason } from '../../failure/reason.js'
import type { Key } from '../../error/issue.js'
import { hasOwn } from '../../util/properties.js'
import { hasSecrets, isSecret, placeAt, placeOf, SECRET } from '../../secrets/places.js'
import { keysOf, revisingPath } from '../revise.js'

// The whole environment is a secret, which hides more than its values. This gives back what is only
// the definition's or a variable's name, unless the user has made a secret of that too.

/** What `flatMap` chooses is in no description, and may be `sensitive`. */
const wasChosen = ({ steps }: Fault): boolean => {
  while (steps && (steps.step as Description | undefined)?.kind !== 'flatMap') steps = steps.rest
  return steps !== undefined
}

const mayHoldSecret = (original: Node, name: Key | undefined): boolean => {
  const place = placeAt(placeOf([original]), name)
  return place === SECRET || place.some((node) => hasSecrets(node, undefined))
}

const listingChoices = (fault: Fault, original: Node): Reason => {
  const { reason, path, shown } = fault
  // One that is shown already has come out of a user's function, which may hold a secret.
  if (!reason.listsValues || shown || wasChosen(fault) || mayHoldSecret(original, path?.key)) {
    return reason
  }
  return { ...reason, message: `expected ${reason.wanted}`, isFixed: true }
}

const naming = (reason: Reason, count: number, name: Key): Reason =>
  revisingPath(reason, count, ([, ...rest]) => [name, ...rest])

export const rewordForEnv = (fault: Fault, variables: unknown, original: Node): Reason => {
  const reason = listingChoices(fault, original)
  const { path } = fault
  const isVariable = path?.source && hasOwn(variables as object, String(path.key))
  return isVariable && !isSecret(placeOf([original]))
    ? naming(reason, keysOf(fault).length, path.key)
    : reason
}
