import { MAX_ISSUES } from '../../core/error/create-error.js'
import { type GivenIssue, toCustomIssue } from '../../core/error/rule.js'
import { UNEXPLAINED } from '../../core/failure/signal.js'
import { keyLink, toTrail } from '../../core/failure/trail.js'
import { createFault, type Failure, failureOf, type Fault } from '../../core/failure/tree.js'
import type { Decode, Decoder, DecoderLike } from '../../core/node/types.js'
import { assert, assertFunction } from '../../core/util/assert.js'
import { checkNode } from '../../decoders/steps/check.js'
import { operator } from '../operator.js'
import { synchronous } from './synchronous.js'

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
 * const tags = pipe(
 *   D.array(D.string),
 *   D.refineWith((all) =>
 *     all.flatMap((tag, at) => (all.indexOf(tag) < at ? [{ message: 'is a repeat', path: [at] }] : [])),
 *   ),
 * )
 * tags(['a', 'a', 'b', 'a']) // => left('[1]: is a repeat\n[3]: is a repeat')
 */
export const refineWith = <A>(
  f: (a: A) => readonly GivenIssue[],
): (<B extends A, I>(decoder: DecoderLike<B, I> & Decode<A>) => Decoder<B, I>) => {
  assertFunction(f, 'refineWith')
  // A check is asked why straight after it has failed. This spares `f` a second call.
  let latest: Failure = UNEXPLAINED
  const test = (value: A): boolean => {
    const issues = f(value)
    // This throws its advice for a Promise or a Task.
    if (!Array.isArray(issues)) synchronous(() => issues)(value)
    assert(Array.isArray(issues), 'the function given to refineWith must return an array', issues)
    if (issues.length > 0) latest = failureOf(issues.slice(0, MAX_ISSUES).map(toFault))
    return issues.length === 0
  }
  const refuse = (): Failure => {
    const failure = latest
    latest = UNEXPLAINED
    return failure
  }
  return operator((inner) => checkNode({ kind: 'check', inner, test, refuse }))
}
