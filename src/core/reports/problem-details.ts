import type { DecoderError } from '../error/decoder-error.js'
import type { Issue, Key } from '../error/issue.js'
import { stating } from '../failure/reason.js'
import { faultsIn, toError } from '../failure/to-error.js'
import type { Fault } from '../failure/tree.js'
import { clip, printable } from '../util/text.js'

type ProblemDetails = {
  type: string
  title: string
  status: 422
  errors: { pointer: string; detail: string; code: Issue['code']; rule?: string }[]
}

const MAX_POINTER_LENGTH = 256

/** By RFC 6901. Half of a character has no UTF-8, and would make `encodeURIComponent` throw. */
const toToken = (key: string): string =>
  encodeURIComponent(
    key
      .replace(/~/g, '~0')
      .replace(/\//g, '~1')
      .replace(/\p{Cs}/gu, '\ufffd'),
  )

/** A path that is too long gives a pointer to the last container that fits. */
const toPointer = (path: readonly Key[]): string => {
  let pointer = '#'
  for (const key of path) {
    const longer = `${pointer}/${toToken(String(key).slice(0, MAX_POINTER_LENGTH))}`
    if (longer.length > MAX_POINTER_LENGTH) break
    pointer = longer
  }
  return pointer
}

const UNCHECKED = /* @__PURE__ */ stating('thrown', 'could not be checked')

/**
 * A message function may have quoted what was thrown. So such an issue is worded again from the start,
 * by functions that get no sight of it.
 */
const detailOf = (issue: Issue, fault: Fault | undefined): string => {
  const isThrown = [issue.code, fault?.reason.code].includes('thrown') || issue.thrown
  if (!isThrown && !('cause' in issue)) return issue.message
  return fault ? toError([{ ...fault, reason: UNCHECKED }]).issues[0]!.message : UNCHECKED.message
}

/**
 * Gives the body of a 422 response by RFC 9457, to be sent as `application/problem+json`. Its size is
 * bounded, and it quotes nothing that a callback threw.
 *
 * @example
 * const order = D.object({ items: D.array(D.int) })
 * pipe(order({ items: ['x'] }), E.match((error) => D.toProblemDetails(error).errors, () => []))
 * // => [{ pointer: '#/items/0', detail: 'expected a number, got "x"', code: 'type' }]
 */
export const toProblemDetails = (error: DecoderError): ProblemDetails => {
  const faults = faultsIn(error)
  const errors = error.issues.map((issue, index) => ({
    pointer: toPointer(issue.path),
    detail: printable(clip(detailOf(issue, faults[index]), 150)),
    code: issue.code,
    ...(issue.rule !== undefined && { rule: issue.rule }),
  }))
  return { type: 'about:blank', title: 'Unprocessable Content', status: 422, errors }
}
