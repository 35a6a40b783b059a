import type { Option } from 'fp-ts/lib/Option.js'
import type { Decoder } from '../core/node/types.js'
import { assertFunction } from '../core/util/assert.js'
import type { Anything } from '../core/util/values.js'
import { getOrElseNode } from '../decoders/steps/get-or-else.js'
import { type DecoderOf, operator } from './operator.js'
import type { Widened } from './recover.js'

/**
 * Takes the value out of an Option, and makes one for None. After `nullish`, that is a default for
 * `null` too. The function is called each time, so results share nothing.
 *
 * @example
 * const tags = pipe(D.nullish(D.array(D.string)), D.getOrElse(() => []))
 * tags(null) // => right([])
 * tags(['a']) // => right(['a'])
 */
export const getOrElse = <const B extends Anything>(
  make: () => B,
): (<A, I>(decoder: DecoderOf<Option<A>, I>) => Decoder<Widened<A, B>, I>) => {
  assertFunction(make, 'getOrElse')
  return operator((inner) => getOrElseNode(inner, make))
}
