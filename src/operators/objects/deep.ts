import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decode } from '../../core/node/types.js'
import { checkedRestOf } from '../../core/questions/rest.js'
import { mapParts, remade, rewriting } from '../../core/questions/rewrite.js'
import { objectNode } from '../../decoders/object/object-node.js'
import { keepingOptionalKey, type Wrapped } from '../operator.js'
import type { DeeplyPartial } from './deep-types.js'

type Rewrite = (node: Node) => Node

/** The rewrites that a node has been through. Neither undoes the other, so none needs a second turn. */
const applied = /* @__PURE__ */ new WeakMap<Node, readonly Rewrite[]>()

/**
 * A rewrite that leaves its own copies alone. In `tree = recursive(() => deepStrict(array(tree)))` it meets
 * them at every level, and would otherwise copy them without end.
 */
const idempotent = (change: Rewrite): Rewrite => {
  const rewrite = rewriting((node) => {
    const before = applied.get(node) ?? []
    if (before.includes(change)) return node
    const copy = change(node)
    applied.set(copy, [...before, change])
    return copy
  })
  return (node) => rewrite(node)
}

/** It doesn't look behind a lazy node, whose target may not be defined yet. */
const hasObject = ({ description, parts }: Node): boolean =>
  description.kind === 'object' || parts.some(hasObject)

const rewriteParts = (node: Node, rewrite: Rewrite): Node => {
  const { description } = node
  // `field` reads one key of an object, which has to be there, and may be one of many.
  if (description.kind === 'map' && description.variant === 'field') {
    return mapParts(node, (object) => mapParts(object, rewrite))
  }
  const copy = mapParts(node, rewrite)
  const own = copy.description
  // The readers of values go by `output`, which has the old parts in it.
  return copy !== node && own.kind === 'map' && own.output
    ? remade(copy, { ...own, output: rewrite(own.output) })
    : copy
}

const strictNode = (node: Node): Node => {
  const { description } = node
  // These have keys read by decoders that know nothing of each other.
  if (description.kind === 'flatMap') return node
  if (description.kind === 'intersection' && !description.merges) {
    if (description.members.filter(hasObject).length > 1) return node
  }
  // An unlisted case has keys that no one has declared yet.
  if (description.kind === 'union' && description.isExtensible) {
    return mapParts(node, (part) => (part === description.members[0] ? makeStrict(part) : part))
  }
  // After an object, what `compose` feeds on is that object's result, and no input.
  if (description.kind === 'compose' && hasObject(description.inner)) {
    return mapParts(node, (part, { is }) => (is === 'input' ? makeStrict(part) : part))
  }
  const copy = rewriteParts(node, makeStrict)
  const own = copy.description
  // A rest that is decoded has no unknown keys or items.
  if (own.kind === 'array')
    return own.rest === 'drop' ? remade(copy, { ...own, rest: 'refuse' }) : copy
  return own.kind === 'object' && !checkedRestOf(own)
    ? objectNode({ ...own, rest: 'refuse' })
    : copy
}

/** Like `strict`, it keeps annotations. */
const makeStrict: Rewrite = /* @__PURE__ */ idempotent((node) => {
  const [copy, { metadata }] = [strictNode(node), node]
  return copy === node || !metadata
    ? copy
    : { ...copy, metadata: { ...metadata, named: undefined } }
})

/** Whether a user's function, or a second decoder, counts on the whole of the node's value. */
const needsWhole = ({ description, metadata }: Node): boolean => {
  if (metadata?.overrides) return true
  if (description.kind === 'compose') return hasObject(description.inner)
  if (description.kind === 'flatMap') return true
  return ('test' in description || 'to' in description) && !description.isPure
}

const makePartial: Rewrite = /* @__PURE__ */ idempotent((node) => {
  if (needsWhole(node)) return node
  const copy = rewriteParts(node, makePartial)
  const own = copy.description
  if (own.kind !== 'object' || own.isFpTsData) return copy
  return remade(copy, { ...own, fields: own.fields.map((field) => ({ ...field, optional: true })) })
})

/**
 * `strict` for every object and tuple in a decoder, at any depth. It can't see into a bare function,
 * `flatMap` or do-notation.
 *
 * @example
 * const order = pipe(D.object({ items: D.array(D.object({ id: D.int })) }), D.deepStrict)
 * order({ items: [{ id: 1, price: 0 }] }) // => left('items[0].price: unknown key')
 */
export const deepStrict = <D extends Decode<unknown>>(decoder: D): Wrapped<D> =>
  toDecoder<never>(keepingOptionalKey(makeStrict)(toNode(decoder, 'deepStrict')))

/**
 * `partial` for every object in a decoder, at any depth. A part that a function of yours checks or
 * transforms stays whole, since the function counts on that.
 *
 * @example
 * const user = D.object({ name: D.string, home: D.object({ city: D.string, zip: D.string }) })
 * pipe(user, D.deepPartial)({ home: { zip: '75001' } }) // => right({ home: { zip: '75001' } })
 */
export const deepPartial = <D extends Decode<unknown>>(decoder: D): DeeplyPartial<D> =>
  toDecoder<never>(makePartial(toNode(decoder, 'deepPartial')))
