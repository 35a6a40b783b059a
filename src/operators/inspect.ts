import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Node } from '../core/node/description.js'
import { accepts } from '../core/node/node.js'
import type { Decode, Decoder } from '../core/node/types.js'
import { isTransform, partsGivingValue } from '../core/questions/values.js'
import type { Literal } from '../core/util/values.js'
import { optionalKeyNode } from '../decoders/object/optional-key.js'
import type { ObjectDecoder, OptionalKeyDecoder } from '../decoders/object/types.js'
import { describeObject } from './objects/object-operator.js'
import type { WireKey } from './objects/reshape-types.js'

// What a program can ask of a definition.

type InputAt<I, K> = K extends keyof I ? I[K] : unknown

type FieldsOf<A, I, Wire> = {
  -readonly [K in keyof A as string extends K ? never : K]-?: Partial<Pick<A, K>> extends Pick<A, K>
    ? OptionalKeyDecoder<Required<A>[K], Exclude<InputAt<I, WireKey<K, Wire>>, undefined>>
    : Decoder<A[K], InputAt<I, WireKey<K, Wire>>>
} & {}

/**
 * Gives the decoders of an object's fields, by their names in the result. A plain optional field
 * comes as an `optionalKey`.
 *
 * @example
 * const user = D.object({ name: D.string, age: D.intFromString })
 * D.fieldsOf(user).age('36') // => right(36)
 */
export const fieldsOf = <A, I, Wire>(decoder: ObjectDecoder<A, I, Wire>): FieldsOf<A, I, Wire> =>
  Object.fromEntries(
    describeObject(decoder, 'fieldsOf').fields.map(({ name, node, optional }) => [
      name,
      toDecoder(optional ? optionalKeyNode(node) : node),
    ]),
  ) as FieldsOf<A, I, Wire>

const literalsIn = (node: Node, outer: readonly Node[]): readonly Literal[] => {
  if (outer.includes(node)) return []
  const within = (part: Node): readonly Literal[] => literalsIn(part, [...outer, node])
  const { description } = node
  if (description.kind === 'literal') return description.values
  if (description.kind === 'union') return description.members.flatMap(within)
  if (description.kind === 'lazy') return within(description.resolve().target)
  const [part] = partsGivingValue(node)
  if (!part || isTransform(description) || description.kind === 'intersection') {
    throw new TypeError(
      'valuesOf needs a literal, an enum or a union of them, before any transform',
    )
  }
  return within(part).filter((value) => description.kind !== 'check' || accepts(node, value))
}

/**
 * Lists the values of a literal, an enum or a union of them, in their order and each once.
 *
 * @example
 * D.valuesOf(D.oneOf(D.literalUnion('S', 'M'), D.null)) // => ['S', 'M', null]
 */
export const valuesOf = <A extends Literal>(decoder: Decode<A>): A[] =>
  [...new Set(literalsIn(toNode(decoder, 'valuesOf'), []))] as A[]
