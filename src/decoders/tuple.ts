import { toDecoder, toNode } from '../core/decoder.js'
import type { Node, TupleOf } from '../core/description.js'
import { createNode } from '../core/node.js'
import type { Decode, Decoder, Input, Output } from '../core/types.js'
import { expecting, type Reason } from '../failure/reason.js'
import { fail, failWith, gather, isFailed } from '../failure/signal.js'
import { threw } from '../failure/thrown.js'
import { type Failure, isFull } from '../failure/tree.js'
import { kindOf } from '../util/values.js'
import { ARRAY } from './array.js'

/**
 * What `tuple` gives: a decoder that `strict` takes.
 *
 * @example
 * const point: D.TupleDecoder<[number, number]> = D.tuple(D.number, D.number)
 */
export interface TupleDecoder<out A, out I = unknown> extends Decoder<A, I> {
  /** Exists only in types. */
  readonly '~shape': 'tuple'
}

export const wrongLength = (length: number, { items, isStrict }: TupleOf): Reason => {
  const limit = items.length
  const count = `${isStrict ? '' : 'at least '}${limit} ${limit === 1 ? 'item' : 'items'}`
  return expecting(length < limit ? 'too_small' : 'too_big', count, { expected: 'array', limit })
}

export const tupleNode = (description: TupleOf): Node => {
  const { items, isStrict } = description
  return createNode(description, items, (input, context, builds) => {
    if (kindOf(input) !== 'array') return fail(context, ARRAY, input)
    try {
      const { length } = input as unknown[]
      if (length < items.length || (isStrict && length > items.length)) {
        return fail(context, wrongLength(length, description), length)
      }
    } catch (cause) {
      return threw(context, cause)
    }

    const output = builds ? new Array<unknown>(items.length) : undefined
    let failure: Failure | undefined
    for (let index = 0; index < items.length; index++) {
      let value
      try {
        value = items[index]!.run((input as unknown[])[index], context, builds)
      } catch (cause) {
        value = threw(context, cause)
      }
      if (isFailed(value)) {
        if (isFull((failure = gather(failure, context, index)))) break
      } else if (output) output[index] = value
    }
    return failure ? failWith(context, failure) : output
  })
}

/**
 * Accepts an array with an item for each decoder. A longer one is cropped, unless `strict`.
 *
 * @example
 * const entry = D.tuple(D.string, D.number)
 * entry(['a', 1, true]) // => right(['a', 1])
 * entry(['a']) // => left('expected at least 2 items, got 1')
 */
export const tuple = <Items extends readonly Decode<unknown>[]>(
  ...items: Items
): TupleDecoder<
  { -readonly [K in keyof Items]: Output<Items[K]> },
  { -readonly [K in keyof Items]: Input<Items[K]> }
> =>
  toDecoder(
    tupleNode({ kind: 'tuple', items: items.map((item, index) => toNode(item, `item ${index}`)) }),
  )
