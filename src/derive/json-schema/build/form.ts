import { fromForm } from '../../../coerce/form/form.js'
import { fromHeaders } from '../../../coerce/headers/headers.js'
import { toDecoder } from '../../../core/node/decoder.js'
import type { Field, Metadata, Node } from '../../../core/node/description.js'
import { mapParts, rewriting } from '../../../core/questions/rewrite.js'
import { peel } from '../../../core/questions/walk.js'
import { objectNode } from '../../../decoders/object/object-node.js'
import { mayBeAbsent } from './absence.js'

// What `fromForm` and `fromHeaders` make of a definition.

/** For the node that `fromForm(d)` or its like makes, this has `d` as the `original`. */
const sourceOf = ({ description }: Node): Metadata | undefined => {
  const reading = description.kind === 'map' ? description.inner.description : undefined
  return reading?.kind === 'compose' ? reading.next.metadata : undefined
}

/** The definition with its source taken out. What the user put around that stays, such as `sensitive`. */
export const withoutSource: (node: Node) => Node = /* @__PURE__ */ rewriting((node) => {
  const { description } = node
  // `fromHeaders` brings a `sensitive` of its own. That is for errors, and should hide no default.
  const inner = description.kind === 'sensitive' ? sourceOf(description.inner) : undefined
  const { original } = (inner?.source === 'fromHeaders' ? inner : sourceOf(node)) ?? {}
  if (original) return withoutSource(original)
  if (!peel([node]).some((one) => sourceOf(one)?.original)) return node
  return mapParts(node, (part, { is }) => (is === 'input' ? withoutSource(part) : part))
})

/** Whether the user has put `fromForm` around the decoder. That can read Node's headers too. */
export const isReadAsForm = (node: Node): boolean =>
  peel([node]).some((one) => sourceOf(one)?.source === 'fromForm')

/** A form sends nothing for `false`, `[]` or `null`. The source is asked whether the field takes that. */
export const mayBeUnsent = (field: Field, isHeader: boolean): boolean => {
  if (mayBeAbsent(field.node)) return true
  const alone = toDecoder(objectNode({ kind: 'object', fields: [field], rest: 'drop' }))
  return isHeader ? fromHeaders(alone).is({}) : fromForm(alone).is('')
}
