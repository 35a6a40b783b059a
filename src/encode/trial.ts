import { equal } from '../core/equal.js'
import { thrown } from '../core/failure.js'
import { isFatal } from '../core/limits.js'
import { read } from '../core/properties.js'
import type { Decoder } from '../core/types.js'
import { isPlain, kindOf, type Struct } from '../core/values.js'

// A decoded value doesn't say which member of a union it came from, or whether it is a default.
// Where its shape doesn't settle that, each way to encode it is tried, and decoded again.

export type Encode = (value: unknown) => unknown

/** How much of the value came back, where all that came back is right. -1 where some is wrong. */
const coverage = (back: unknown, value: unknown): number => {
  if (equal(back, value)) return 1
  const areArrays = Array.isArray(back) && Array.isArray(value)
  if (!areArrays && !(isPlain(back) && kindOf(value) === 'object')) return -1
  let total = 0
  for (const [key, part] of Object.entries(back as Struct)) {
    const covered = coverage(part, read(value as Struct, key))
    if (covered < 0) return -1
    total += covered
  }
  return total
}

const sizeOf = (encoded: unknown): number => (isPlain(encoded) ? Object.keys(encoded).length : 0)

let trials = 0
let outcomes = new Map<Encode, Map<unknown, () => unknown>>()

/**
 * Gives the first encoding that decodes back to the value. A value with more than the decoder knows,
 * as under `allOf`, gets the one that keeps the most, and one that fails a check gets the first.
 */
export const encodeByTrial = (
  decoder: Decoder<unknown>,
  ways: readonly Encode[],
  value: unknown,
): unknown => {
  let best: { encoded: unknown; score: number } | undefined
  let firstError: unknown
  trials++
  try {
    for (const encode of ways) {
      try {
        const encoded = encode(value)
        const back = decoder(encoded)
        if (back._tag === 'Right' && equal(back.right, value)) return encoded
        const score = back._tag === 'Right' ? coverage(back.right, value) : -1
        const isFuller = score === best?.score && sizeOf(encoded) > sizeOf(best.encoded)
        if (!best || score > best.score || isFuller) best = { encoded, score }
      } catch (error) {
        if (isFatal(thrown(error))) throw error
        firstError ??= error
      }
    }
  } finally {
    if (--trials === 0 && outcomes.size > 0) outcomes = new Map()
  }
  if (best) return best.encoded
  throw firstError
}

/** Within a trial, encodes each value once: ways that share a part would each redo it. */
export const onceInTrials =
  (encode: Encode): Encode =>
  (value) => {
    if (trials === 0 || typeof value !== 'object') return encode(value)
    const known = outcomes.get(encode) ?? new Map<unknown, () => unknown>()
    outcomes.set(encode, known)
    if (!known.has(value)) {
      try {
        const encoded = encode(value)
        known.set(value, () => encoded)
      } catch (error) {
        known.set(value, () => {
          throw error
        })
      }
    }
    return known.get(value)!()
  }
