import { expectingKind } from '../core/failure/reason.js'
import { fail, failWith, gather, isFailed } from '../core/failure/signal.js'
import { threw } from '../core/failure/thrown.js'
import { type Failure, isFull } from '../core/failure/tree.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { ArrayOf, Node, Run } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'
import type { Decoder, DecoderLike } from '../core/node/types.js'
import { kindOf } from '../core/util/values.js'

export const ARRAY = /* @__PURE__ */ expectingKind('array')

const remakeList = ({ rest }: ArrayOf): Node => listNode(rest as Node)

/** An array with no listed items. `arrayNode` runs the others, which a bundle without tuples does without. */
export const listNode = (item: Node): Node => {
  const run: Run = (input, context, builds) => {
    if (kindOf(input) !== 'array') return fail(context, ARRAY, input)
    const items = input as readonly unknown[]
    let index = 0
    let output: unknown[] | undefined
    let failure: Failure | undefined
    try {
      const { length } = items
      if (builds) output = new Array(length)
      for (; index < length; index++) {
        const value = item.run(items[index], context, builds)
        if (isFailed(value)) failure = gather(failure, context, index)
        else if (output) output[index] = value
        if (failure && isFull(failure)) break
      }
    } catch (cause) {
      threw(context, cause)
      failure = gather(failure, context, index)
    }
    return failure ? failWith(context, failure) : output
  }
  return createNode({ kind: 'array', items: [], rest: item }, [item], run, remakeList)
}

/**
 * Accepts an array whose every item the decoder accepts. A hole counts as `undefined`.
 *
 * @example
 * D.array(D.number)([1, 2]) // => right([1, 2])
 * D.array(D.number)([1, '2']) // => left('[1]: expected a number, got "2"')
 */
export const array = <A, I = unknown>(decoder: DecoderLike<A, I>): Decoder<A[], I[]> =>
  toDecoder(listNode(toNode(decoder, 'array')))
