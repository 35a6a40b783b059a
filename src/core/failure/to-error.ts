import { INVALID_VALUE, markAuthor } from '../error/author.js'
import { BaseError } from '../error/create-error.js'
import type { DecoderError } from '../error/decoder-error.js'
import type { Issue, Key } from '../error/issue.js'
import { takeApart } from '../error/other-releases.js'
import { define } from '../util/properties.js'
import { show } from '../util/text.js'
import { expecting, type Reason } from './reason.js'
import { keyLink, type Rewording, toTrail } from './trail.js'
import { createFault, type Fault } from './tree.js'

// From faults to the error that a user gets, and back again when a user's function hands that error
// to another decode.

const toIssue = ({ reason: given, shown, trail }: Fault): Issue => {
  const path: Key[] = []
  let rewordings: Rewording[] | undefined
  let isMissing = false
  for (let next = trail; next; next = next.rest) {
    const { link } = next
    if (link.kind === 'key') path.push(link.key)
    else if (link.kind === 'missing') isMissing = true
    else if (link.kind === 'rewording') (rewordings ??= []).push(link)
  }

  const reason = given.kind === 'choice' ? given.spell() : given
  const words =
    reason.kind === 'expectation'
      ? `expected ${reason.wanted}${isMissing ? '' : `, got ${shown}`}`
      : reason.message
  const issue: Issue = isMissing
    ? { code: 'missing', path, message: `missing, ${words}` }
    : { code: reason.code, path, message: words }
  if (isMissing && reason.code === 'custom' && words !== INVALID_VALUE) markAuthor(issue, 'user')
  if (isMissing && reason.code === 'thrown') Object.assign(issue, { thrown: true })
  if ('details' in reason) Object.assign(issue, reason.details)
  if ('cause' in reason) define(issue, 'cause', reason.cause)
  // In place, since a copy would lose the cause, which is not enumerable.
  rewordings?.reverse().forEach(({ revise }) => Object.assign(issue, revise(issue)))
  return issue
}

/** An error may be kept for long, and must not keep the input alive. */
const withoutInput = ({ reason, input, shown = show(input), trail }: Fault): Fault =>
  createFault(reason, undefined, shown, trail)

export const toError = (given: readonly Fault[]): DecoderError => {
  const faults = given.map(withoutInput)
  return new BaseError(faults.map(toIssue), faults)
}

/** Of an issue's words, only what it says was wanted is known, and that may name a value. */
const faultFor = (issue: Issue, isConcealed?: boolean): Fault => {
  const { code, path, message, wanted, shown, details } = takeApart(issue)
  const reason: Reason = wanted
    ? {
        kind: 'choice',
        code,
        options: () => [wanted],
        spell: () => expecting(code, wanted, details),
        namesValues: true,
      }
    : { kind: isConcealed ? 'concealed' : 'remark', code, message, details }
  const trail = toTrail(path.map((key) => keyLink(key, 'callback')))
  return createFault(reason, undefined, shown, trail)
}

/** An error that a user or another release has made has no faults of ours, so its issues must do. */
export const faultsIn = (error: DecoderError): readonly Fault[] => {
  const kept = (error as Partial<BaseError>)['~origins']?.()
  if (kept) return kept as readonly Fault[]
  const shared = (error as BaseError)['~faults']
  return error.issues.map((issue, index) => faultFor(issue, shared?.[index]?.reason.isConcealed))
}
