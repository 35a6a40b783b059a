import { type Reason, stating } from '../../core/failure/reason.js'
import { timeOf } from '../../core/util/values.js'
import { Collisions } from './collisions.js'

export const SAME_KEY: Reason = /* @__PURE__ */ stating(
  'conflict',
  'decodes to the same key as an earlier one',
)

/** The keys of one record, Set or Map. Dates are the same by their time, and other objects by identity. */
export class DistinctKeys {
  readonly keys = new Set<unknown>()
  private times?: Set<number>
  private readonly collisions = new Collisions()

  /** Adds a key, or says why not: it is the `SAME_KEY` as an earlier one, or it reaches a limit. */
  add(key: unknown): Reason | undefined {
    const time = timeOf(key)
    if (time !== undefined) {
      if (this.times?.has(time)) return SAME_KEY
      ;(this.times ??= new Set()).add(time)
    }
    const { size } = this.keys
    return this.keys.add(key).size === size ? SAME_KEY : this.collisions.add(key)
  }
}
