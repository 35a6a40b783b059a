import fc from 'fast-check'
import * as D from 'fp-decode'
import { withEncoder } from 'fp-decode/encode'
import { inputsOf } from './random/inputs.js'
import { build, print, type Recipe } from './random/recipe.js'
import { type Level, recipes } from './random/recipes.js'

// Random decoders, made with the library under test from the recipes of ./random.

export interface Sample {
  readonly recipe: Recipe
  readonly decoder: D.Decoder<unknown>
  toString(): string
}

/** Every call of a random decoder's callback, in order, with the words of an error it was given. */
export const calls: string[] = []

const library = { ...D, withEncoder }

const sampleOf = (recipe: Recipe): Sample => ({
  recipe,
  decoder: build(library, recipe, (name, argument) =>
    calls.push(argument instanceof D.DecoderError ? `${name}: ${argument.message}` : name),
  ),
  toString: () => print(recipe),
})

export const samples = (level: Level) => recipes(level).map(sampleOf)

/** A decoder with whole inputs and damaged ones. */
export const withInputs = (sample: Sample) => fc.tuple(fc.constant(sample), inputsOf(sample.recipe))

export const cases = (level: Level) => samples(level).chain(withInputs)
