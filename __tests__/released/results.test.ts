import * as E from 'fp-ts/lib/Either.js'
import { forAll } from '../laws/law.js'
import { build, isReleased } from '../support/random/recipe.js'
import { type Level, recipes } from '../support/random/recipes.js'
import { runs } from '../support/runs.js'
import { released } from './builds.js'
import { corrections } from './corrections.js'
import { type Case, differs, inBothBuilds, report } from './outcome.js'

const numRuns = runs(4)

const forAllReleased = (level: Level, check: Parameters<typeof forAll>[1]) =>
  forAll(recipes(level).filter(isReleased), check, numRuns)

const expectUnchanged = (found: Case) => {
  if (differs(found) && !corrections.some(({ covers }) => covers(found))) {
    throw new Error(`A result has changed, and corrections.ts doesn't list it.\n${report(found)}`)
  }
}

it('random decoders give the released values, codes and paths', () => {
  const counts = { right: 0, left: 0, threw: 0 }
  forAllReleased('any', (recipe, inputs) => {
    for (const found of inputs.flatMap(inBothBuilds(recipe))) {
      expectUnchanged(found)
      counts[found.before.kind]++
    }
  })
  expect(counts.threw).toBe(0)
  expect(Math.min(counts.right, counts.left)).toBeGreaterThan(numRuns)
})

it('what the released encoder wrote decodes as it did', () => {
  let count = 0
  forAllReleased('encodable', (recipe, inputs) => {
    const decoder = build(released.D, recipe)
    const encode = released.toEncoder(decoder)
    const written = inputs
      .filter(decoder.is)
      .map((input) => E.tryCatch(() => encode(decoder.forceDecode(input)), String))
      .flatMap((attempt) => (E.isRight(attempt) ? [attempt.right] : []))
    for (const found of written.flatMap(inBothBuilds(recipe))) {
      if (found.before.kind !== 'right') continue
      expectUnchanged(found)
      count++
    }
  })
  expect(count).toBeGreaterThan(numRuns)
})

for (const { name, example, covers } of corrections) {
  it(`corrected: ${name}`, () => {
    for (const found of inBothBuilds(example.recipe)(example.input)) {
      if (!differs(found)) throw new Error(`The example doesn't differ.\n${report(found)}`)
      if (!covers(found)) throw new Error(`The example is not covered.\n${report(found)}`)
    }
  })
}
