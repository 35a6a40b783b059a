import type { Check } from '../../core/description.js'
import { because } from '../../decoders/steps/check.js'
import type { Key } from '../../error/issue.js'
import { remarking, stating } from '../../failure/reason.js'
import { createFault } from '../../failure/tree.js'
import { assert } from '../../util/assert.js'
import { kindOf } from '../../util/values.js'

// What a user's test says of a value that fails it, and where.

/** Fixed words, or a function that writes them for the value. */
export type Message<A> = string | ((value: A) => string)

export interface RefineOptions {
  /** Where the issue lands, from the value that is tested. Its keys are those of the input. */
  readonly path?: readonly (string | number)[] | undefined
}

export const refusing = (message: Message<never>, operator: string): Check['refuse'] => {
  if (typeof message === 'string') return because(stating('custom', message))
  const advice = `${operator}: pass the message for a value that fails`
  assert(typeof message === 'function', advice, message)
  return (value) => createFault(remarking(String(message(value))), value)
}

export const pathIn = (options: RefineOptions = {}): readonly Key[] => {
  assert(kindOf(options) === 'object', 'refine: pass options such as { path: ["name"] }', options)
  const { path = [] } = options
  const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number'
  assert(Array.isArray(path) && path.every(isKey), 'refine: pass a path as an array of keys', path)
  return [...path]
}
