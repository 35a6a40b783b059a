import type { Node, Union } from '../../core/node/description.js'
import type { Literal } from '../../core/util/values.js'
import type { Member } from '../../decoders/union/plan.js'
import { goesByTag, planIn } from './plans.js'

// Which members of a union compete for one text. An encoder writes the string '5.0' of
// `oneOf(int, string)` as it is, so there `int` has to leave that text to its rival.

const isNoNumeral = (value: Literal): boolean =>
  value == null || (typeof value === 'string' && Number.isNaN(Number(value)))

const mayTakeNumeral = ({ alternatives }: Member): boolean =>
  alternatives.some((one) =>
    one.kind === 'literal' ? !one.values.every(isNoNumeral) : one.kind !== 'boolean',
  )

/** The members after which another may still read a numeral, anywhere in its input. A tag rules that out. */
export const membersWithRivals = (node: Node, union: Union): ReadonlySet<Node> => {
  const hasNone = union.isExtensible || goesByTag(node)
  const lastRival = hasNone
    ? 0
    : (planIn(node)?.members ?? []).map(mayTakeNumeral).lastIndexOf(true)
  return new Set(union.members.filter((_, index) => index < lastRival))
}
