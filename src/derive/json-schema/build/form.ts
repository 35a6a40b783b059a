import { fromForm } from '../../../coerce/form/form.js'
import { toDecoder } from '../../../core/node/decoder.js'
import type { Field, Node } from '../../../core/node/description.js'
import { mapParts } from '../../../core/questions/rewrite.js'
import { objectNode } from '../../../decoders/object/object-node.js'
import { mayBeAbsent } from './absence.js'

// What `fromForm` makes of a definition.

/** The definition with `fromForm` taken out. What is around that stays, such as `sensitive`. */
export const withoutSource = (node: Node): Node => {
  const { description } = node
  const original = description.kind === 'compose' && description.next.metadata?.original
  if (original) return withoutSource(original)
  if (!('inner' in description)) return node
  return mapParts(node, (part, role) => (role.is === 'input' ? withoutSource(part) : part))
}

/** A form sends nothing for `false`, `[]` or `null`. `fromForm` is asked whether the field takes that. */
export const mayBeUnsent = (field: Field): boolean => {
  if (mayBeAbsent(field.node)) return true
  const alone = objectNode({ kind: 'object', fields: [field], rest: 'drop' })
  return fromForm(toDecoder(alone)).is('')
}
