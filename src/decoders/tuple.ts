import { adopt, define } from '../core/decoder.js'
import type { TupleOf } from '../core/description.js'
import { fail, failure, gather, isFull, thrown } from '../core/failure.js'
import type { Fault } from '../core/issue.js'
import { type Failure, type Result, right } from '../core/result.js'
import type { Decode, Decoder, Input, Output } from '../core/types.js'
import { kindOf } from '../core/values.js'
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

const wrongLength = (length: number, { items, isStrict }: TupleOf): Failure => {
  const limit = items.length
  const count = `${isStrict ? '' : 'at least '}${limit} ${limit === 1 ? 'item' : 'items'}`
  return fail({
    code: length < limit ? 'too_small' : 'too_big',
    message: `expected ${count}, got ${length}`,
    details: { expected: 'array', limit },
    isDiscreet: true,
  })
}

export const tupleOf = <D extends Decoder<unknown>>(description: TupleOf): D => {
  const { items, isStrict } = description
  return define(description, (input) => {
    if (kindOf(input) !== 'array') return fail(ARRAY, input)
    try {
      const { length } = input as unknown[]
      if (length < items.length || (isStrict && length > items.length)) {
        return wrongLength(length, description)
      }
    } catch (cause) {
      return thrown(cause)
    }

    const output = new Array<unknown>(items.length)
    let faults: Fault[] | undefined
    for (let index = 0; index < items.length; index++) {
      let result: Result
      try {
        result = items[index]!((input as unknown[])[index])
      } catch (cause) {
        result = thrown(cause)
      }
      if (result._tag === 'Right') output[index] = result.right
      else if (isFull((faults = gather(faults, result, index)))) break
    }
    return faults ? failure(faults) : right(output)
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
> => tupleOf({ kind: 'tuple', items: items.map((item, index) => adopt(item, `item ${index}`)) })
