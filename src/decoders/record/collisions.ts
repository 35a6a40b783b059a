import { limitReached } from '../../core/failure/limits.js'
import type { Reason } from '../../core/failure/reason.js'

// V8 hashes a bigint by its lowest 64 bits, and very long text by its length alone. A Set, a Map or
// an object compares each such key with all that share its hash, which takes quadratic time.

const LONGEST_HASHED = 16_383

const MAX_BIGINTS = 1000
const MAX_TEXTS = 100

const tooMany = (limit: number, what: string): Reason =>
  limitReached(`more than the limit of ${limit} ${what}`, limit)

export const mayCollide = (key: unknown): key is bigint | string =>
  typeof key === 'bigint' || (typeof key === 'string' && key.length > LONGEST_HASHED)

/** Counts the keys of one collection that an engine would hash alike. */
export class Collisions {
  private counts?: Map<number | bigint, number>

  /** Notes a key that is new to the collection. It gives a limit once there are too many like it. */
  add(key: unknown): Reason | undefined {
    if (!mayCollide(key)) return undefined
    if (typeof key === 'string')
      return this.count(key.length) > MAX_TEXTS
        ? tooMany(MAX_TEXTS, 'very long texts of one length')
        : undefined
    const lowest = BigInt.asUintN(64, key < 0 ? -key : key)
    return this.count(lowest) > MAX_BIGINTS
      ? tooMany(MAX_BIGINTS, 'bigints that share their lowest 64 bits')
      : undefined
  }

  private count(hash: number | bigint): number {
    const count = ((this.counts ??= new Map()).get(hash) ?? 0) + 1
    this.counts.set(hash, count)
    return count
  }
}
