import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { toDecoder } from '../core/node/decoder.js'
import type { Decoder, DecoderLike } from '../core/node/types.js'
import { literal } from '../decoders/literal.js'
import { objectNode } from '../decoders/object/object-node.js'
import { toFields } from '../decoders/object/object.js'
import { oneOf } from '../decoders/union/union.js'

/** One case of an fp-ts type, such as `{ _tag: 'Some', value }`. */
export const caseOf = (tag: string, contents: object = {}): Decoder<unknown> => {
  const fields = toFields({ _tag: literal(tag), ...contents })
  return toDecoder(objectNode({ kind: 'object', fields, rest: 'drop', isFpTsData: true }))
}

/**
 * Accepts an Option as fp-ts itself would write it in JSON.
 *
 * @example
 * D.option(D.int)({ _tag: 'Some', value: 1 }) // => right(some(1))
 * D.option(D.int)(null) // => left('expected an object, got null')
 */
export const option = <A, I = unknown>(value: DecoderLike<A, I>): Decoder<Option<A>, Option<I>> =>
  oneOf(caseOf('None'), caseOf('Some', { value })) as never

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
  oneOf(caseOf('Left', { left }), caseOf('Right', { right })) as never
