import { Arbitrary, type Random, type Value } from 'fast-check'
import { showPlace } from '../shared/place.js'
import type { Scope } from './scope.js'

const MAX_TRIES = 5000

/** A filter that gives up with an error, where fast-check's own would try for ever. */
export class Filtered extends Arbitrary<unknown> {
  constructor(
    readonly source: Arbitrary<unknown>,
    readonly passes: (input: unknown) => boolean,
    readonly scope: Pick<Scope, 'budget' | 'place'>,
  ) {
    super()
  }

  generate(random: Random, biasFactor: number | undefined): Value<unknown> {
    const { budget, place } = this.scope
    return budget.open(() => {
      let tries = 0
      do {
        // Every other try leans to small and extreme values, which is where a narrow filter passes.
        const bias = tries % 2 ? 2 : biasFactor
        const passed = budget.attempt(() => this.source.generate(random, bias), this.passes)
        if (passed) return passed
      } while (++tries < MAX_TRIES && budget.mayDropMore)
      const few = tries === MAX_TRIES ? `none of ${MAX_TRIES}` : 'too few'
      throw new Error(
        `toArbitrary: at ${showPlace(place)}, ${few} generated inputs passed the decoder's filter: use withArbitrary`,
      )
    })
  }

  canShrinkWithoutContext(value: unknown): value is unknown {
    return this.source.canShrinkWithoutContext(value) && this.passes(value)
  }

  // A Stream until fast-check 4, and an iterator from 5. Both have `filter`.
  shrink(value: unknown, context: unknown): ReturnType<Arbitrary<unknown>['shrink']> {
    return this.source.shrink(value, context).filter((shrunk) => this.passes(shrunk.value))
  }
}
