import type { Decoder, DecoderLike } from '../index.js'
import { stepOf, toDecoder } from './decoder.js'
import type { Result } from './fault.js'
import { run, type Step, tooDeep } from './run.js'

// If two members of a union both have a recursive field `children`, the first may decode it and then fail
// on another field, so that the second decodes it again. That doubles the work at every level. So a decode
// remembers the results that were heavy work. To remember all of them would take too much memory.

/** A recursive call is heavy when it leads to more than this many others. */
const HEAVY = 64

/** A function that makes a new decoder for each level leaves no result to share, so that needs a limit. */
const MAX_STEPS_ON_ONE_INPUT = 256

/** The recursive calls so far, where a heavy one counts as one. */
let calls = 0

/** The heavy results, by input and then by step, for as long as the outermost recursive call lasts. */
let remembered: Map<unknown, Map<Step, Result>> | undefined

const runRemembering = (step: Step, input: unknown): Result => {
  const outer = remembered
  const byInput = (remembered ??= new Map<unknown, Map<Step, Result>>())
  const before = ++calls
  const result = byInput.get(input)?.get(step) ?? run(step, input)
  remembered = outer
  if (calls - before <= HEAVY) return result

  calls = before
  const byStep = byInput.get(input) ?? new Map<Step, Result>()
  byInput.set(input, byStep.set(step, result))
  return byStep.size > MAX_STEPS_ON_ONE_INPUT ? tooDeep() : result
}

/**
 * Refers to a decoder that isn't defined yet. Input that is nested too deeply, or is cyclic, ends the
 * whole decode with a Left.
 *
 * @example
 * import { array, type Decoder, object, recursive } from 'fp-decode/mini'
 * interface Tree { children: Tree[] }
 * const tree: Decoder<Tree> = recursive(() => object({ children: array(tree) }))
 * tree({ children: [{}] }) // => left('children.0.children: expected an array')
 */
export const recursive = <A, I = unknown>(get: () => DecoderLike<A, I>): Decoder<A, I> => {
  let step: Step | undefined
  return toDecoder((input) => runRemembering((step ??= stepOf(get())), input))
}
