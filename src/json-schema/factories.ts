import type { Gauge, Recursion } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import type { Schema } from './dialect.js'

// A factory makes a new decoder at each level, so following its targets never leads back to one.

/** Writes one decoder, with `stub` for each recursive part. */
export type WriteLevel = (decoder: Decoder<unknown>, stub: (part: Recursion) => Schema) => Schema

/** When this many levels are alike, all are taken to be. */
const SAMPLED = 256

/** Whether all the levels that follow from the target have the target's own schema. */
export const repeatsItself = (
  first: Decoder<unknown>,
  gauge: Gauge,
  write: WriteLevel,
): boolean => {
  const levels = new Set([first])
  const others: Decoder<unknown>[] = []
  const stub = (part: Recursion): Schema => {
    const { target, gauge: its } = part.resolve()
    if (its === gauge) levels.add(target)
    else if (!others.includes(target)) others.push(target)
    return { stub: its === gauge ? 'self' : others.indexOf(target) }
  }

  let model: string | undefined
  let count = 0
  for (const level of levels) {
    const text = JSON.stringify(write(level, stub))
    if (text !== (model ??= text)) return false
    if (++count === SAMPLED) break
  }
  return true
}
