import type { Issue } from '../../core/error/issue.js'
import { expecting } from '../../core/failure/reason.js'
import type { Words } from '../../core/failure/rewording.js'
import { createFault } from '../../core/failure/tree.js'
import type { Check } from '../../core/node/description.js'
import { assertCount } from '../../core/util/assert.js'
import { check, type CheckOf } from './built-in-check.js'

/** An object that is no array, Set or Map. An interface would not fit `Record<string, unknown>`. */
type Keyed = object & { readonly [Symbol.iterator]?: never }

const countKeys = (value: object): number => Object.keys(value).length

const wrongCount = (code: Issue['code'], wanted: string, limit: number): Check['refuse'] => {
  const words = `${wanted} ${limit} key${limit === 1 ? '' : 's'}`
  const reason = expecting(code, words, { expected: 'object', limit })
  return (value: object) => createFault(reason, countKeys(value))
}

/**
 * Accepts a record with at least this many keys. It counts those of the decoded value, so after
 * `partial` it asks for that many fields.
 *
 * @example
 * pipe(D.record(D.int), D.minKeys(1))({}) // => left('expected at least 1 key, got 0')
 */
export const minKeys: CheckOf<number, Keyed> = (count: number, message?: Words) => {
  assertCount(count, 'minKeys')
  return check(
    (value: object) => countKeys(value) >= count,
    wrongCount('too_small', 'at least', count),
    message,
    { minKeys: count },
  )
}

/**
 * Accepts a record with at most this many keys.
 *
 * @example
 * pipe(D.record(D.int), D.maxKeys(1))({ a: 1, b: 2 }) // => left('expected at most 1 key, got 2')
 */
export const maxKeys: CheckOf<number, Keyed> = (count: number, message?: Words) => {
  assertCount(count, 'maxKeys')
  return check(
    (value: object) => countKeys(value) <= count,
    wrongCount('too_big', 'at most', count),
    message,
    { maxKeys: count },
  )
}
