import fc from 'fast-check'
import * as D from 'fp-decode'
import '../../support/setup.js'
import { cases } from '../../support/random.js'
import { runs } from '../../support/runs.js'

// A module for `precompile`. Being seeded, it has the same random decoders each time that it loads.

export const draw = () =>
  fc.sample(cases('any'), runs(1 / 2)).map(([sample, inputs]) => ({
    name: `${sample}`,
    decoder: D.object({ probe: D.optional(D.int), value: sample.decoder }),
    inputs: inputs.map((value) => ({ value })),
  }))

/** Those of a later draw are their twins, and stay plain. */
export const drawn = draw()

export { observe, witness } from '../../support/observe.js'
