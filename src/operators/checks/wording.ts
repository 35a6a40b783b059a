import type { Key } from '../../core/error/issue.js'
import { detailsOfRule, type Rule } from '../../core/error/rule.js'
import { stating } from '../../core/failure/reason.js'
import { WORDS_COME_LATER } from '../../core/failure/rewording.js'
import { createFault } from '../../core/failure/tree.js'
import type { Check } from '../../core/node/description.js'
import { assert } from '../../core/util/assert.js'
import { dropsPromise } from '../../core/util/promise.js'
import { kindOf } from '../../core/util/values.js'
import { because } from '../../decoders/steps/check.js'

// What a user's test says of a value that fails it, and where.

/** Fixed words, or a function that writes them for the value. */
export type Message<A> = string | ((value: A) => string)

/** The `rule` and `params` that a test's issue has. */
export type RuleOptions = Rule

export interface RefineOptions extends RuleOptions {
  /** Where the issue lands, from the value that is tested. Its keys are those of the input. */
  readonly path?: readonly (string | number)[] | undefined
}

export const refusing = <A>(
  message: Message<A>,
  operator: string,
  options?: RuleOptions,
): Check['refuse'] => {
  const isOptions = options === undefined || kindOf(options) === 'object'
  assert(isOptions, `${operator}: pass options such as { rule: "taken" }`, options)
  const details = options && detailsOfRule(options, operator)
  if (typeof message === 'string') return because(stating('custom', message, details))
  const advice = `${operator}: pass the message for a value that fails`
  assert(typeof message === 'function', advice, message)
  return (value: A) => {
    const said = message(value)
    if (dropsPromise(said)) throw new TypeError(WORDS_COME_LATER)
    const words = String(said)
    return createFault(
      { kind: 'remark', code: 'custom', message: words, details, fixedDetails: details },
      value,
    )
  }
}

export const pathIn = (options: RefineOptions = {}): readonly Key[] => {
  assert(kindOf(options) === 'object', 'refine: pass options such as { path: ["name"] }', options)
  const { path = [] } = options
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number'
  assert(Array.isArray(path) && path.every(isKey), 'refine: pass a path as an array of keys', path)
  return [...path]
}
