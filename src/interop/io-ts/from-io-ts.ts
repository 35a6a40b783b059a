import type * as t from 'io-ts'
import type * as Dec from 'io-ts/lib/Decoder.js'
import { namingOverflow } from '../../core/failure/limits.js'
import { failWith, isFailed } from '../../core/failure/signal.js'
import { toError } from '../../core/failure/to-error.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Run } from '../../core/node/description.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { assert } from '../../core/util/assert.js'
import { readDecodeError, readErrors } from './complaints.js'
import { convertedCodecs } from './converted.js'
import { toFaults } from './faults.js'

type AnyDecoder<A> = t.Decoder<unknown, A> | Dec.Decoder<unknown, A>

const decodeWith = (codec: AnyDecoder<unknown>, input: unknown): ReturnType<Decode<unknown>> => {
  // The `decode` of a codec from `withValidate` leaves the input out of the context.
  const result =
    'validate' in codec
      ? codec.validate(input, [{ key: '', type: codec, actual: input }])
      : codec.decode(input)
  if (result._tag === 'Right') return result
  const { left } = result
  const complaints = Array.isArray(left) ? readErrors(left) : readDecodeError(left)
  return { _tag: 'Left', left: toError(toFaults(complaints)) }
}

/**
 * Makes a decoder of a `t.Type`, or of an `io-ts/Decoder` or `Codec`. It gives the codec's values,
 * and its errors as issues with paths. `toEncoder` and `toGuard` use the codec's `encode` and `is`.
 *
 * @example
 * import { fromIoTs } from 'fp-decode/io-ts'
 * import * as t from 'io-ts'
 * const post = D.object({ tags: fromIoTs(t.array(t.string)) })
 * post({ tags: ['a', 1] }) // => left('tags[1]: expected string, got 1')
 */
export const fromIoTs = <A, I = unknown>(
  codec: (t.Decoder<unknown, A> | Dec.Decoder<unknown, A>) & {
    readonly encode?: (value: A) => I
  },
): Decoder<A, I> => {
  const isCodec = typeof codec === 'object' && typeof codec?.decode === 'function'
  assert(isCodec, 'fromIoTs: pass an io-ts codec or decoder', codec)
  const { encode, is } = codec as Partial<t.Type<A, I>>
  const node = toNode((input) => decodeWith(codec, input))
  if ('validate' in codec) convertedCodecs.set(node.description, codec as t.Mixed)
  // io-ts has no limit on depth, so a cyclic input ends in an overflow.
  const run: Run = (input, context, builds) => {
    const value = node.run(input, context, builds)
    return isFailed(value) ? failWith(context, namingOverflow(context.failure)) : value
  }
  const overrides = { encode: encode?.bind(codec), guard: is?.bind(codec) }
  return toDecoder({ ...node, run, metadata: { overrides } })
}
