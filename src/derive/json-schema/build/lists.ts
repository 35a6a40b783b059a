import type { Description, Node } from '../../../core/node/description.js'
import { peel } from '../../../core/questions/walk.js'

// `commaSeparated(d)` takes a text or an array, and each view of a schema shows one of them, or both.

/** For `commaSeparated(d)`, this gives `array(d)`. */
export const arrayBehind = (description: Description): Node | undefined =>
  description.kind === 'map' && description.facts?.isCommaSeparated ? description.output : undefined

/** Whether a node's value is that of a `commaSeparated`, so that a check of its length counts the items. */
export const givesList = ({ description }: Node): boolean => {
  switch (description.kind) {
    case 'check':
    case 'default':
    case 'reword':
    case 'sensitive':
      return givesList(description.inner)
    default:
      return arrayBehind(description) !== undefined
  }
}

/** Whether a `commaSeparated` is given the input of any of these nodes. */
export const readsCommas = (nodes: readonly Node[]): boolean =>
  peel(nodes).some(({ description }) => arrayBehind(description))
