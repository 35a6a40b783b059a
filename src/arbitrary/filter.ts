import { Arbitrary, type Random, type Value } from 'fast-check'
import { type Place, showPlace } from '../derive/place.js'

const MAX_TRIES = 5000

/** A filter that gives up with an error, where fast-check's own would try for ever. */
export class Filtered extends Arbitrary<unknown> {
  constructor(
    readonly source: Arbitrary<unknown>,
    readonly passes: (input: unknown) => boolean,
    readonly place: Place,
  ) {
    super()
  }

  generate(random: Random, biasFactor: number | undefined): Value<unknown> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      // Every other try leans to small and extreme values, which is where a narrow filter passes.
      const generated = this.source.generate(random, tries % 2 ? 2 : biasFactor)
      if (this.passes(generated.value)) return generated
    }
    throw new Error(
      `toArbitrary: at ${showPlace(this.place)}, none of ${MAX_TRIES} generated inputs passed the decoder's filter: use withArbitrary`,
    )
  }

  canShrinkWithoutContext(value: unknown): value is unknown {
    return this.source.canShrinkWithoutContext(value) && this.passes(value)
  }

  // A Stream until fast-check 4, and an iterator from 5. Both have `filter`.
  shrink(value: unknown, context: unknown): ReturnType<Arbitrary<unknown>['shrink']> {
    return this.source.shrink(value, context).filter((shrunk) => this.passes(shrunk.value))
  }
}
