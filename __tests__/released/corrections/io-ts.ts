import { literal, type Recipe, recipe, uses } from '../../support/random/recipe.js'
import { type Bridging, placesThatDiffer } from '../bridges.js'
import type { Correction } from '../comparison.js'

const isInKeysAlone = (found: Bridging) => placesThatDiffer(found).join() === 'keys'

const hasLiterals = (root: Recipe) => uses(root, 'literal', 'literals', 'digit')

/** What the releases' `toIoTs` got wrong. */
export const corrections: readonly Correction<Bridging>[] = [
  {
    name: 't.record requires each key of a converted enum of texts',
    why: 'It required none, where it requires all those of a `t.keyof`, so a value could lack a key of its type.',
    releases: ['b9ff645'],
    example: { recipe: recipe('oneOf', literal('eur'), literal('usd')), input: 'eur' },
    covers: (found) =>
      isInKeysAlone(found) && uses(found.recipe, 'literal') && found.after.keys === 'refused',
  },
  {
    name: 't.record requires no key of an enum that has more than texts, or is refined',
    why: "It required them, where it requires none of io-ts's own such codecs.",
    releases: ['12dff6c'],
    example: { recipe: recipe('oneOf', literal('eur'), recipe('null')), input: null },
    covers: (found) =>
      isInKeysAlone(found) && hasLiterals(found.recipe) && found.before.keys === 'refused',
  },
]
