import fc from 'fast-check'
import { forms } from '../support/random/forms.js'
import { type Level, recipes } from '../support/random/recipes.js'
import { nodesOf, object, print, type Recipe, recipe } from '../support/random/recipe.js'
import { show } from '../support/show.js'
import { type Build, current, type Mode, MODES, releases } from './builds.js'
import { FIRST, type Release, RELEASES } from './releases.js'

/** What a release and the current build made of one recipe and one input, or one value to encode. */
export interface Case<Result = unknown> {
  readonly release: Release
  readonly recipe: Recipe
  readonly input: unknown
  readonly mode: Mode
  readonly before: Result
  readonly after: Result
}

/** Observes a recipe in a release, and in each mode of the current build. */
export const inBothBuilds =
  <Result>(observe: (build: Build, recipe: Recipe, mode?: Mode) => (input: unknown) => Result) =>
  (release: Release, recipe: Recipe) => {
    const runReleased = observe(releases[release], recipe)
    const runCurrent = MODES.map((mode) => observe(current, recipe, mode))
    return (input: unknown): Case<Result>[] => {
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

export interface Correction<C extends Case> {
  readonly name: string
  /** What was wrong, and what is right, in a sentence. */
  readonly why: string
  /** The releases that were wrong. */
  readonly releases: readonly Release[]
  /** It must differ from each of them and be covered, so that a stale correction fails. */
  readonly example: { readonly recipe: Recipe; readonly input: unknown }
  /** Whether a difference is this one. Keep it narrow: what it covers is not checked. */
  readonly covers: (difference: C) => boolean
}

export const isCorrected = <C extends Case>(corrections: readonly Correction<C>[], found: C) =>
  corrections.some(({ releases, covers }) => releases.includes(found.release) && covers(found))

const report = ({ release, recipe, input, mode, before, after }: Case) =>
  [
    `decoder: ${print(recipe)}, ${mode}`,
    `given:   ${show(input)}`,
    `${release}: ${show(before)}`,
    `current: ${show(after)}`,
  ].join('\n')

/** Defines a test of each correction's example, and gives the check that a case must pass. */
export const allowing = <C extends Case>(
  corrections: readonly Correction<C>[],
  casesOf: (release: Release, recipe: Recipe) => (input: unknown) => C[],
  differs: (found: C) => boolean,
) => {
  for (const { name, releases, example, covers } of corrections) {
    it.each(releases)(`corrected since %s: ${name}`, (release) => {
      for (const found of casesOf(release, example.recipe)(example.input)) {
        if (!differs(found)) throw new Error(`The example doesn't differ.\n${report(found)}`)
        if (!covers(found)) throw new Error(`The example is not covered.\n${report(found)}`)
      }
    })
  }
  return (found: C) => {
    if (differs(found) && !isCorrected(corrections, found)) {
      throw new Error(`A result has changed, and no correction covers it.\n${report(found)}`)
    }
  }
}

/** Random inputs repeat often, and comparing each once saves much of a run's time. */
export const distinct = (values: unknown[]) => [
  ...new Map(values.map((value) => [show(value), value])).values(),
]

export const existsIn = (release: Release, root: Recipe) =>
  nodesOf(root).every(({ name }) => {
    const { since = FIRST } = forms[name]
    return since !== 'next' && RELEASES.indexOf(since) <= RELEASES.indexOf(release)
  })

/** The recipes that a release can make. */
export const recipesOf = (release: Release, level: Level) =>
  recipes(level).filter((made) => existsIn(release, made))

export const SOURCES = ['fromForm', 'fromEnv'] as const

/** The releases that read forms and the environment. */
export const RELEASES_WITH_SOURCES = RELEASES.filter((release) =>
  existsIn(release, recipe('fromForm')),
)

/** Mostly a field of the form or the environment, and sometimes the whole of it. */
export const behind = (source: (typeof SOURCES)[number], inner: fc.Arbitrary<Recipe>) => {
  const field = inner.map((made) => object([['a', made]]))
  return fc.oneof(field, field, inner).map((made) => recipe(source, made))
}
