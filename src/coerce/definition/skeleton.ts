import { toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { mapParts } from '../../core/questions/rewrite.js'
import { objectNode } from '../../decoders/object/object-node.js'
import { optionNode } from '../../decoders/option.js'
import { unknown } from '../../decoders/primitives.js'
import { goesByTag } from '../../decoders/union/plan.js'
import { isJson } from './receivers.js'

/**
 * A definition without its checks and transforms, which reads the same fields and runs no user's code.
 * Unless a union goes by a tag it stays whole, since its checks say which member reads a text.
 */
export const skeletonOf = (root: Node): Node => {
  const copies = new WeakMap<Node, Node>()
  const strip = (node: Node): Node => copies.get(node) ?? copies.set(node, build(node)).get(node)!
  const build = (node: Node): Node => {
    const { description: own } = node
    if (isJson(node) || (own.kind === 'union' && !goesByTag(own))) return node
    if (own.kind === 'function' || own.kind === 'flatMap') return toNode(unknown)
    if (own.kind === 'keepInput') return toNode(unknown)
    // This says that a text is read as a date or a bigint.
    if (own.kind === 'check' && own.facts?.native) return node
    if (own.kind === 'compose' && givesInput(own.inner)) return strip(own.next)
    if (own.kind === 'default') return optionNode(strip(own.inner), [undefined])
    if (own.kind !== 'option' && 'inner' in own) return strip(own.inner)
    if (own.kind !== 'object') return mapParts(node, strip)
    const fields = own.fields.map((one) => ({ ...one, name: one.key, node: strip(one.node) }))
    const rest = typeof own.rest === 'string' ? own.rest : strip(own.rest)
    return objectNode({ ...own, fields, rest, checks: [] })
  }
  return strip(root)
}
