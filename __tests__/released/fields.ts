import fc from 'fast-check'
import { few, type FormName } from '../support/random/forms.js'
import { inputOf } from '../support/random/inputs.js'
import { literal, object, print, type Recipe, recipe, wrapped } from '../support/random/recipe.js'
import { toQuery, toVariables } from '../support/random/texts.js'
import { decoderOf, releases } from './builds.js'
import { distinct, type SOURCES } from './comparison.js'
import { changed } from './corrections/parts.js'
import type { Release } from './releases.js'

// The general recipes seldom meet a text that a source reads in a way of its own, such as the empty
// field of a patch. These are made of little else.

const LEAVES: FormName[] = ['string', 'trim', 'int', 'number', 'boolean', 'null', 'unknown']

const OPTIONS: FormName[] = ['nullable', 'optional', 'nullish', 'optionalKey', 'withDefault']

const WRAPS: FormName[] = [
  ...OPTIONS,
  ...OPTIONS,
  'array',
  'array',
  'array',
  'nonEmptyArray',
  'record',
  'getOrElse',
  'fallbackTo7',
  'fromJson',
  'deepPartial',
  'refine',
]

const leaf = fc.constantFrom(
  ...LEAVES.map((name) => recipe(name)),
  recipe('feed', recipe('trim'), recipe('email')),
  literal(3),
)

const groupOf = (part: fc.Arbitrary<Recipe>) =>
  fc
    .tuple(
      fc.constantFrom<FormName | undefined>(undefined, 'partial', 'partial', 'strict', 'loose'),
      few(part, 1),
    )
    .map(([name, parts]) => wrapped(name, object(parts.map((one, at) => ['abc'[at], one]))))

const { field } = fc.letrec<{ field: Recipe }>((tie) => {
  const part = tie('field')
  const wrap = fc.tuple(fc.constantFrom(...WRAPS), part).map((args) => wrapped(...args))
  const several = fc
    .tuple(fc.constantFrom<FormName>('oneOf', 'oneOf', 'alt', 'tuple'), part, part)
    .map((args) => recipe(...args))
  return {
    field: fc.oneof(
      { maxDepth: 3, withCrossShrink: true },
      leaf,
      wrap,
      wrap,
      wrap,
      wrap,
      several,
      groupOf(part),
    ),
  }
})

/** Decoders of a whole form or environment, before `fromForm` or `fromEnv`. */
const groups = fc.oneof(
  { arbitrary: groupOf(field), weight: 6 },
  field.map((one) => recipe('record', one)),
  fc.tuple(groupOf(field), groupOf(field)).map((members) => recipe('oneOf', ...members)),
)

const TEXTS = ['', '', '', ' ', ' ', '3.0', '0e3', '3.000', '[]', '["a"]', 'a,b', 'on']

const text = fc.option(fc.constantFrom(...TEXTS), { nil: undefined, freq: 2 })

/** Inputs of a recipe as JSON, where about half of the scalars are one of those texts. */
const typedInputsOf = (group: Recipe) =>
  fc.array(
    fc.tuple(inputOf(group), fc.array(text, { minLength: 5 })).map(([input, texts]) => {
      let count = 0
      return changed(input, (part) =>
        Object(part) === part ? part : (texts[count++ % texts.length] ?? part),
      )
    }),
    { minLength: 12, maxLength: 12 },
  )

const SEND = { fromForm: toQuery, fromEnv: toVariables }

/** Checks each recipe with what a sender would send, and with values of its type in the release. */
export const forAllFields = (
  release: Release,
  source: (typeof SOURCES)[number],
  numRuns: number,
  check: (recipe: Recipe, inputs: unknown[], values: unknown[]) => void,
) => {
  const valuesOf = (made: Recipe, inputs: unknown[]) => {
    const decoder = decoderOf(releases[release], made)
    return inputs.filter(decoder.is).map(decoder.forceDecode)
  }
  const cases = groups.chain((group) =>
    typedInputsOf(group).map((typed) => ({ group, typed, toString: () => print(group) })),
  )
  fc.assert(
    fc.property(cases, ({ group, typed }) => {
      const [whole, sent] = [recipe(source, group), distinct(typed.map<unknown>(SEND[source]))]
      check(whole, sent, distinct([...valuesOf(whole, sent), ...valuesOf(group, typed)]))
    }),
    { numRuns, includeErrorInReport: true },
  )
}
