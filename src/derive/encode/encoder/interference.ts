import type { Intersection, Node } from '../../../core/node/description.js'
import { descendants, keyedParts, partsOnInput, peel } from '../../../core/questions/walk.js'
import { unwrap } from '../../../core/questions/wrappers.js'
import { isChoice, isOpen, reshapes } from '../shares.js'

// How the members of an intersection may get in each other's way, as far as their descriptions tell.

/** `succeed(1)` and `Do` accept any input, so their encodings must not be laid over another member's. */
export const ignoresInput = (node: Node): boolean => {
  const { description: own } = unwrap(node)
  return own.kind === 'intersection'
    ? own.members.every(ignoresInput)
    : own.kind === 'map' && !!own.isPure && (own.variant === 'constant' || ignoresInput(own.inner))
}

/** Whether two members have a part at the same key, or are both arrays. */
const declareSameKey = (members: readonly Node[]): boolean => {
  const keysOf = (member: Node) =>
    new Set(
      peel([member])
        .flatMap(keyedParts)
        .map(([key]) => key),
    )
  const keys = members.flatMap((member) => [...keysOf(member)])
  return new Set(keys).size < keys.length
}

/** Whether a node's value doesn't show which keys its input had. */
const hidesKeys = (node: Node): boolean => {
  const { description: own } = node
  if (own.kind === 'object') return own.fields.some(({ key, name }) => key !== name)
  if (own.kind === 'record') return !!own.key
  // `nullish` gives None for an absent key and for `null`.
  if (own.kind === 'option') return own.absent.length > 1
  if (own.kind === 'getOrElse' || isChoice(node)) return true
  return reshapes(node) && peel([node]).some((one) => isOpen(one) || keyedParts(one).length > 0)
}

/**
 * Whether members read the same keys, and the value doesn't show what each of them made of those. For
 * `allOf(unknown, record(intFromString, string))`, the input `{ '01': '' }` gives `{ '01': '', 1: '' }`.
 * Each member would write both keys, which the record then refuses as a repeat.
 */
export const mayInterfere = (own: Intersection): boolean =>
  (peel(own.members, (node) => (ignoresInput(node) ? [] : partsOnInput(node))).some(isOpen) ||
    declareSameKey(own.members)) &&
  own.members.flatMap(descendants).some(hidesKeys)
