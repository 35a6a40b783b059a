import type { Option } from 'fp-ts/lib/Option.js'
import { expectingKind } from '../core/failure/reason.js'
import { fail, isFailed } from '../core/failure/signal.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Node, Optional, Run } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'
import { none, some } from '../core/node/result.js'
import type { Decoder, DecoderLike } from '../core/node/types.js'

const NOT_UNDEFINED = /* @__PURE__ */ expectingKind('value or null')

const remake = ({ inner, absent }: Optional): Node => optionNode(inner, absent)

export const optionNode = (inner: Node, absent: Optional['absent']): Node => {
  const run: Run = (input, context, builds) => {
    if (absent.includes(input as null | undefined)) return none
    if (input === undefined) return fail(context, NOT_UNDEFINED, input)
    const value = inner.run(input, context, builds)
    return isFailed(value) || !builds ? value : some(value)
  }
  return createNode({ kind: 'option', inner, absent }, [inner], run, remake)
}

/**
 * Accepts `null` as None. `undefined` or a missing key is a Left.
 *
 * @example
 * D.nullable(D.string)('a') // => right(some('a'))
 * D.nullable(D.string)(null) // => right(none)
 * D.nullable(D.string)(undefined) // => left('expected a value or null, got undefined')
 */
export const nullable = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Decoder<Option<A>, Exclude<I, undefined> | null> =>
  toDecoder(optionNode(toNode(decoder, 'nullable'), [null]))

/**
 * Accepts `undefined` or a missing key as None. `null` is a value, and goes to the decoder.
 *
 * @example
 * D.object({ bio: D.optional(D.string) })({}) // => right({ bio: none })
 * D.optional(D.string)(null) // => left('expected a string, got null')
 */
export const optional = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Decoder<Option<A>, I | undefined> =>
  toDecoder(optionNode(toNode(decoder, 'optional'), [undefined]))

/**
 * Accepts `null`, `undefined` or a missing key as None.
 *
 * @example
 * D.array(D.nullish(D.number))([1, null, undefined]) // => right([some(1), none, none])
 */
export const nullish = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Decoder<Option<A>, I | null | undefined> =>
  toDecoder(optionNode(toNode(decoder, 'nullish'), [null, undefined]))
