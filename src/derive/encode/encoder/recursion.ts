import type { Place } from '../../shared/place.js'
import { type Memo, tableIn } from '../solve.js'
import { Pending, type Steps } from './pending.js'
import { cannotEncode, type Draft, draft, type Encode, raise, type Scope } from './scope.js'

/** The first levels of a recursion are plain calls, which are quicker. The deeper ones are `Pending`. */
export const LEVELS_ON_STACK = 32

/** No decoder gets this deep. It stops an inverse that makes a new level each time it is called. */
const MAX_LEVELS = 100_000

/** A Map takes -0 for 0, but the two have encodings of their own. */
const NEGATIVE_ZERO = {}

/** What came of a value. It is undefined while the value is being encoded. */
type Outcome = Draft | { readonly error: unknown } | undefined

function* outsideTrial(encode: Encode, value: unknown, { depth }: Scope, memo: Memo): Steps<Draft> {
  const result = encode(value, { depth, memo })
  return { encoded: result instanceof Pending ? yield result : result }
}

/** The encoder of a lazy node, given a way to get that of its target. */
export const recursionEncoder = (getEncode: () => Encode, place: Place): Encode => {
  function* visit(value: unknown, scope: Scope, memo: Memo): Steps {
    if (scope.depth > MAX_LEVELS) throw new RangeError('toEncoder: the value has no end')
    const encode = getEncode()
    const outcomes = tableIn<Outcome>(memo, encode)
    const key = Object.is(value, -0) ? NEGATIVE_ZERO : value
    if (!outcomes.has(key)) {
      outcomes.set(key, undefined)
      try {
        outcomes.set(key, yield* (scope.doubts ? draft : outsideTrial)(encode, value, scope, memo))
      } catch (error) {
        outcomes.set(key, { error })
      }
    }
    const outcome = outcomes.get(key)
    // The value is cyclic, or a trial has given text to an array's encoder: the only item of 'a' is 'a'.
    if (!outcome) throw cannotEncode(place, 'the value contains itself')
    // Only a trial comes back to a value. If two members of a union have the same recursive field, they
    // would otherwise double the work at every level.
    if (!scope.doubts) outcomes.delete(key)
    if ('error' in outcome) throw outcome.error
    if (outcome.doubt) raise(outcome.doubt, scope)
    return outcome.encoded
  }

  return (value, { depth, memo, doubts, isTerse }) =>
    memo || depth >= LEVELS_ON_STACK
      ? new Pending(visit(value, { depth: depth + 1, doubts, isTerse }, memo ?? new Map()))
      : getEncode()(value, { depth: depth + 1 })
}
