import type fc from 'fast-check'
import { forAll } from '../laws/law.js'
import type { Recipe } from '../support/random/recipe.js'
import { runs } from '../support/runs.js'
import { releases } from './builds.js'
import {
  allowing,
  behind,
  distinct,
  recipesOf,
  RELEASES_WITH_SOURCES,
  SOURCES,
} from './comparison.js'
import { corrections } from './corrections/results.js'
import { decodings, differs } from './decodings.js'
import { encoding, forAllValues } from './encodings.js'
import { type Release, RELEASES } from './releases.js'

const expectUnchanged = allowing(corrections, decodings, differs)

const expectSameResults = (release: Release, recipes: fc.Arbitrary<Recipe>, numRuns: number) => {
  const counts = { right: 0, left: 0, threw: 0 }
  forAll(
    recipes,
    (recipe, inputs) => {
      for (const found of distinct(inputs).flatMap(decodings(release, recipe))) {
        expectUnchanged(found)
        counts[found.before.kind]++
      }
    },
    numRuns,
  )
  expect(counts.threw).toBe(0)
  expect(Math.min(counts.right, counts.left)).toBeGreaterThan(numRuns)
}

const expectStillRead = (release: Release, recipes: fc.Arbitrary<Recipe>, numRuns: number) => {
  let count = 0
  forAllValues(release, recipes, numRuns, (recipe, values) => {
    const written = values
      .map(encoding(releases[release], recipe))
      .flatMap((one) => (one.kind === 'wrote' ? [one.output] : []))
    for (const found of written.flatMap(decodings(release, recipe))) {
      if (found.before.kind !== 'right') continue
      expectUnchanged(found)
      count++
    }
  })
  expect(count).toBeGreaterThan(numRuns)
}

describe.each(RELEASES)('%s', (release) => {
  it('random decoders give its values, codes and paths', () =>
    expectSameResults(release, recipesOf(release, 'any'), runs(3)))

  it('so do those with secrets', () =>
    expectSameResults(release, recipesOf(release, 'secretive'), runs(1)))

  it('what its encoders wrote decodes as it did', () =>
    expectStillRead(release, recipesOf(release, 'lossy'), runs(2)))
})

describe.each(RELEASES_WITH_SOURCES)('%s', (release) => {
  describe.each(SOURCES)('%s', (source) => {
    it('random decoders give its values, codes and paths', () =>
      expectSameResults(release, behind(source, recipesOf(release, 'any')), runs(1)))

    it('what its encoders wrote decodes as it did', () =>
      expectStillRead(release, behind(source, recipesOf(release, 'lossy')), runs(1)))
  })
})
