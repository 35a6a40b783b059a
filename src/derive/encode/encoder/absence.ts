import type { Some } from 'fp-ts/lib/Option.js'
import type { Node, Optional } from '../../../core/node/description.js'
import { some } from '../../../core/node/result.js'
import { peel } from '../../../core/questions/walk.js'
import { same } from '../../../core/util/call.js'
import { optionNode } from '../../../decoders/option.js'
import type { Place } from '../../shared/place.js'
import { after, Pending } from './pending.js'
import type { Derive, Encode, Scope } from './scope.js'
import { drafted, guesses, trial, type Way } from './trial.js'

// A value that is there must not be written as if it were absent. `nullable(unknown)` can't write
// `some(null)` as `null`, so a trial looks for another input.

export const optionEncoder = (node: Node, own: Optional, place: Place, derive: Derive): Encode => {
  const [encode, absent] = [derive(own.inner, place), own.absent[0]]
  const choose = trial(node, place)
  const checked = (encoded: unknown, value: unknown, scope: Scope): unknown => {
    if (encoded instanceof Pending) return after(encoded, (made) => checked(made, value, scope))
    if (encoded !== undefined && encoded !== absent) return encoded
    return choose([drafted({ encoded }, own.inner), drafted({ encoded: absent })], value, scope)
  }
  return (value, scope) => {
    const option = value as Some<unknown> | { _tag: 'None' }
    return option._tag === 'None' ? absent : checked(encode(option.value, scope), value, scope)
  }
}

const hasNoneForAbsence = (node: Node): boolean =>
  peel([node]).some(
    ({ description: own }) => own.kind === 'option' && own.absent.includes(undefined),
  )

/**
 * Encodes what is at an optional key. If the key is left out, it doesn't come back, which is an error:
 * a PATCH would lose a change. The exception is None, which means "absent" itself. So
 * `partial(object({ nick: optional(string) }))` writes `{ nick: none }` as `{}`.
 */
export const optionalFieldEncoder = (node: Node, place: Place, derive: Derive): Encode => {
  const encode = derive(node, place)
  if (encode === same) return same
  // A key that may be absent is read as `optional` reads a value, so the trial is of that.
  const option = optionNode(node, [undefined])
  const choose = trial(option, place)
  const leftOut = (): Way =>
    drafted({ encoded: undefined }, hasNoneForAbsence(node) ? option : node)
  return (value, scope) =>
    after(encode(value, scope), (encoded) =>
      encoded === undefined ? choose([...guesses(), leftOut()], some(value), scope) : encoded,
    )
}
