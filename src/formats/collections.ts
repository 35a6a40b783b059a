import type { NonEmptyArray } from 'fp-ts/lib/NonEmptyArray.js'
import type { Reason } from '../core/failure/reason.js'
import { fail, failWith, gather } from '../core/failure/signal.js'
import { createFault, type Failure, isFull } from '../core/failure/tree.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Context } from '../core/node/description.js'
import type { Decoder, DecoderLike } from '../core/node/types.js'
import { array } from '../decoders/array.js'
import { mayCollide } from '../decoders/record/collisions.js'
import { DistinctKeys, SAME_KEY } from '../decoders/record/distinct-keys.js'
import { mapNode } from '../decoders/steps/transform.js'
import { tuple } from '../decoders/tuple.js'
import { minLength } from '../operators/checks/built-in.js'
import { checking, parsing } from './format.js'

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

const limitAmong = (items: readonly unknown[]): Reason | undefined => {
  let taken: DistinctKeys | undefined
  for (const item of items) {
    const refusal = mayCollide(item) && (taken ??= new DistinctKeys()).add(item)
    if (refusal && refusal !== SAME_KEY) return refusal
  }
  return undefined
}

const toSet = (items: readonly unknown[]): Set<unknown> => {
  const taken = new DistinctKeys()
  for (const item of items) taken.add(item)
  return taken.keys
}

/**
 * Accepts an array, and gives a Set. A repeated item counts once. Dates compare by their time, and
 * other objects by identity.
 *
 * @example
 * D.setFromArray(D.int)([1, 2, 1]) // => right(new Set([1, 2]))
 */
export const setFromArray = <A, I = unknown>(item: DecoderLike<A, I>): Decoder<Set<A>, I[]> => {
  const items = checking(array(item), {
    test: (items: A[]) => !limitAmong(items),
    refuse: (items: A[]) => createFault(limitAmong(items)!),
    facts: { hasLimit: true },
  })
  return toDecoder(
    mapNode({
      kind: 'map',
      inner: toNode(items),
      to: toSet,
      from: (items: Set<A>) => [...items],
      facts: { collection: 'Set' },
      isPure: true,
    }),
  )
}

const toMap = (entries: readonly (readonly [unknown, unknown])[], context: Context): unknown => {
  const taken = new DistinctKeys()
  let failure: Failure | undefined
  for (const [index, [key]] of entries.entries()) {
    const refusal = taken.add(key)
    if (!refusal) continue
    fail(context, refusal)
    failWith(context, gather(undefined, context, 0))
    if (isFull((failure = gather(failure, context, index)))) break
  }
  return failure ? failWith(context, failure) : new Map(entries)
}

/**
 * Accepts an array of `[key, value]` pairs, and gives a Map. A repeated key is a Left. Keys compare
 * as the items of `setFromArray` do.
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
    facts: { collection: 'Map', hasLimit: true },
  })
