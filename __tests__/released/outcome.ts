import type * as D from 'fp-decode'
import { build, print, type Recipe } from '../support/random/recipe.js'
import { show } from '../support/show.js'
import { type Build, current, released } from './builds.js'

/** What a release promises of a decode. The words of messages may change. */
export type Outcome =
  | { readonly kind: 'right'; readonly value: unknown; readonly is: boolean }
  | {
      readonly kind: 'left'
      readonly issues: Pick<D.Issue, 'code' | 'path'>[]
      readonly is: boolean
    }
  | { readonly kind: 'threw'; readonly error: string }

/** One decoder and one input, in both builds. */
export interface Case {
  readonly recipe: Recipe
  readonly input: unknown
  /** How the current build ran it. The released one gives the same in either way. */
  readonly mode: Mode
  readonly before: Outcome
  readonly after: Outcome
}

const MODES = ['plain', 'compiled'] as const

type Mode = (typeof MODES)[number]

const runner = (library: Build, recipe: Recipe, mode: Mode) => {
  let decoder: D.Decoder<unknown> | undefined
  return (input: unknown): Outcome => {
    try {
      if (!decoder) {
        const plain = build(library.D, recipe)
        decoder = mode === 'compiled' ? library.compile(plain) : plain
      }
      const [result, is] = [decoder(input), decoder.is(input)]
      if (result._tag === 'Right') return { kind: 'right', value: result.right, is }
      const issues = result.left.issues.map(({ code, path }) => ({ code, path }))
      return { kind: 'left', issues, is }
    } catch (error) {
      return { kind: 'threw', error: String(error) }
    }
  }
}

export const inBothBuilds = (recipe: Recipe) => {
  const runReleased = runner(released, recipe, 'plain')
  const runCurrent = MODES.map((mode) => runner(current, recipe, mode))
  return (input: unknown): Case[] => {
    const before = runReleased(input)
    return MODES.map((mode, at) => ({ recipe, input, mode, before, after: runCurrent[at](input) }))
  }
}

export const differs = ({ before, after }: Case) => show(before) !== show(after)

export const report = ({ recipe, input, mode, before, after }: Case) =>
  [
    `decoder:  ${print(recipe)}, ${mode}`,
    `input:    ${show(input)}`,
    `released: ${show(before)}`,
    `current:  ${show(after)}`,
  ].join('\n')
