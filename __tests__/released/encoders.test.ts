import type fc from 'fast-check'
import { type Recipe, uses } from '../support/random/recipe.js'
import { runs } from '../support/runs.js'
import { show } from '../support/show.js'
import { current, releases } from './builds.js'
import {
  allowing,
  behind,
  existsIn,
  recipesOf,
  RELEASES_WITH_SOURCES,
  SOURCES,
} from './comparison.js'
import { corrections } from './corrections/encoders.js'
import { decoding } from './decodings.js'
import { type Encoding, encoding, encodings, forAllValues, type Writing } from './encodings.js'
import { isMisread } from './misreading.js'
import { type Release, RELEASES } from './releases.js'

const [FIRST] = RELEASES

const isSameOutput = (one: Writing, other: Writing) =>
  one.kind === 'wrote' && other.kind === 'wrote' && show(one.output) === show(other.output)

/** The first release's output must stay, and a later one's must keep its meaning. */
const writesOtherwise = ({ release, recipe, input, before, after }: Encoding) => {
  if (before.kind === 'threw') return false
  if (isSameOutput(before, after)) return false
  if (release === FIRST) return !isMisread(releases[release], recipe, input)
  if (after.kind === 'threw') return true
  // Where the releases disagree, the build can follow only one of them.
  if (existsIn(FIRST, recipe) && isSameOutput(encoding(releases[FIRST], recipe)(input), after))
    return false
  const [was, is] = [before.output, after.output].map(decoding(current, recipe))
  return show(was) !== show(is)
}

const expectSameOutput = allowing(corrections, encodings, writesOtherwise)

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
})

it(`an encoder with no choice runs no callback that that of ${FIRST} didn't`, () => {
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
