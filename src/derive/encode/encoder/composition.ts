import type { Composition, Node } from '../../../core/node/description.js'
import { isPureThroughout } from '../../../core/questions/purity.js'
import { respell } from '../../../formats/respell.js'
import type { Place } from '../../shared/place.js'
import { reads } from './branches.js'
import { after } from './pending.js'
import { cannotEncode, type Derive, type Encode, type Scope } from './scope.js'
import { drafted, trial, type Way } from './trial.js'

const REFUSED =
  'the decoder before compose, or fromJson, refuses the encoding of the one after it: use withEncoder'

/**
 * Encodes by the second decoder, and then by the first. The first may accept only some spellings of what
 * the second writes: `pipe(regex(/^[\d-]+$/), compose(dateFromIso))` needs a date with no time.
 */
export const compositionEncoder = (
  node: Node,
  own: Composition,
  place: Place,
  derive: Derive,
): Encode => {
  const [encodeFirst, encodeSecond] = [derive(own.inner, place), derive(own.next, place)]
  const runsNoUserCode = isPureThroughout(own.inner)
  const choose = trial(node, place)

  const checked = (value: unknown, between: unknown, encoded: unknown, scope: Scope): unknown => {
    // A user's check is run only where there may be another spelling to offer it: on a text that the
    // second encoder made, as from a Date.
    const isChecked = runsNoUserCode || (typeof between === 'string' && between !== value)
    const memo = scope.memo ?? new Map()
    if (!isChecked || reads(own.inner, encoded, memo) || !reads(own.next, between, memo))
      return encoded
    const spellings = respell(between).map((text): Way => ({
      encode: (_, scope) => encodeFirst(text, scope),
    }))
    const plainest = drafted({ encoded, doubt: cannotEncode(place, REFUSED) })
    return choose([plainest, ...spellings], value, scope)
  }

  const encode: Encode = (value, scope) =>
    after(encodeSecond(value, scope), (between) =>
      after(encodeFirst(between, scope), (encoded) => checked(value, between, encoded, scope)),
    )
  // A source such as `fromForm` reads its text by rules of its own. An encoding that is in doubt as JSON may
  // be right as text, so the doubt is held back until the text has been read.
  if (!own.next.metadata?.original) return encode
  return (value, scope) => choose([{ encode, branch: node }], value, scope)
}
