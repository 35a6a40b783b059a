import { authorOf } from '../../core/error/author.js'
import type { Issue, Key } from '../../core/error/issue.js'
import { stating } from '../../core/failure/reason.js'
import { linksOf, pathOf, type Rewording, skipTo } from '../../core/failure/trail.js'
import type { Fault } from '../../core/failure/tree.js'
import type { Node } from '../../core/node/description.js'
import { hasSecrets, isSecret, placeAt, placeOf, SECRET } from '../../core/secrets/places.js'
import type { KnownStep } from '../../core/secrets/steps.js'
import { hasOwn } from '../../core/util/properties.js'
import { isPlain } from '../../core/util/values.js'
import { isOfKind, receiversAt } from '../definition/receivers.js'
import { dropsSpaceAt } from '../empty/meanings.js'
import { revisingPath, withInnermost } from '../steps/revise.js'

// The whole environment is a secret, which hides more than its values: it also hides the choices of
// `literalUnion('debug', 'info')`, and the name of a variable that `strict` refuses. This gives those back,
// unless the user has marked them as `sensitive` too.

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
  // A fault with `shown` is from a decode that a user's function ran, whose choices may be secret.
  if (shown || wasChosen(fault) || mayHoldSecret(original, name)) return fault
  const { wanted, details } = reason.spell()
  return { ...fault, reason: stating(reason.code, `expected ${wanted}`, details) }
}

const naming = (fault: Fault, name: Key): Fault =>
  revisingPath(fault, ([, ...rest]) => [name, ...rest])

/** Shows what is no secret in a source whose values all are. `fields` is what the source has read. */
export const showingNames = (fault: Fault, fields: unknown, original: Node): Fault => {
  const first = skipTo('key', fault.trail)?.link
  const listed = listingChoices(fault, first?.key, original)
  const isSent = first && first.namedBy !== 'definition' && hasOwn(Object(fields), `${first.key}`)
  return isSent && !isSecret(placeOf([original])) ? naming(listed, first.key) : listed
}

/** What a file may leave around a value, as Docker's `--env-file` does. No one can see it in the error. */
const strayCharacters = (
  text: string,
  path: readonly Key[],
  original: Node,
): string | undefined => {
  if (/^(["'`]).*\1$/s.test(text.trim())) return 'has quotes around it'
  // A number and the items of a list are trimmed, so a space is not what is wrong with those.
  const isList = receiversAt(original, path.slice(0, 1)).some(isOfKind('array'))
  if (text === text.trim() || isList || dropsSpaceAt(original, path)) return undefined
  return text.endsWith('\r') ? 'ends in a carriage return' : 'has a space at its start or end'
}

const namingStrayCharacters = (fault: Fault, variables: unknown, original: Node): Fault => {
  const path = pathOf(fault.trail)
  const isOfValue = path.length > 0 && fault.reason.code !== 'unknown_key'
  const text = isOfValue && isPlain(variables) && variables[String(path[0])]
  const stray = typeof text === 'string' && strayCharacters(text, path, original)
  return stray ? withInnermost(fault, adding(`, but the value ${stray}`)) : fault
}

const adding = (words: string): Rewording => ({
  kind: 'rewording',
  revise: (issue: Issue) => (authorOf(issue) === 'user' ? {} : { message: issue.message + words }),
})

export const rewordForEnv = (fault: Fault, variables: unknown, original: Node): Fault =>
  showingNames(namingStrayCharacters(fault, variables, original), variables, original)
