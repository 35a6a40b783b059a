import type { Description, Node } from '../../../core/node/description.js'
import { peel } from '../../../core/questions/walk.js'
import { checkedPart, layersOf } from '../../../core/questions/wrappers.js'

// `commaSeparated(d)` takes a text or an array, and each view of a schema shows one of them, or both.

/** For `commaSeparated(d)`, this gives `array(d)`. */
export const arrayBehind = (description: Description): Node | undefined =>
  description.kind === 'map' && description.facts?.isCommaSeparated ? description.output : undefined

/** The same, where checks or a default come after the `commaSeparated`, and its value is still the array. */
export const arrayGivenBy = (node: Node): Node | undefined =>
  layersOf(node, (own) => (own.kind === 'default' ? own.inner : checkedPart(own)))
    .map(({ description }) => arrayBehind(description))
    .pop()

/** Whether a `commaSeparated` is given the input of any of these nodes. */
export const readsCommas = (nodes: readonly Node[]): boolean =>
  peel(nodes).some(({ description }) => arrayBehind(description))
