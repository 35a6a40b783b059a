import { dropsPromise } from '../../core/util/promise.js'

const notYet = (what: string): TypeError =>
  new TypeError(
    `the test gave a ${what}, but decoding is synchronous: use refine from fp-decode/task`,
  )

/** A user's test, which must answer at once. A Promise or a Task is truthy, and would pass every value. */
export const synchronous =
  <A>(test: (value: A) => unknown) =>
  (value: A): boolean => {
    const verdict = test(value)
    if (typeof verdict === 'boolean') return verdict
    if (typeof verdict === 'function') throw notYet('Task')
    if (dropsPromise(verdict)) throw notYet('Promise')
    return Boolean(verdict)
  }
