import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { inputsOf } from '../support/random/inputs.js'
import { build, isReleased, print, type Recipe } from '../support/random/recipe.js'
import { type Level, recipes } from '../support/random/recipes.js'
import { released } from './builds.js'
import { corrections } from './corrections.js'
import { type Case, differs, inBothBuilds, MODES, report } from './outcome.js'

const numRuns = 5 * fc.readConfigureGlobal().numRuns!

const forAll = (level: Level, check: (recipe: Recipe, inputs: unknown[]) => void) => {
  const cases = recipes(level)
    .filter(isReleased)
    .chain((recipe) =>
      inputsOf(recipe).map((inputs) => ({ recipe, inputs, toString: () => print(recipe) })),
    )
  fc.assert(
    fc.property(cases, ({ recipe, inputs }) => check(recipe, inputs)),
    { numRuns, includeErrorInReport: true },
  )
}

const expectUnchanged = (found: Case) => {
  if (differs(found) && !corrections.some(({ covers }) => covers(found))) {
    throw new Error(`A result has changed, and corrections.ts doesn't list it.\n${report(found)}`)
  }
}

describe.each(MODES)('%s', (mode) => {
  it('random decoders give the released values, codes and paths', () => {
    const counts = { right: 0, left: 0, threw: 0 }
    forAll('any', (recipe, inputs) => {
      for (const found of inputs.map(inBothBuilds(recipe, mode))) {
        expectUnchanged(found)
        counts[found.before.kind]++
      }
    })
    expect(counts.threw).toBe(0)
    expect(Math.min(counts.right, counts.left)).toBeGreaterThan(numRuns)
  })

  it('what the released encoder wrote decodes as it did', () => {
    let count = 0
    forAll('encodable', (recipe, inputs) => {
      const decoder = build(released.D, recipe)
      const [encode, decode] = [released.toEncoder(decoder), inBothBuilds(recipe, mode)]
      for (const input of inputs.filter(decoder.is)) {
        const written = E.tryCatch(() => encode(decoder.forceDecode(input)), String)
        if (E.isLeft(written)) continue
        const found = decode(written.right)
        if (found.before.kind !== 'right') continue
        expectUnchanged(found)
        count++
      }
    })
    expect(count).toBeGreaterThan(numRuns)
  })

  for (const { name, example, covers } of corrections) {
    it(`corrected: ${name}`, () => {
      const found = inBothBuilds(example.recipe, mode)(example.input)
      if (!differs(found)) throw new Error(`The example doesn't differ.\n${report(found)}`)
      if (!covers(found)) throw new Error(`The example is not covered.\n${report(found)}`)
    })
  }
})
