import fc from 'fast-check'
import { inputsOf } from '../support/random/inputs.js'
import { print, type Recipe } from '../support/random/recipe.js'
import { widened } from '../support/random/widened.js'
import { show } from '../support/show.js'
import { type Build, current, decoderOf, type Mode, releases } from './builds.js'
import { type Case, distinct, existsIn, inBothBuilds } from './comparison.js'
import { decoding } from './decodings.js'
import { isMisread } from './misreading.js'
import { FIRST, type Release } from './releases.js'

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

export const encodings = inBothBuilds(encoding)

/** The same text for equal values. Order counts only in arrays, and `undefined` is an absent key. */
export const meaningOf = (value: unknown): string => {
  if (Object(value) !== value || value instanceof Date) return show(value)
  if (Array.isArray(value)) return `[${value.map(meaningOf)}]`
  const parts =
    value instanceof Set || value instanceof Map
      ? [...value]
      : Object.entries(value as object).filter(([, part]) => part !== undefined)
  return `{${parts.map(meaningOf).sort()}}`
}

/** Whether two inputs decode to equal values, or are both refused. */
const readAlike = (recipe: Recipe, ...inputs: [unknown, unknown]) => {
  const [one, other] = inputs
    .map(decoding(current, recipe))
    .map((outcome) => (outcome.kind === 'right' ? meaningOf(outcome.value) : outcome.kind))
  return one === other
}

const isSameOutput = (one: Writing, other: Writing) =>
  one.kind === 'wrote' && other.kind === 'wrote' && show(one.output) === show(other.output)

/** The first release's output must stay, and a later one's must keep its meaning. */
export const differs = ({ release, recipe, input, before, after }: Encoding) => {
  if (before.kind === 'threw') return false
  if (isSameOutput(before, after)) return false
  if (release === FIRST) return !isMisread(releases[release], recipe, input)
  if (after.kind === 'threw') return true
  // Where the releases disagree, the build can follow only one of them.
  if (existsIn(FIRST, recipe) && isSameOutput(encoding(releases[FIRST], recipe)(input), after))
    return false
  return !readAlike(recipe, before.output, after.output)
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
