const notYet = (what: string): TypeError =>
  new TypeError(
    `the test gave a ${what}, but decoding is synchronous: use refine from fp-decode/task`,
  )

/** A user's test, which must answer at once. A Promise or a Task is truthy, and would pass every value. */
export const synchronous =
  (test: (value: never) => unknown) =>
  (value: unknown): boolean => {
    const verdict = test(value as never) as boolean | Partial<Promise<unknown>> | undefined
    if (typeof verdict === 'function') throw notYet('Task')
    if (typeof verdict === 'boolean' || typeof verdict?.then !== 'function') return Boolean(verdict)
    // No one else holds it, so its rejection would end the process.
    verdict.then(undefined, () => undefined)
    throw notYet('Promise')
  }
