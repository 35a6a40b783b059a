import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import { mapped } from '../core/decoder.js'
import { fail, failure, failureAt, gather, isFull } from '../core/failure.js'
import type { Fault } from '../core/issue.js'
import { type Result, right } from '../core/result.js'
import { parsed } from '../core/steps.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { array } from '../decoders/array.js'
import { SAME_KEY } from '../decoders/record-keys.js'
import { tuple } from '../decoders/tuple.js'
import { minLength } from '../operators/checks.js'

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
  mapped({
    kind: 'map',
    inner: array(item),
    to: (items: A[]) => new Set(items),
    from: (items: Set<A>) => [...items],
    facts: { collection: 'Set' },
  })

const toMap = (entries: readonly (readonly [unknown, unknown])[]): Result => {
  const output = new Map<unknown, unknown>()
  let faults: Fault[] | undefined
  for (const [index, [key, value]] of entries.entries()) {
    if (!output.has(key)) output.set(key, value)
    else if (isFull((faults = gather(faults, failureAt(0, fail(SAME_KEY)), index)))) break
  }
  return faults ? failure(faults) : right(output)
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
  parsed({
    kind: 'parse',
    inner: array(tuple(key, value)),
    to: toMap,
    from: (entries: Map<K, A>) => [...entries],
    facts: { collection: 'Map' },
  })
