import { toDecoder, toNode } from '../core/decoder.js'
import type { Node } from '../core/description.js'
import { fail, failWith, gather, isFailed, isFull, threw } from '../failure/failure.js'
import { expectingKind, type Fault } from '../failure/reason.js'
import { createNode } from '../core/node.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { kindOf } from '../util/values.js'

export const ARRAY = /* @__PURE__ */ expectingKind('array')

export const arrayNode = (item: Node): Node =>
  createNode({ kind: 'array', item }, [item], (input, context, builds) => {
    if (kindOf(input) !== 'array') return fail(context, ARRAY, input)
    let index = 0
    let output!: unknown[]
    let faults: Fault[] | undefined
    try {
      const length = (input as unknown[]).length
      if (builds) output = Array(length)
      for (; index < length; index++) {
        const value = item.run((input as unknown[])[index], context, builds)
        if (isFailed(value)) faults = gather(faults, context, index)
        else if (builds) output[index] = value
        if (faults && isFull(faults)) break
      }
    } catch (cause) {
      threw(context, cause)
      faults = gather(faults, context, index)
    }
    return faults ? failWith(context, faults) : output
  })

/**
 * Accepts an array whose every item the decoder accepts. A hole counts as `undefined`.
 *
 * @example
 * D.array(D.number)([1, 2]) // => right([1, 2])
 * D.array(D.number)([1, '2']) // => left('[1]: expected a number, got "2"')
 */
export const array = <A, I = unknown>(decoder: DecoderLike<A, I>): Decoder<A[], I[]> =>
  toDecoder(arrayNode(toNode(decoder, 'array')))
