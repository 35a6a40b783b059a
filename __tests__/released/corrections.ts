import type { Recipe } from '../support/random/recipe.js'
import type { Case } from './outcome.js'

export interface Correction {
  readonly name: string
  /** What was wrong, and what is right, in a sentence. */
  readonly why: string
  /** It must differ between the builds and be covered, so that a stale correction fails. */
  readonly example: { readonly recipe: Recipe; readonly input: unknown }
  /** Whether a difference is this one. Keep it narrow: what it covers is not checked. */
  readonly covers: (difference: Case) => boolean
}

/** The wrong results of the released commit. Nothing else may differ from it. */
export const corrections: readonly Correction[] = []
