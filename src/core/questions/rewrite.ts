import type { Key } from '../error/issue.js'
import type { Description, Intersection, Node } from '../node/description.js'
import { getOrCreate } from '../util/cache.js'
import { once } from '../util/values.js'
import { checkedRestOf, restNodeOf } from './rest.js'

// Copying a definition with changes. `deepStrict`, `allOf` and `fromForm` all work that way: they say
// what becomes of one node, and leave it to `mapParts` to do the same to the nodes inside it.

/** What a part is given: its parent's own input, or a key, a value or a part of that. */
export type Role =
  | { readonly is: 'input' | 'key' | 'value' }
  | { readonly is: 'part'; readonly key: Key | undefined }

type PartMap = (part: Node, role: Role) => Node

const INPUT: Role = { is: 'input' }

const describeWith = (description: Description, map: PartMap): Description => {
  const onInput = (part: Node): Node => map(part, INPUT)
  const at = (key: Key | undefined, part: Node): Node => map(part, { is: 'part', key })
  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
      return description
    case 'check':
    case 'map':
    case 'parse':
    case 'flatMap':
    case 'getOrElse':
    case 'keepInput':
    case 'option':
    case 'fallback':
    case 'reword':
    case 'sensitive':
      return { ...description, inner: onInput(description.inner) }
    case 'default':
      // Its `asField` would still have the old part.
      return { ...description, inner: onInput(description.inner), asField: undefined }
    case 'compose': {
      const [inner, next] = [onInput(description.inner), map(description.next, { is: 'value' })]
      return { ...description, inner, next }
    }
    case 'array': {
      const items = description.items.map((item, index) => at(index, item))
      const rest = restNodeOf(description)
      return { ...description, items, rest: rest ? at(undefined, rest) : description.rest }
    }
    case 'record': {
      const key = description.key && map(description.key, { is: 'key' })
      return { ...description, key, value: at(undefined, description.value) }
    }
    case 'object': {
      const fields = description.fields.map((one) => ({ ...one, node: at(one.key, one.node) }))
      const rest = checkedRestOf(description)
      return { ...description, fields, rest: rest ? at(undefined, rest) : description.rest }
    }
    case 'union':
    case 'intersection':
      return { ...description, members: description.members.map(onInput) }
    case 'lazy': {
      const resolve = once(() => {
        const { target, family } = description.resolve()
        return { target: onInput(target), family }
      })
      return { ...description, resolve }
    }
  }
}

/**
 * A node like this one, with other parts or callbacks, and with none of its metadata. It stays the same
 * sort of node: to give an object a rest or checks that it didn't have, use `objectNode`.
 */
export const remade = (node: Node, description: Description): Node =>
  node.remake?.(description) ?? node

/**
 * Makes a node like this one from other parts, or gives this one if they are the same. A lazy node's
 * target is mapped when it is resolved.
 */
export const mapParts = (node: Node, map: PartMap): Node => {
  let isChanged = node.description.kind === 'lazy'
  const description = describeWith(node.description, (part, role) => {
    const mapped = map(part, role)
    isChanged ||= mapped !== part
    return mapped
  })
  if (!isChanged) return node
  return description.kind === 'intersection'
    ? description.join(description.members)
    : remade(node, description)
}

/**
 * `mapParts` for an intersection whose members' copies would hide their keys from each other, as a
 * form's steps do. The members first learn of each other's keys, and are mapped after that.
 */
export const mapSharedMembers = (
  node: Node,
  description: Intersection,
  map: (member: Node) => Node,
): Node => {
  const onMember = (member: Node): Node => map(member)
  const shared = once(() => description.shared().map(onMember))
  return remade(node, { ...description, members: description.members.map(onMember), shared })
}

/**
 * Makes a function that copies each node only once, so that a cycle stays a cycle, and a shared part
 * stays shared. Where a copy depends on what is around the node, `where` says that as plain data, and
 * the node is copied once for each such place.
 *
 *     const loosen = rewriting((node) => makeLoose(mapParts(node, (part) => loosen(part))))
 */
export const rewriting = <Where = void>(
  copy: (node: Node, where: Where) => Node,
): ((node: Node, where: Where) => Node) => {
  const copies = new WeakMap<Node, Map<string, Node>>()
  return (node, where) => {
    const ofNode = getOrCreate(copies, node, () => new Map())
    return getOrCreate(ofNode, JSON.stringify(where), () => copy(node, where))
  }
}
