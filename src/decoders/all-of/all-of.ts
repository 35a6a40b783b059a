import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Decode, Decoder, Input, Output } from '../../core/node/types.js'
import { intersect } from './intersect.js'

type Outputs<Members> = Members extends readonly [infer First, ...infer Rest]
  ? Output<First> & Outputs<Rest>
  : Members extends readonly []
    ? unknown
    : Output<Members[number & keyof Members]>

type Inputs<Members> = Members extends readonly [infer First, ...infer Rest]
  ? Input<First> & Inputs<Rest>
  : unknown

/**
 * Accepts what every member does. Objects become one object with all their fields, and other results
 * are merged deeply. Members that disagree on a value give a Left.
 *
 * @example
 * const post = D.allOf(D.object({ id: D.number }), D.object({ title: D.string }))
 * post({ id: 1, title: 'Hi' }) // => right({ id: 1, title: 'Hi' })
 * post({ id: 1 }) // => left('title: missing, expected a string')
 */
export const allOf = <Members extends readonly Decode<unknown>[]>(
  ...decoders: Members
): Decoder<Outputs<Members>, Inputs<Members>> => {
  if (decoders.length === 0) throw new TypeError('allOf: pass at least one decoder')
  const members = decoders.map((decoder, index) => toNode(decoder, `allOf member ${index}`))
  return toDecoder(intersect(members))
}
