import type fc from 'fast-check'
import { type Recipe, uses } from '../support/random/recipe.js'
import { runs } from '../support/runs.js'
import { show } from '../support/show.js'
import { releases } from './builds.js'
import { allowing, behind, recipesOf, RELEASES_WITH_SOURCES, SOURCES } from './comparison.js'
import { corrections } from './corrections/encoders.js'
import { readBackCorrections } from './corrections/read-back.js'
import { differs, encodings, forAllValues } from './encodings.js'
import { forAllFields } from './fields.js'
import { isMisread } from './misreading.js'
import { FIRST, type Release, RELEASES } from './releases.js'

const expectSameOutput = allowing([...corrections, ...readBackCorrections], encodings, differs)

const expectSameOutputs = (release: Release, recipes: fc.Arbitrary<Recipe>, numRuns: number) => {
  let count = 0
  forAllValues(release, recipes, numRuns, (recipe, values) => {
    for (const found of values.flatMap(encodings(release, recipe))) {
      expectSameOutput(found)
      if (found.before.kind === 'wrote') count++
    }
  })
  expect(count).toBeGreaterThan(numRuns)
}

it.each(RELEASES)('encoders write what those of %s wrote', (release) =>
  expectSameOutputs(release, recipesOf(release, 'lossy'), runs(3)),
)

describe.each(RELEASES_WITH_SOURCES)('%s', (release) => {
  it.each(SOURCES)('encoders of %s write what they wrote', (source) =>
    expectSameOutputs(release, behind(source, recipesOf(release, 'lossy')), runs(1)),
  )

  it.each(SOURCES)('so do those of %s for empty fields, spaces and numerals', (source) => {
    let count = 0
    forAllFields(release, source, runs(3), (recipe, _, values) => {
      const found = values.flatMap(encodings(release, recipe))
      found.forEach(expectSameOutput)
      count += found.filter(({ before }) => before.kind === 'wrote').length
    })
    expect(count).toBeGreaterThan(runs(3))
  })
})

it(`an encoder with no choice runs no more callbacks than in ${FIRST}`, () => {
  const numRuns = runs(2)
  const choiceless = recipesOf(FIRST, 'lossy').filter(
    (recipe) => !uses(recipe, 'oneOf', 'alt', 'withDefault', 'fallbackTo7', 'allOf'),
  )
  let count = 0
  forAllValues(FIRST, choiceless, numRuns, (recipe, values) => {
    for (const { input, before, after } of values.flatMap(encodings(FIRST, recipe))) {
      if (before.kind === 'threw' || after.kind === 'threw') continue
      const times = (calls: string[], name: string) => calls.filter((one) => one === name).length
      const added = after.calls.filter(
        (name) => times(after.calls, name) > times(before.calls, name),
      )
      if (added.length > 0 && !isMisread(releases[FIRST], recipe, input)) {
        throw new Error(
          `For ${show(input)}, it ran ${show(after.calls)}, not ${show(before.calls)}.`,
        )
      }
      count += before.calls.length
    }
  })
  expect(count).toBeGreaterThan(numRuns)
})
