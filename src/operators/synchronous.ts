/** A user's test, which must answer at once. A Promise is truthy, and would pass every value. */
export const synchronous =
  (test: (value: never) => unknown) =>
  (value: unknown): boolean => {
    const verdict = test(value as never) as boolean | Partial<Promise<unknown>> | undefined
    if (typeof verdict === 'boolean' || typeof verdict?.then !== 'function') return Boolean(verdict)
    // No one else holds it, so its rejection would end the process.
    verdict.then(undefined, () => undefined)
    throw new TypeError('the test gave a Promise, but decoding is synchronous')
  }
