import type { Key } from '../core/error/issue.js'
import type { Description, Node } from '../core/node/description.js'
import { checkedRestOf, restNodeOf } from '../core/questions/rest.js'
import { sensitiveNode } from '../core/secrets/sensitive.js'
import { once } from '../core/util/values.js'
import { productNode } from './all-of/run-members.js'
import { keepInputNode } from './keep-input.js'
import { objectNode } from './object/object-node.js'
import { optionNode } from './option.js'
import { recordNode } from './record/record.js'
import { defaultNode, fallbackNode } from './recovery.js'
import { lazyNode } from './recursive/lazy.js'
import { rewordNode } from './reword.js'
import { checkNode } from './steps/check.js'
import { flatMapNode } from './steps/flat-map.js'
import { getOrElseNode } from './steps/get-or-else.js'
import { composeNode, mapNode, parseNode } from './steps/transform.js'
import { arrayNode } from './tuple.js'
import { unionNode } from './union/union.js'

/** What a part is given: its parent's own input, or a key, a value or a part of that. */
export type Role =
  | { readonly is: 'input' | 'key' | 'value' }
  | { readonly is: 'part'; readonly key: Key | undefined }

const INPUT: Role = { is: 'input' }

const build = (
  description: Description,
  map: (part: Node, role: Role) => Node,
  intersect: (members: readonly Node[]) => Node,
): Node | undefined => {
  const onInput = (part: Node): Node => map(part, INPUT)
  const at = (key: Key | undefined, part: Node): Node => map(part, { is: 'part', key })
  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
      return undefined
    case 'check':
      return checkNode({ ...description, inner: onInput(description.inner) })
    case 'map':
      return mapNode({ ...description, inner: onInput(description.inner) })
    case 'parse':
      return parseNode({ ...description, inner: onInput(description.inner) })
    case 'flatMap':
      return flatMapNode({ ...description, inner: onInput(description.inner) })
    case 'option':
      return optionNode(onInput(description.inner), description.absent)
    case 'default':
      return defaultNode({
        kind: 'default',
        inner: onInput(description.inner),
        make: description.make,
      })
    case 'getOrElse':
      return getOrElseNode(onInput(description.inner), description.make)
    case 'keepInput':
      return keepInputNode(onInput(description.inner))
    case 'fallback':
      return fallbackNode({ ...description, inner: onInput(description.inner) })
    case 'reword':
      return rewordNode({ ...description, inner: onInput(description.inner) })
    case 'sensitive':
      return sensitiveNode({ ...description, inner: onInput(description.inner) })
    case 'compose': {
      const [inner, next] = [onInput(description.inner), map(description.next, { is: 'value' })]
      return composeNode({ ...description, inner, next })
    }
    case 'array': {
      const items = description.items.map((item, index) => at(index, item))
      const rest = restNodeOf(description)
      return arrayNode({
        kind: 'array',
        items,
        rest: rest ? at(undefined, rest) : description.rest,
      })
    }
    case 'record': {
      const key = description.key && map(description.key, { is: 'key' })
      return recordNode({ ...description, key, value: at(undefined, description.value) })
    }
    case 'object': {
      const fields = description.fields.map((one) => ({ ...one, node: at(one.key, one.node) }))
      const rest = checkedRestOf(description)
      return objectNode({
        ...description,
        fields,
        rest: rest ? at(undefined, rest) : description.rest,
      })
    }
    case 'union':
      return unionNode({ ...description, members: description.members.map(onInput) })
    case 'intersection':
      return (description.merges ? intersect : productNode)(description.members.map(onInput))
    case 'lazy': {
      const resolve = once(() => {
        const { target, family } = description.resolve()
        return { target: onInput(target), family }
      })
      return lazyNode({ ...description, resolve })
    }
  }
}

/**
 * Makes a node like this one from other parts, or gives this one if they are the same. A lazy node's
 * target is mapped when it is resolved. `intersect` makes an `allOf` of its new members.
 */
export const mapParts = (
  node: Node,
  map: (part: Node, role: Role) => Node,
  intersect: (members: readonly Node[]) => Node,
): Node => {
  let isChanged = node.description.kind === 'lazy'
  const track = (part: Node, role: Role): Node => {
    const mapped = map(part, role)
    isChanged ||= mapped !== part
    return mapped
  }
  const built = build(node.description, track, intersect)
  return isChanged ? built! : node
}
