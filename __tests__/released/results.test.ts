import type fc from 'fast-check'
import { forAll } from '../laws/law.js'
import type { Recipe } from '../support/random/recipe.js'
import { runs } from '../support/runs.js'
import { releases } from './builds.js'
import {
  allowing,
  behind,
  distinct,
  isCorrected,
  recipesOf,
  RELEASES_WITH_SOURCES,
  SOURCES,
} from './comparison.js'
import { corrections } from './corrections/results.js'
import { corrections as sourceCorrections } from './corrections/sources.js'
import { type Decoding, decodings, differs } from './decodings.js'
import { encoding, forAllValues } from './encodings.js'
import { forAllFields } from './fields.js'
import { type Release, RELEASES } from './releases.js'

const expectUnchanged = allowing(corrections, decodings, differs)

/** Only for what a sender sends. No such correction may change how an encoder's text is read. */
const expectSameReading = allowing(
  sourceCorrections,
  decodings,
  (found: Decoding) => differs(found) && !isCorrected(corrections, found),
)

const expectSameResults = (
  release: Release,
  recipes: fc.Arbitrary<Recipe>,
  numRuns: number,
  expectSame = expectUnchanged,
) => {
  const counts = { right: 0, left: 0, threw: 0 }
  forAll(
    recipes,
    (recipe, inputs) => {
      for (const found of distinct(inputs).flatMap(decodings(release, recipe))) {
        expectSame(found)
        counts[found.before.kind]++
      }
    },
    numRuns,
  )
  expect(counts.threw).toBe(0)
  expect(Math.min(counts.right, counts.left)).toBeGreaterThan(numRuns)
}

/** Gives how many of the release's encodings it compared. */
const expectValuesRead = (release: Release, recipe: Recipe, values: unknown[]) => {
  const written = values
    .map(encoding(releases[release], recipe))
    .flatMap((one) => (one.kind === 'wrote' ? [one.output] : []))
  const read = written
    .flatMap(decodings(release, recipe))
    .filter(({ before }) => before.kind === 'right')
  read.forEach(expectUnchanged)
  return read.length
}

const expectStillRead = (release: Release, recipes: fc.Arbitrary<Recipe>, numRuns: number) => {
  let count = 0
  forAllValues(release, recipes, numRuns, (recipe, values) => {
    count += expectValuesRead(release, recipe, values)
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
      expectSameResults(
        release,
        behind(source, recipesOf(release, 'any')),
        runs(1),
        expectSameReading,
      ))

    it('so do empty fields, spaces and numerals', () => {
      let corrected = 0
      forAllFields(release, source, runs(3), (recipe, inputs) => {
        inputs.flatMap(decodings(release, recipe)).forEach(expectSameReading)
        corrected += inputs.flatMap(decodings('b9ff645', recipe)).filter(differs).length
      })
      // This test is for the texts that b9ff645 misread, so the inputs must include many of them.
      expect(corrected).toBeGreaterThan(runs(1))
    })

    it('what its encoders wrote of such fields decodes as it did', () => {
      let count = 0
      forAllFields(release, source, runs(5), (recipe, _, values) => {
        count += expectValuesRead(release, recipe, values)
      })
      expect(count).toBeGreaterThan(runs(5))
    })

    it('what its encoders wrote decodes as it did', () =>
      expectStillRead(release, behind(source, recipesOf(release, 'lossy')), runs(1)))
  })
})
