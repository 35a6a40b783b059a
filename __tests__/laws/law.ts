import fc from 'fast-check'
import { inputsOf } from '../support/random/inputs.js'
import { print, type Recipe } from '../support/random/recipe.js'
import { runs } from '../support/runs.js'
import { show } from '../support/show.js'

export const numRuns = runs(2)

export const forAll = (
  recipes: fc.Arbitrary<Recipe>,
  check: (recipe: Recipe, inputs: unknown[]) => void,
  count = numRuns,
) => {
  const cases = recipes.chain((recipe) =>
    inputsOf(recipe).map((inputs) => ({ recipe, inputs, toString: () => print(recipe) })),
  )
  fc.assert(
    fc.property(cases, ({ recipe, inputs }) => check(recipe, inputs)),
    { numRuns: count, includeErrorInReport: true },
  )
}

/** An error that says which law is broken, with the values that show it. */
export const broken = (law: string, evidence: Record<string, unknown>) =>
  new Error(
    [law, ...Object.entries(evidence).map(([name, value]) => `${name}: ${show(value)}`)].join('\n'),
  )
