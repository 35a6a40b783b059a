import { show } from './text.js'

/**
 * Whether a user's function gave a Promise, for which a decode can't wait. If it did, the Promise is
 * dropped here. No one else holds it, so its rejection would otherwise end the process.
 */
export const dropsPromise = (result: unknown): boolean => {
  const promise = result as Partial<Promise<unknown>> | undefined
  if (typeof promise?.then !== 'function') return false
  promise.then(undefined, () => undefined)
  return true
}

/** Shows what a user's function gave in place of what it had to. */
export const showResult = (result: unknown): string =>
  dropsPromise(result) ? 'a Promise' : show(result)
