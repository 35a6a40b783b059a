import type { Option } from 'fp-ts/lib/Option.js'
import { isDecoderError, MAX_ISSUES } from '../../core/error/create-error.js'
import type { DecoderError } from '../../core/error/decoder-error.js'
import { expectingKind } from '../../core/failure/reason.js'
import { toError } from '../../core/failure/to-error.js'
import { keyLink, toTrail } from '../../core/failure/trail.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import { none, some } from '../../core/node/result.js'
import type { Decoder, DecoderLike } from '../../core/node/types.js'
import { array, listNode } from '../../decoders/array.js'
import { keptError } from '../../decoders/kept-errors.js'
import { object } from '../../decoders/object/object.js'
import { optionNode } from '../../decoders/option.js'
import { number, unknown } from '../../decoders/primitives.js'
import { Skipped, skippingList } from '../../decoders/skipping.js'
import { because, checkNode } from '../../decoders/steps/check.js'
import { mapNode } from '../../decoders/steps/transform.js'

interface Sorted {
  items: unknown[]
  skipped: number[]
  error: Option<DecoderError>
}

/** The error for the items at these indexes. */
const errorAt = (indexes: readonly number[], results: readonly unknown[]): DecoderError => {
  const refused = indexes.slice(0, MAX_ISSUES).map((at) => [at, results[at] as Skipped] as const)
  const make = (): DecoderError => {
    const faults = refused.flatMap(([at, { faults }]) =>
      faults().map((fault) => ({ ...fault, trail: toTrail([keyLink(at)], fault.trail) })),
    )
    return toError(faults.slice(0, MAX_ISSUES))
  }
  const size = refused.reduce((sum, [, item]) => sum + item.size, 0)
  const { context } = refused[0]![1]
  return context ? keptError(context, Math.min(size, MAX_ISSUES), make) : make()
}

const sortOut = (results: readonly unknown[]): Sorted => {
  const items = results.filter((result) => !(result instanceof Skipped))
  const skipped: number[] = []
  results.forEach((result, index) => result instanceof Skipped && skipped.push(index))
  return { items, skipped, error: skipped.length > 0 ? some(errorAt(skipped, results)) : none }
}

/** A node whose values have the shape of a `Sorted`, for Eq, the guard and the schema of the output. */
const shapeOfSorted = (item: Node): Node => {
  const error = checkNode({
    kind: 'check',
    inner: toNode(unknown),
    test: isDecoderError,
    refuse: because(expectingKind('DecoderError')),
    isPure: true,
    isOpaque: true,
  })
  return toNode(
    object({
      items: toDecoder(listNode(item)),
      skipped: array(number),
      error: toDecoder(optionNode(error, [undefined])),
    }),
  )
}

/**
 * Accepts any array, and skips the items that the decoder refuses. It gives the good items, the indexes
 * of the others, and their issues, with paths that start at the index. An item that reaches a limit, such
 * as too much depth, still fails the whole decode. The encoder writes `items`.
 *
 * @example
 * const { items, skipped, error } = D.lenientArray(D.int).forceDecode([1, 'two', 3])
 * items // => [1, 3]
 * skipped // => [1]
 * pipe(error, O.map(({ message }) => message)) // => some('[1]: expected a number, got "two"')
 */
export const lenientArray = <A>(
  decoder: DecoderLike<A>,
): Decoder<{ items: A[]; skipped: number[]; error: Option<DecoderError> }, unknown[]> => {
  const item = toNode(decoder, 'lenientArray')
  return toDecoder(
    mapNode({
      kind: 'map',
      operator: 'lenientArray',
      inner: skippingList(item),
      to: sortOut,
      from: ({ items }: Sorted) => items,
      output: shapeOfSorted(item),
      isPure: true,
    }),
  )
}
