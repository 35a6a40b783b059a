import type { Key } from '../../core/error/issue.js'
import type { Node } from '../../core/node/description.js'
import { explore, partsAt, partsOnInput } from '../../core/questions/walk.js'

/** `Do` and `succeed` start from `unknown`, and never look at its value. */
const partsThatLook = (node: Node): readonly Node[] => {
  const { description } = node
  const ignoresInput =
    description.kind === 'map' &&
    description.variant === 'constant' &&
    description.inner.description.kind === 'unknown'
  return ignoresInput ? [] : partsOnInput(node)
}

const seesEveryKey = ({ description }: Node): boolean =>
  description.kind === 'object' || description.kind === 'array'
    ? description.rest !== 'drop' &&
      (description.kind === 'object' || description.rest === 'refuse')
    : ['unknown', 'function', 'keepInput'].includes(description.kind)

/**
 * Whether a definition may look at what is at a path. What a `flatMap` at the root chooses is asked
 * when it is chosen, and one further in may read anything.
 */
export const isRead = (root: Node, path: readonly Key[]): boolean => {
  let nodes = [root]
  for (const [depth, key] of path.entries()) {
    const { nodes: receivers, isCut } = explore(nodes, partsThatLook)
    const mayChoose =
      depth > 0 && receivers.some(({ description }) => description.kind === 'flatMap')
    if (isCut || mayChoose || receivers.some(seesEveryKey)) return true
    nodes = [...partsAt(receivers, key), ...partsAt(receivers, String(key))]
  }
  return nodes.length > 0
}
