import { toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import { mapParts, remade, rewriting } from '../../core/questions/rewrite.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { optionNode } from '../../decoders/option.js'
import { unknown } from '../../decoders/primitives.js'
import { goesByTag } from './plans.js'
import { isJson } from './receivers.js'

/**
 * A definition without its checks and transforms, which reads the same fields and runs no user's code.
 * The skeleton of `object({ page: withDefault(() => 1)(int) })` is `object({ page: optional(number) })`.
 */
export const skeletonOf = (root: Node): Node => {
  const strip: (node: Node) => Node = rewriting((node) => {
    const { description: own } = node
    switch (own.kind) {
      case 'function':
      case 'flatMap':
      case 'keepInput':
        return toNode(unknown)
      case 'check':
        // Only this check says that a text is read as a date or a bigint.
        return own.facts?.native ? node : strip(own.inner)
      case 'compose':
        return strip(givesInput(own.inner) ? own.next : own.inner)
      case 'default':
        return optionNode(strip(own.inner), [undefined])
      case 'map':
      case 'parse':
      case 'getOrElse':
      case 'fallback':
      case 'reword':
      case 'sensitive':
        return strip(own.inner)
      case 'object': {
        const fields = own.fields.map((one) => ({ ...one, name: one.key, node: strip(one.node) }))
        const rest = typeof own.rest === 'string' ? own.rest : strip(own.rest)
        return remade(node, { ...own, fields, rest, checks: [] })
      }
      case 'union':
        // In `oneOf(min(1)(int), string)`, it is the check that says which member reads `0`.
        return own.members.length === 1 || goesByTag(node) ? withStrippedParts(node) : node
      case 'lazy':
        return isJson(node) ? node : withStrippedParts(node)
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
      case 'literal':
      case 'option':
      case 'array':
      case 'record':
      case 'intersection':
        return withStrippedParts(node)
    }
  })
  const withStrippedParts = (node: Node): Node => mapParts(node, (part) => strip(part))
  return strip(root)
}
