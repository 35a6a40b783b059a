import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { literal } from '../decoders/literal.js'
import { object } from '../decoders/object.js'
import { oneOf } from '../decoders/union.js'

/**
 * Accepts an Option as fp-ts itself would write it in JSON.
 *
 * @example
 * D.option(D.int)({ _tag: 'Some', value: 1 }) // => right(some(1))
 * D.option(D.int)(null) // => left('expected an object, got null')
 */
export const option = <A, I = unknown>(value: DecoderLike<A, I>): Decoder<Option<A>, Option<I>> =>
  oneOf(object({ _tag: literal('None') }), object({ _tag: literal('Some'), value })) as never

/**
 * Accepts an Either as fp-ts itself would write it in JSON.
 *
 * @example
 * D.either(D.string, D.int)({ _tag: 'Left', left: 'no' }) // => right(E.left('no'))
 */
export const either = <L, LI, R, RI>(
  left: DecoderLike<L, LI>,
  right: DecoderLike<R, RI>,
): Decoder<Either<L, R>, Either<LI, RI>> =>
  oneOf(object({ _tag: literal('Left'), left }), object({ _tag: literal('Right'), right })) as never
