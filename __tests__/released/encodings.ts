import fc from 'fast-check'
import { inputsOf } from '../support/random/inputs.js'
import { print, type Recipe } from '../support/random/recipe.js'
import { widened } from '../support/random/widened.js'
import { type Build, current, decoderOf, type Mode, MODES, releases } from './builds.js'
import { type Case, distinct } from './comparison.js'
import type { Release } from './releases.js'

/** What an encoder did with a value. `calls` names the form of each callback that it ran. */
export type Writing =
  | { readonly kind: 'wrote'; readonly output: unknown; readonly calls: string[] }
  | { readonly kind: 'threw'; readonly error: string }

export type Encoding = Case<Writing>

export const encoding = (build: Build, recipe: Recipe, mode?: Mode) => {
  const calls: string[] = []
  let encode: ((value: unknown) => unknown) | undefined
  return (value: unknown): Writing => {
    try {
      encode ??= build.library.toEncoder(decoderOf(build, recipe, mode, (name) => calls.push(name)))
      calls.length = 0
      const written = encode(value)
      const output = written instanceof URLSearchParams ? String(written) : written
      return { kind: 'wrote', output, calls: [...calls] }
    } catch (error) {
      return { kind: 'threw', error: String(error) }
    }
  }
}

export const encodings = (release: Release, recipe: Recipe) => {
  const runReleased = encoding(releases[release], recipe)
  const runCurrent = MODES.map((mode) => encoding(current, recipe, mode))
  return (input: unknown): Encoding[] => {
    const before = runReleased(input)
    return MODES.map((mode, at) => ({
      release,
      recipe,
      input,
      mode,
      before,
      after: runCurrent[at](input),
    }))
  }
}

/** Checks each recipe with values that it gave in the release, and others of the same type. */
export const forAllValues = (
  release: Release,
  recipes: fc.Arbitrary<Recipe>,
  numRuns: number,
  check: (recipe: Recipe, values: unknown[]) => void,
) => {
  const valuesOf = (recipe: Recipe) => {
    const decoder = decoderOf(releases[release], recipe)
    return inputsOf(recipe).map((inputs) => inputs.filter(decoder.is).map(decoder.forceDecode))
  }
  const cases = recipes.chain((recipe) =>
    fc
      .tuple(valuesOf(recipe), valuesOf(widened(recipe)))
      .map((values) => ({ recipe, values: values.flat(), toString: () => print(recipe) })),
  )
  fc.assert(
    fc.property(cases, ({ recipe, values }) => check(recipe, distinct(values))),
    { numRuns, includeErrorInReport: true },
  )
}
