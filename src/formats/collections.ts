import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import { toDecoder, toNode } from '../core/decoder.js'
import type { Context } from '../core/description.js'
import { fail, failWith, gather, isFull } from '../core/failure.js'
import type { Fault } from '../core/fault.js'
import { mapNode } from '../core/steps.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { array } from '../decoders/array.js'
import { SAME_KEY } from '../decoders/record-keys.js'
import { tuple } from '../decoders/tuple.js'
import { minLength } from '../operators/checks.js'
import { parsing } from './format.js'

/**
 * Accepts an array with at least one item.
 *
 * @example
 * D.nonEmptyArray(D.int)([1]) // => right([1])
 * D.nonEmptyArray(D.int)([]) // => left('expected at least 1 item, got 0')
 */
export const nonEmptyArray = <A, I = unknown>(
  item: DecoderLike<A, I>,
): Decoder<NonEmptyArray<A>, NonEmptyArray<I>> =>
  minLength(1)(array(item)) as Decoder<NonEmptyArray<A>, NonEmptyArray<I>>

/**
 * Accepts an array, and gives a Set. A repeated item counts once.
 *
 * @example
 * D.setFromArray(D.int)([1, 2, 1]) // => right(new Set([1, 2]))
 */
export const setFromArray = <A, I = unknown>(item: DecoderLike<A, I>): Decoder<Set<A>, I[]> =>
  toDecoder(
    mapNode({
      kind: 'map',
      inner: toNode(array(item)),
      to: (items: A[]) => new Set(items),
      from: (items: Set<A>) => [...items],
      facts: { collection: 'Set' },
      isPure: true,
    }),
  )

const toMap = (entries: readonly (readonly [unknown, unknown])[], context: Context): unknown => {
  const output = new Map<unknown, unknown>()
  let faults: Fault[] | undefined
  for (const [index, [key, value]] of entries.entries()) {
    if (output.has(key)) {
      fail(context, SAME_KEY)
      failWith(context, gather([], context, 0))
      if (isFull((faults = gather(faults, context, index)))) break
    } else output.set(key, value)
  }
  return faults ? failWith(context, faults) : output
}

/**
 * Accepts an array of `[key, value]` pairs, and gives a Map. A repeated key is a Left.
 *
 * @example
 * const ages = D.mapFromEntries(D.string, D.int)
 * ages([['Ada', 36]]) // => right(new Map([['Ada', 36]]))
 * ages([['Ada', 36], ['Ada', 37]]) // => left('[1][0]: decodes to the same key as an earlier one')
 */
export const mapFromEntries = <K, KI, A, I>(
  key: DecoderLike<K, KI>,
  value: DecoderLike<A, I>,
): Decoder<Map<K, A>, [KI, I][]> =>
  parsing(array(tuple(key, value)), {
    to: toMap,
    from: (entries: Map<K, A>) => [...entries],
    facts: { collection: 'Map' },
  })
