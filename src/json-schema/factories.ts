import type { Gauge, Recursion } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import type { Schema } from './dialect.js'

// A factory makes a new decoder at each level, so following its targets never leads back to one.

/** Writes one decoder, with `stub` for each recursive part. */
type WriteLevel = (decoder: Decoder<unknown>, stub: (part: Recursion) => Schema) => Schema

/** A factory with this many levels is taken to have no end, and to go on as it began. */
const SAMPLED = 256

/** Whether the levels that follow from `first` come to an end, or else all have its own schema. */
export const surveyLevels = (
  first: Decoder<unknown>,
  gauge: Gauge,
  write: WriteLevel,
): 'end' | 'repeat' | 'vary' => {
  const levels = new Set([first])
  const others: Decoder<unknown>[] = []
  const stub = (part: Recursion): Schema => {
    const { target, gauge: its } = part.resolve()
    if (its === gauge) levels.add(target)
    else if (!others.includes(target)) others.push(target)
    return { stub: its === gauge ? 'self' : others.indexOf(target) }
  }

  const texts: string[] = []
  for (const level of levels) {
    texts.push(JSON.stringify(write(level, stub)))
    if (texts.length === SAMPLED) return new Set(texts).size === 1 ? 'repeat' : 'vary'
  }
  return 'end'
}
