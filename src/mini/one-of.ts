import type { Decoder, Input, Output } from '../index.js'
import { stepOf, toDecoder } from './decoder.js'
import { type Fault, isLimit, isRight, left } from './fault.js'
import { MAX_ISSUES } from './limits.js'
import { run } from './run.js'
import type { Members } from './types.js'

/**
 * Gives the result of the first member that succeeds. If none does, the error has the issues of each.
 *
 * @example
 * import { number, oneOf, string } from 'fp-decode/mini'
 * oneOf(string, number)(1) // => right(1)
 * oneOf(string, number)(true) // => left('expected one of these\nexpected a string\nexpected a number')
 */
export const oneOf = <M extends Members>(
  ...members: M
): Decoder<Output<M[number]>, Input<M[number]>> => {
  const steps = members.map(stepOf)
  return toDecoder((input) => {
    const faults: Fault[] = [{ code: 'type', path: [], message: 'expected one of these' }]
    for (const step of steps) {
      const result = run(step, input)
      if (isRight(result) || isLimit(result.left)) return result
      if (faults.length < MAX_ISSUES) faults.push(...result.left)
    }
    return left(faults)
  })
}
