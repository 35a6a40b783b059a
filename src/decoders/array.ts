import { adopt, define } from '../core/decoder.js'
import { expectingKind, fail, failure, gather, isFull, thrown } from '../core/failure.js'
import type { Fault } from '../core/issue.js'
import { right } from '../core/result.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { kindOf } from '../core/values.js'

export const ARRAY = /* @__PURE__ */ expectingKind('array')

/**
 * Accepts an array whose every item the decoder accepts. A hole counts as `undefined`.
 *
 * @example
 * D.array(D.number)([1, 2]) // => right([1, 2])
 * D.array(D.number)([1, '2']) // => left('[1]: expected a number, got "2"')
 */
export const array = <A, I = unknown>(decoder: DecoderLike<A, I>): Decoder<A[], I[]> => {
  const item = adopt(decoder, 'array')
  return define({ kind: 'array', item }, (input) => {
    if (kindOf(input) !== 'array') return fail(ARRAY, input)
    let output: unknown[] | undefined
    let faults: Fault[] | undefined
    let index = 0
    try {
      output = Array((input as unknown[]).length)
      for (; index < output.length; index++) {
        const result = item((input as unknown[])[index])
        if (result._tag === 'Right') output[index] = result.right
        else if (isFull((faults = gather(faults, result, index)))) break
      }
    } catch (cause) {
      faults = gather(faults, thrown(cause), index)
    }
    return faults ? failure(faults) : right(output)
  })
}
