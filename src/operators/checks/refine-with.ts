import { MAX_ISSUES } from '../../core/error/create-error.js'
import { type GivenIssue, toCustomIssue } from '../../core/error/rule.js'
import { keyLink, toTrail } from '../../core/failure/trail.js'
import { createFault, failureOf, type Fault } from '../../core/failure/tree.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { assert, assertFunction } from '../../core/util/assert.js'
import { checkNode } from '../../decoders/steps/check.js'
import { type DecoderOf, operator } from '../operator.js'
import { synchronous } from './synchronous.js'
import { verdictsOf } from './verdicts.js'

const toFault = (given: GivenIssue): Fault => {
  const hasMessage = typeof given?.message === 'string'
  assert(hasMessage, 'refineWith: give each issue as { message }', given)
  const { code, path, message, ...details } = toCustomIssue(given, 'refineWith')
  const trail = toTrail(path.map((key) => keyLink(key, 'callback')))
  return createFault({ kind: 'remark', code, message, details }, undefined, undefined, trail)
}

/**
 * Checks a value with a function that lists its issues, and gives none for a good value. A `path`
 * starts at that value. As after `refine`, the decoder still has its encoder and its schema.
 *
 * @example
 * const splits = pipe(
 *   D.object({ total: D.int, parts: D.array(D.int) }),
 *   D.refineWith(({ total, parts }) =>
 *     parts.flatMap((part, at) => (part > total ? [{ message: 'is over the total', path: ['parts', at] }] : [])),
 *   ),
 * )
 * splits({ total: 5, parts: [2, 7] }) // => left('parts[1]: is over the total')
 */
export const refineWith = <A>(
  f: (a: A) => readonly GivenIssue[],
): (<B extends A, I>(decoder: DecoderOf<B, I> & Decode<A>) => Decoder<B, I>) => {
  assertFunction(f, 'refineWith')
  const verdicts = verdictsOf((value: A) => {
    const issues = f(value)
    // This throws its advice for a Promise or a Task.
    if (!Array.isArray(issues)) synchronous(() => issues)(value)
    assert(Array.isArray(issues), 'the function given to refineWith must return an array', issues)
    return issues.length > 0 ? failureOf(issues.slice(0, MAX_ISSUES).map(toFault)) : undefined
  })
  return operator((inner) => checkNode({ ...verdicts, kind: 'check', inner }))
}
