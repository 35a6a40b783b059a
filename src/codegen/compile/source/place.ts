import type { Node } from '../../../core/node/description.js'

/**
 * A node, with the expression by which a source finds it, such as `node.parts[2].parts[0]`. That goes by
 * position, since which parts are identical can differ between a program and its `precompile` run.
 */
export interface Place {
  readonly node: Node
  readonly path: string
}

/** The place of the node that a source is given. */
export const rootPlace = (node: Node): Place => ({ node, path: 'node' })

export const partAt = ({ node, path }: Place, index: number): Place => ({
  node: node.parts[index]!,
  path: `${path}.parts[${index}]`,
})

export const firstPart = (place: Place): Place => partAt(place, 0)

/** An object's or an array's rest, a record's value, or what `compose` goes on with. */
export const lastPart = (place: Place): Place => partAt(place, place.node.parts.length - 1)
