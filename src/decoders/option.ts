import type { Option } from 'fp-ts/lib/Option.js'
import { adopt, define } from '../core/decoder.js'
import type { Optional } from '../core/description.js'
import { expectingKind, fail } from '../core/failure.js'
import { none, right, some } from '../core/result.js'
import type { Decoder, DecoderLike } from '../core/types.js'

const NOT_UNDEFINED = /* @__PURE__ */ expectingKind('value or null')

export const optionOf = <D extends Decoder<unknown>>(description: Optional): D => {
  const { inner, absent } = description
  return define(description, (input) => {
    if (input == null && absent.includes(input)) return right(none)
    if (input === undefined) return fail(NOT_UNDEFINED)
    const result = inner(input)
    return result._tag === 'Right' ? right(some(result.right)) : result
  })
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
  optionOf({ kind: 'option', inner: adopt(decoder, 'nullable'), absent: [null] })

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
  optionOf({ kind: 'option', inner: adopt(decoder, 'optional'), absent: [undefined] })

/**
 * Accepts `null`, `undefined` or a missing key as None.
 *
 * @example
 * D.array(D.nullish(D.number))([1, null, undefined]) // => right([some(1), none, none])
 */
export const nullish = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Decoder<Option<A>, I | null | undefined> =>
  optionOf({ kind: 'option', inner: adopt(decoder, 'nullish'), absent: [null, undefined] })
