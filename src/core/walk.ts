import { limitReached } from './limits.js'
import type { Result } from './result.js'
import type { Decoder } from './types.js'

// Members of a union that share a recursive field each decode it, which doubles the work at every
// level. Remembering every result would cure that and slow down all other recursion. So a walk
// only notes the inputs that took many steps, and starts to remember once one of them comes back.

/** A call of a recursive decoder is heavy when it leads to more than this many others. */
export const HEAVY = 128

/** Once a walk remembers, a result is kept when it took more than this many calls. */
const WORTH_KEEPING = 32

/** Only a factory makes this many decoders for one value, and no result of theirs can be reused. */
const MAX_DECODERS = 256

type Memo = Map<unknown, Map<Decoder<unknown>, Result>>

interface Walk {
  /** Above 0 while a recursive decoder is running. */
  open: number
  /** The calls so far, less those within heavy ones. */
  steps: number
  heavyInputs: Set<unknown> | undefined
  memo: Memo | undefined
}

/** The state of the outermost recursive call. Decoding is synchronous, so there is only one. */
export const walk: Walk = { open: 0, steps: 0, heavyInputs: undefined, memo: undefined }

/** Ends a heavy call, which began when the walk had taken `start` steps. */
export const noteHeavy = (input: unknown, start: number): void => {
  walk.steps = start + 1
  if (walk.heavyInputs?.has(input)) walk.memo ??= new Map()
  else (walk.heavyInputs ??= new Set()).add(input)
}

export const runRemembering = (memo: Memo, target: Decoder<unknown>, input: unknown): Result => {
  const known = memo.get(input)?.get(target)
  if (known) return known

  const start = walk.steps
  const result = target(input)
  if (walk.steps - start <= WORTH_KEEPING) return result

  walk.steps = start
  const results = memo.get(input) ?? new Map<Decoder<unknown>, Result>()
  memo.set(input, results.set(target, result))
  return results.size <= MAX_DECODERS
    ? result
    : limitReached(
        `reached the limit of ${MAX_DECODERS} recursive decoders for one value`,
        MAX_DECODERS,
      )
}
