import { Type } from 'io-ts'
import { toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import { decodeWith } from '../../core/node/node.js'
import type { DecoderLike } from '../../core/node/types.js'
import { keyedParts, peel } from '../../core/questions/walk.js'
import { assertType } from '../../core/util/assert.js'
import { fromEntries, hasOwn, write } from '../../core/util/properties.js'
import { isPlain, once } from '../../core/util/values.js'
import { encoderOf } from '../../derive/encode/encoder/encoder.js'
import { guardOf } from '../../derive/encode/guard.js'
import { nameOfShape } from './names.js'
import { showOutline } from './outline.js'
import { toErrors } from './to-errors.js'

/**
 * `t.intersection` lays its members' encodings over one another, and that of a `t.type` has every key
 * of the value. So where ours leaves a field out, as for None, it has to say `undefined` to win.
 */
const encoderForMerging = (node: Node): ((value: unknown) => unknown) => {
  const encode = encoderOf(node)
  const keys = peel([node]).flatMap((one) => keyedParts(one).map(([key]) => key))
  const fields = keys.filter((key) => typeof key === 'string')
  return (value) => {
    const encoded = encode(value)
    if (!isPlain(value) || !isPlain(encoded)) return encoded
    const absent = fields.filter((key) => value[key] !== undefined && !hasOwn(encoded, key))
    if (absent.length === 0) return encoded
    // In a union, the key may be a field of another member, and here belong to the `t.type`.
    const back = decodeWith(node, encoded)
    if (back._tag === 'Left' || !isPlain(back.right)) return encoded
    const output = fromEntries(Object.entries(encoded))
    for (const key of absent) if (hasOwn(back.right, key)) write(output, key, undefined)
    return output
  }
}

/**
 * Makes an io-ts codec of a decoder. Its `encode` and `is` are derived on first use, so a decoder
 * that goes one way still decodes: only those two throw, with a `TypeError` that says where.
 * The codec's name is `name`, or the decoder's `id` annotation, or else its shape.
 *
 * @example
 * import { toIoTs } from 'fp-decode/io-ts'
 * import * as t from 'io-ts'
 * const Post = t.type({ edited: toIoTs(D.nullable(D.dateFromIso)) })
 * Post.decode({ edited: null }) // => right({ edited: none })
 * Post.encode({ edited: O.some(new Date(0)) }) // => { edited: '1970-01-01T00:00:00.000Z' }
 */
export const toIoTs = <A, I = unknown>(decoder: DecoderLike<A, I>, name?: string): Type<A, I> => {
  const node = toNode(decoder, 'toIoTs')
  if (name !== undefined) assertType(name, 'string', "toIoTs's name")
  const [guard, encoder] = [once(() => guardOf(node)), once(() => encoderForMerging(node))]
  const isNamed = (name ?? node.metadata?.annotations?.id) !== undefined
  const codec: Type<A, I> = new Type<A, I>(
    name ?? nameOfShape(node),
    (value): value is A => guard()(value),
    (input, context) => {
      const result = decodeWith(node, input)
      if (result._tag === 'Right') return { _tag: 'Right', right: result.right as A }
      // A name that the user chose stays, as that of a `t.brand` does.
      const mayRename = !isNamed && context[context.length - 1]?.type === codec
      return { _tag: 'Left', left: toErrors(result.left, node, input, context, mayRename) }
    },
    (value) => encoder()(value) as I,
  )
  showOutline(codec, node)
  return codec
}
