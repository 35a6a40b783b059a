import type { FormName } from '../../support/random/forms.js'
import { object, type Recipe, recipe } from '../../support/random/recipe.js'
import { current } from '../builds.js'
import type { Correction } from '../comparison.js'
import { decoding } from '../decodings.js'
import { differs, type Encoding, encodings } from '../encodings.js'
import { allOfsWith, hasJsonVariable, leavesOf } from './parts.js'

/** For each lossy leaf, one of the same type that loses nothing. */
const LOSSLESS: Partial<Record<FormName, FormName>> = {
  rounded: 'numberFromString',
  whole: 'number',
  day: 'dateFromIso',
  lowerCased: 'string',
  redacted: 'string',
  flagged: 'anyFlag',
}

const lossless = (root: Recipe): Recipe => ({
  ...root,
  name: LOSSLESS[root.name] ?? root.name,
  parts: root.parts.map(lossless),
})

const passesKeys = ({ name }: Recipe) =>
  ['loose', 'record', 'unknown', 'unknownRecord'].includes(name)

/** What an output decodes to, if it is accepted. */
const readBack = (root: Recipe, output: unknown) => {
  const outcome = decoding(current, root)(output)
  return outcome.kind === 'right' ? outcome : undefined
}

/** Whether the build's output keeps all of the value that the release's kept. */
const isNoWorse = ({ recipe, input, before, after }: Encoding) => {
  if (before.kind === 'threw' || after.kind === 'threw') return after.kind === 'wrote'
  const [was, is] = [readBack(recipe, before.output), readBack(recipe, after.output)]
  if (!was || !is) return !was
  const [given, had, has] = [input, was.value, is.value].map((value) => leavesOf(value))
  return had.every((leaf) => has.includes(leaf) || !given.includes(leaf))
}

/** What the releases' encoders did wrongly. An example's `input` is the value to encode. */
export const corrections: readonly Correction<Encoding>[] = [
  {
    name: 'in an allOf, the member that declares a key writes it, and before the other keys',
    why: "A member that passes keys through also wrote the others' decoded values, such as a Date.",
    releases: ['5e56ed3'],
    example: {
      recipe: recipe(
        'allOf',
        recipe('loose', object([])),
        recipe('imap', object([['a', recipe('dateFromIso')]])),
      ),
      input: { a: '2024-02-29', box: { a: new Date('2024-02-29') } },
    },
    covers: (found) =>
      found.after.kind === 'wrote' &&
      allOfsWith(found.recipe, passesKeys).length > 0 &&
      (isNoWorse(found) ||
        encodings(found.release, lossless(found.recipe))(found.input).every(isNoWorse)),
  },
  {
    name: "a user's inverse is trusted",
    why: 'Where its result did not read back equal, another input was written, even an unredacted one.',
    releases: ['b9ff645'],
    example: { recipe: recipe('getOrElse', recipe('redacted')), input: '' },
    covers: ({ release, recipe, input, after }) =>
      after.kind === 'wrote' &&
      after.calls.some((name) => name in LOSSLESS) &&
      !encodings(release, lossless(recipe))(input).some(differs),
  },
  {
    name: 'no list is written as a variable that is a JSON array',
    why: 'Items with brackets and quotes were joined into one, which fromEnv now refuses.',
    releases: ['b9ff645'],
    example: {
      recipe: recipe('fromEnv', object([['a', recipe('array', recipe('string'))]])),
      input: { a: ['["a"', '"b"]'] },
    },
    covers: ({ recipe, before }) =>
      before.kind === 'wrote' && hasJsonVariable(recipe, before.output),
  },
]
