import type { Node, ObjectOf } from '../../../core/node/description.js'
import type { Facts } from '../../../core/node/facts.js'
import { explore, peel } from '../../../core/questions/walk.js'
import { constraint, type Schema } from '../schema.js'
import { mayBeAbsent } from './absence.js'
import { defaultIn, hasConstant } from './defaults.js'
import { holdsOfAll, leavesAsIs, outerNodesOf, passesOutlineOn } from './passing.js'

// What a built-in check demands of the input.

/** Whether the result has no key that the input lacks, as it has for a default or for None. */
const addsNoKey = ({ fields }: ObjectOf): boolean =>
  fields.every(({ node, optional }) => optional || !mayBeAbsent(node))

const dropsNoKey = ({ rest, tolerated = [] }: ObjectOf): boolean =>
  rest !== 'drop' && tolerated.length === 0

/** Whether a bound on the value's keys is one on the input's, given which objects keep it. */
const passesKeyBoundOn = (node: Node, keepsBound: (object: ObjectOf) => boolean): boolean =>
  holdsOfAll(outerNodesOf(node), (one) =>
    one.description.kind === 'object'
      ? keepsBound(one.description)
      : one.description.kind === 'record' || leavesAsIs(one),
  )

/**
 * Whether a node makes equal values of equal inputs, and back. With `id: withDefault(randomUUID)`, the
 * input `[{}, {}]` passes `unique`. So does `[{ a, b }, { b, a }]` with `keyValuePairs`, which keeps the order.
 */
const keepsEquality = ({ description, metadata }: Node): boolean => {
  if (metadata?.overrides?.encode) return false
  const otherwise = defaultIn(description)
  if (otherwise) return hasConstant(otherwise)
  const { kind } = description
  if (kind !== 'map' && kind !== 'parse')
    return kind !== 'function' && kind !== 'flatMap' && kind !== 'fallback'
  const isOfRecord = peel([description.inner]).some((one) => one.description.kind === 'record')
  return !!description.isPure && !isOfRecord
}

/** Those of a step's facts that hold of the input too, where `inner` gives the step its value. */
export const factsOfInput = (facts: Facts, inner: Node, isClean: boolean): Facts => {
  if (facts.minKeys !== undefined) return passesKeyBoundOn(inner, addsNoKey) ? facts : {}
  if (facts.maxKeys !== undefined) return passesKeyBoundOn(inner, dropsNoKey) ? facts : {}
  if (facts.isUnique && !holdsOfAll(explore([inner]), keepsEquality)) return {}
  return passesOutlineOn(inner, isClean) ? facts : {}
}

/** A count alone says no type: a length may be of a string or of an array. */
export const schemaOfFacts = (facts: Facts): Schema | undefined => {
  const { min, max, multipleOf, isInteger, pattern, format, native } = facts
  const of = (type?: string): Schema => constraint({ type, facts: [facts] })
  if ((min ?? max ?? multipleOf ?? isInteger) !== undefined) return of('number')
  if (pattern || format || native === 'text or bytes') return of('string')
  const { minLength, maxLength, minKeys, maxKeys, isUnique } = facts
  return (minLength ?? maxLength ?? minKeys ?? maxKeys ?? isUnique) === undefined ? undefined : of()
}
