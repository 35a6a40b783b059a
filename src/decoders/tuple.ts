import { expecting, type Reason } from '../core/failure/reason.js'
import { fail, failWith, gather, isFailed } from '../core/failure/signal.js'
import { threw } from '../core/failure/thrown.js'
import { type Failure, isFull } from '../core/failure/tree.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { ArrayOf, Node, Run } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'
import type { Decode, Decoder, Input, Output } from '../core/node/types.js'
import { itemOf, restNodeOf } from '../core/questions/rest.js'
import { kindOf } from '../core/util/values.js'
import { ARRAY, listNode } from './array.js'

/**
 * What `tuple` gives: a decoder that `strict` and `withRest` take.
 *
 * @example
 * const point: D.TupleDecoder<[number, number]> = D.tuple(D.number, D.number)
 */
export interface TupleDecoder<out A, out I = unknown> extends Decoder<A, I> {
  /** Exists only in types. */
  readonly '~shape': 'tuple'
}

export const wrongLength = (length: number, { items, rest }: ArrayOf): Reason => {
  const limit = items.length
  const count = `${rest === 'refuse' ? '' : 'at least '}${limit} ${limit === 1 ? 'item' : 'items'}`
  return expecting(length < limit ? 'too_small' : 'too_big', count, { expected: 'array', limit })
}

const tupleNode = (description: ArrayOf): Node => {
  const { items } = description
  const rest = restNodeOf(description)
  const run: Run = (input, context, builds) => {
    if (kindOf(input) !== 'array') return fail(context, ARRAY, input)
    let length
    try {
      length = (input as unknown[]).length
    } catch (cause) {
      return threw(context, cause)
    }
    if (length < items.length || (length > items.length && description.rest === 'refuse')) {
      return fail(context, wrongLength(length, description), length)
    }

    const end = rest ? length : items.length
    const output = builds ? new Array<unknown>(items.length) : undefined
    let failure: Failure | undefined
    for (let index = 0; index < end; index++) {
      let value
      try {
        const item = index < items.length ? items[index]! : rest!
        value = item.run((input as unknown[])[index], context, builds)
      } catch (cause) {
        value = threw(context, cause)
      }
      if (isFailed(value)) {
        if (isFull((failure = gather(failure, context, index)))) break
      } else if (output) output[index] = value
    }
    return failure ? failWith(context, failure) : output
  }
  return createNode(description, rest ? [...items, rest] : items, run, tupleNode)
}

/** Any array, be it a tuple or not. */
export const arrayNode = (description: ArrayOf): Node => {
  const item = itemOf(description)
  return item ? listNode(item) : tupleNode(description)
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
    tupleNode({
      kind: 'array',
      items: items.map((item, index) => toNode(item, `item ${index}`)),
      rest: 'drop',
    }),
  )
