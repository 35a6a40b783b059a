import type { Node } from '../core/description.js'
import { isPlain } from '../core/values.js'

/** An export may be an object of decoders, and a CommonJS module's exports are one level further in. */
const LEVELS = 3

/** The nodes of the decoders that a module exports. An asynchronous one's is its first part. */
export const exportedNodes = (exported: unknown, levels = LEVELS): Node[] => {
  if (typeof exported === 'function') {
    const { '~node': node, '~task': task } = exported as {
      '~node'?: Node
      '~task'?: { root: Node }
    }
    return [node ?? task?.root ?? []].flat()
  }
  return levels > 0 && isPlain(exported)
    ? [...new Set(Object.values(exported).flatMap((value) => exportedNodes(value, levels - 1)))]
    : []
}
