import { object, type Recipe, recipe, uses } from '../../support/random/recipe.js'
import { current, decoderOf } from '../builds.js'
import type { Correction } from '../comparison.js'
import { decoding } from '../decodings.js'
import { differs, type Encoding, encodings, meaningOf, type Writing } from '../encodings.js'

const readBack = ({ recipe }: Encoding, output: unknown) => decoding(current, recipe)(output)

const givesValue = (found: Encoding, output: unknown) => {
  const outcome = readBack(found, output)
  return outcome.kind === 'right' && meaningOf(outcome.value) === meaningOf(found.input)
}

const isSameWriting = (...writings: Writing[]) =>
  new Set(writings.map((one) => (one.kind === 'wrote' ? meaningOf(one.output) : one.kind))).size ===
  1

const hasChoice = ({ recipe }: Encoding) => uses(recipe, 'allOf', 'oneOf', 'alt')

const WRAPPERS = ['withMessage', 'sensitive', 'lazy']

/** The recipe, with no wrapper inside an `allOf`. */
const unwrapped = (root: Recipe, isInside = false): Recipe => {
  const parts = root.parts.map((part) => unwrapped(part, isInside || root.name === 'allOf'))
  return isInside && WRAPPERS.includes(root.name) ? parts[0] : { ...root, parts }
}

/** Where a release's encoder wrote something that doesn't decode to the value. */
export const readBackCorrections: readonly Correction<Encoding>[] = [
  {
    name: 'an allOf or a union writes an input that gives the value, where there is one',
    why: 'One member wrote a key, such as null for None, that another refused or gave back as well.',
    releases: ['5e56ed3', '12dff6c'],
    example: {
      recipe: recipe(
        'allOf',
        recipe('record', recipe('string')),
        object([['a', recipe('nullish', recipe('string'))]]),
      ),
      input: { a: { _tag: 'None' } },
    },
    covers: (found) =>
      hasChoice(found) &&
      found.before.kind === 'wrote' &&
      found.after.kind === 'wrote' &&
      !givesValue(found, found.before.output) &&
      (givesValue(found, found.after.output) ||
        // With a lossy inverse no input gives the value, but one that is accepted beats one that is refused.
        (readBack(found, found.before.output).kind === 'left' &&
          readBack(found, found.after.output).kind === 'right')),
  },
  {
    name: 'an allOf or a union throws for a value of its own, in place of writing what it refuses',
    why: 'What was written could never be read, and nothing said so.',
    releases: ['5e56ed3', '12dff6c'],
    example: {
      recipe: recipe('allOf', recipe('unknown'), recipe('numberKeys', recipe('string'))),
      input: { '01': '', 1: '' },
    },
    covers: (found) =>
      hasChoice(found) &&
      found.before.kind === 'wrote' &&
      found.after.kind === 'threw' &&
      /^TypeError: at .* member of the/.test(found.after.error) &&
      readBack(found, found.before.output).kind === 'left' &&
      current.library.toGuard(decoderOf(current, found.recipe))(found.input),
  },
  {
    name: 'an allOf of objects is written the same with and without wrappers around them',
    why: 'With withMessage around a strict member, a loose one wrote keys that the strict one refuses.',
    releases: ['12dff6c'],
    example: {
      recipe: recipe(
        'allOf',
        recipe('withMessage', recipe('strict', object([]))),
        recipe('loose', object([])),
      ),
      input: { extra: 1 },
    },
    covers: ({ release, recipe, input, after }) =>
      encodings(
        release,
        unwrapped(recipe),
      )(input).every((bare) => !differs(bare) && isSameWriting(bare.after, after)),
  },
]
