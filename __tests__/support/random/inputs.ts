import fc from 'fast-check'
import { among, forms } from './forms.js'
import type { Recipe } from './recipe.js'

const RECURSIVE_LEVELS = 3

/** Gives nothing where every input would have to go deeper than the `levels` that are left. */
const grow = (recipe: Recipe, self: Recipe, levels: number): fc.Arbitrary<unknown> | undefined => {
  const { name } = recipe
  if (name === 'self') return levels ? grow(self, self, levels - 1) : undefined
  if (name === 'recursive') return grow(recipe.parts[0], recipe.parts[0], RECURSIVE_LEVELS)

  const parts = recipe.parts.flatMap((part) => grow(part, self, levels) ?? [])
  const needed = name === 'oneOf' || name === 'alt' ? 1 : recipe.parts.length
  return parts.length >= needed ? forms[name].input(parts, recipe) : forms[name].empty
}

/** Mostly accepted inputs. */
export const inputOf = (recipe: Recipe) => grow(recipe, recipe, 0)!

/** Replaces, removes or adds one part of a value, as the numbers in `choices` direct. */
const damage = (value: unknown, [choice, ...choices]: number[], junk: unknown): unknown => {
  if (typeof value !== 'object' || value === null || choice === undefined) return junk
  const entries = Object.entries(value)
  const at = choice % (entries.length + 1)
  if (at === entries.length) entries.push(['extra', junk])
  else if (choice % 5 === 0) entries.splice(at, 1)
  else entries[at] = [entries[at][0], damage(entries[at][1], choices, junk)]
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

const junk = among(null, undefined, 0, -0, NaN, 1.5, '', 'a', true, [], {}, [[]], { a: 1 })

/** Whole inputs and damaged ones. */
export const inputsOf = (recipe: Recipe) => {
  const whole = inputOf(recipe)
  const damaged = fc
    .tuple(whole, fc.array(fc.nat(), { maxLength: 4 }), junk)
    .map((args) => damage(...args))
  return fc.array(fc.oneof(whole, damaged), { minLength: 1, maxLength: 24, size: 'max' })
}
