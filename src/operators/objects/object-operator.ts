import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Field, FieldsCheck, Node, ObjectOf } from '../../core/node/description.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { assert } from '../../core/util/assert.js'
import { show } from '../../core/util/text.js'
import { objectNode } from '../../decoders/object/object-node.js'

// What the operators on object decoders share.

export const describeObject = (decoder: Decode<unknown>, operator: string): ObjectOf => {
  const { description } = toNode(decoder, operator)
  if (description.kind === 'object') return description
  const advice =
    'members' in description
      ? 'apply it to each member, before oneOf or allOf'
      : 'apply it straight to D.object(…), before any check or transform'
  throw new TypeError(`${operator} needs an object decoder: ${advice}`)
}

/** The fields that have these names in the result, all of which must exist. */
export const fieldsNamed = (
  { fields }: ObjectOf,
  names: readonly string[],
  operator: string,
): Field[] => {
  const byName = new Map(fields.map((field) => [field.name, field]))
  const advice = `${operator}: pass one of ${[...byName.keys()].map(show).join(', ')}`
  return names.map((name) => {
    const field = byName.get(name)
    assert(field !== undefined, advice, name)
    return field
  })
}

/** A check can't go on without one of its fields, nor with another decoder in its place. */
export const assertChecksKept = (
  checks: readonly FieldsCheck[] = [],
  kept: readonly Field[],
  operator: string,
): void => {
  const lost = checks
    .flatMap(({ fields }) => fields)
    .find(({ key }) => !kept.some((field) => field.key === key))
  if (!lost) return
  throw new TypeError(
    `${operator} would drop the field ${show(lost.name)}, which refineFields checks: put ${operator} before refineFields`,
  )
}

/** `names` are the fields that must exist. Annotations told of the old shape, so they are dropped. */
export const reshaping =
  (operator: string, names: readonly string[], change: (fields: readonly Field[]) => Field[]) =>
  <D extends Decoder<unknown>>(decoder: Decode<unknown>): D => {
    const description = describeObject(decoder, operator)
    fieldsNamed(description, names, operator)
    const fields = change(description.fields)
    assertChecksKept(description.checks, fields, operator)
    return toDecoder(objectNode({ ...description, fields }))
  }

/** The node keeps the decoder's annotations, and doesn't stand for the one that they refer to. */
export const withNotesOf = <D extends Decoder<unknown>>(
  decoder: Decode<unknown>,
  node: Node,
): D => {
  const { metadata } = toNode(decoder)
  return toDecoder({ ...node, metadata: metadata && { ...metadata, named: undefined } })
}
