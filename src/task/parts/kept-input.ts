import type { Key } from '../../core/error/issue.js'
import { toNode } from '../../core/node/decoder.js'
import type { Context, Node } from '../../core/node/description.js'
import { isPure } from '../../core/questions/purity.js'
import { explore, partsAt, partsOnInput } from '../../core/questions/walk.js'
import { memoised } from '../../core/util/cache.js'
import { isPlain } from '../../core/util/values.js'
import { keepInputNode } from '../../decoders/keep-input.js'
import { unknown } from '../../decoders/primitives.js'

// The value of `keepInput(d)` is an input, and an input needn't have its parts as properties.
// `keepInput(fromForm(object({ tags: array(string) })))` may give a URLSearchParams, or `{ tags: 'a' }`
// with one text for the list. So a path is followed through such a value as `d` would read it.

/** The built-in step, if a node has one, that turns an input into what the rest of the node reads. */
const conversionOf = ({ description }: Node): Node | undefined =>
  description.kind === 'compose' &&
  description.inner.description.kind === 'parse' &&
  isPure(description.inner)
    ? description.inner
    : undefined

/** The nodes that are given the input of a `keepInput`, be it converted or not. Outer ones come first. */
export const receiversOf = /* @__PURE__ */ memoised(
  (kept: Node) =>
    explore([kept], (node) => (conversionOf(node) ? node.parts : partsOnInput(node))).nodes,
)

export const keeping = /* @__PURE__ */ memoised(keepInputNode)

/** A part of a kept input is the kept input of the nodes that read that part. */
export const keptPartsAt = (kept: Node, key: Key): Node[] => {
  const parts = partsAt(receiversOf(kept), key)
  return parts.length > 0 ? parts.map(keeping) : [toNode(unknown)]
}

const conversionsIn = /* @__PURE__ */ memoised((node: Node) =>
  node.description.kind === 'keepInput'
    ? receiversOf(node).flatMap((receiver) => conversionOf(receiver) ?? [])
    : [],
)

/** A value with its parts as properties, if one of the nodes that may have given it is a `keepInput`. */
export const asRead = (value: unknown, givers: readonly Node[], context: Context): unknown =>
  givers.flatMap(conversionsIn).reduce((sent, conversion) => {
    const converted = conversion.run(sent, context, true)
    if (typeof converted !== 'object' || converted === null) return sent
    // A form may drop the names that it doesn't read, and the kept input still has them.
    return isPlain(sent) && isPlain(converted) ? { ...sent, ...converted } : converted
  }, value)
