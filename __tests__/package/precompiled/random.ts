import fc from 'fast-check'
import * as D from 'fp-decode'
import '../../support/setup.js'
import { cases } from '../../support/random.js'

// A module for `precompile`. Being seeded, it has the same random decoders each time that it loads.

const draw = () =>
  fc.sample(cases('any'), runs(1 / 2)).map(([sample, inputs]) => ({
    name: `${sample}`,
    decoder: D.object({ probe: D.optional(D.int), value: sample.decoder }),
    inputs: inputs.map((value) => ({ value })),
  }))

/** The command doesn't look into arrays, so the decoders of `twins` stay plain. */
export const [drawn, twins] = [draw(), draw()]

export const decoders = Object.fromEntries(drawn.map(({ decoder }, index) => [index, decoder]))

export { observe, witness } from '../../support/observe.js'
import { runs } from '../../support/runs.js'
