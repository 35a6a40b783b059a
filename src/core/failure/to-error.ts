import { INVALID_VALUE, markAuthor } from '../error/author.js'
import { BaseError, toLine } from '../error/create-error.js'
import type { DecoderError } from '../error/decoder-error.js'
import type { Issue, Key } from '../error/issue.js'
import { takeApart } from '../error/other-releases.js'
import { define } from '../util/properties.js'
import { printable, show } from '../util/text.js'
import { type Choice, expecting, type Reason } from './reason.js'
import { keyLink, type Rewording, toTrail } from './trail.js'
import { createFault, type Fault } from './tree.js'

// From faults to the error that a user gets, and back again when a user's function hands that error
// to another decode.

const missingIssue = (reason: Exclude<Reason, Choice>, path: Key[]): Issue => {
  const words = reason.kind === 'expectation' ? `expected ${reason.wanted}` : reason.message
  const issue: Issue = { code: 'missing', path, message: `missing, ${words}`, ...reason.details }
  // The issue's own code no longer tells where its words came from.
  if (reason.code === 'thrown') return { ...issue, thrown: true }
  return reason.code === 'custom' && words !== INVALID_VALUE ? markAuthor(issue, 'user') : issue
}

/** Makes a fault's issue, and adds its line to those of the error's message. */
const toIssue = ({ reason: given, shown, trail }: Fault, lines: string[]): Issue => {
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
  const isExpectation = reason.kind === 'expectation'
  const issue: Issue = isMissing
    ? missingIssue(reason, path)
    : {
        code: reason.code,
        path,
        message: isExpectation ? reason.opening + shown : reason.message,
        ...reason.details,
      }
  if (!isExpectation && 'cause' in reason) define(issue, 'cause', reason.cause)
  // In place, since a copy would lose the cause, which is not enumerable.
  rewordings?.reverse().forEach(({ revise }) => Object.assign(issue, revise(issue)))

  const isPrintable = isExpectation && !rewordings
  lines.push(toLine(issue.path, isPrintable ? issue.message : printable(issue.message)))
  return issue
}

export const toError = (given: readonly Fault[]): DecoderError => {
  const faults: Fault[] = []
  const issues: Issue[] = []
  const lines: string[] = []
  for (const { reason, input, shown, trail } of given) {
    // An error may be kept for long, and must not keep the input alive.
    const fault = createFault(reason, undefined, shown ? printable(shown) : show(input), trail)
    faults.push(fault)
    issues.push(toIssue(fault, lines))
  }
  return new BaseError(issues, faults, lines)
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
