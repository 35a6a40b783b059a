import { UNEXPLAINED } from '../../core/failure/signal.js'
import type { Failure } from '../../core/failure/tree.js'
import type { Check, Context } from '../../core/node/description.js'

export type Verdicts = Pick<Check, 'test' | 'refuse'>

/**
 * The two halves of a check, from one function that gives a value's failure, if it has one. A check is
 * asked why straight after it has failed, so that function is called only once.
 */
export const verdictsOf = <A>(
  failureIn: (value: A, context: Context) => Failure | undefined,
): Verdicts => {
  let latest: Failure = UNEXPLAINED
  return {
    test: (value: A, context) => {
      const failure = failureIn(value, context)
      if (failure) latest = failure
      return !failure
    },
    refuse: () => {
      const failure = latest
      latest = UNEXPLAINED
      return failure
    },
  }
}
