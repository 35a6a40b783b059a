import type * as D from 'fp-decode'
import type { Recipe } from '../support/random/recipe.js'
import { show } from '../support/show.js'
import { type Build, decoderOf, type Mode } from './builds.js'
import { type Case, inBothBuilds } from './comparison.js'

/** What a release promises of a decode. The words of messages may change. */
export type Outcome =
  | { readonly kind: 'right'; readonly value: unknown; readonly is: boolean }
  | {
      readonly kind: 'left'
      readonly issues: Pick<D.Issue, 'code' | 'path'>[]
      readonly is: boolean
    }
  | { readonly kind: 'threw'; readonly error: string }

export type Decoding = Case<Outcome>

export const decoding = (build: Build, recipe: Recipe, mode?: Mode) => {
  let decoder: D.Decoder<unknown> | undefined
  return (input: unknown): Outcome => {
    try {
      decoder ??= decoderOf(build, recipe, mode)
      const [result, is] = [decoder(input), decoder.is(input)]
      if (result._tag === 'Right') return { kind: 'right', value: result.right, is }
      const issues = result.left.issues.map(({ code, path }) => ({ code, path }))
      return { kind: 'left', issues, is }
    } catch (error) {
      return { kind: 'threw', error: String(error) }
    }
  }
}

export const decodings = inBothBuilds(decoding)

export const differs = ({ before, after }: Decoding) => show(before) !== show(after)
