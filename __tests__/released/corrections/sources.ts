import { isDeepStrictEqual } from 'node:util'
import { nodesOf, object, type Recipe, recipe, uses } from '../../support/random/recipe.js'
import { type Correction, isCorrected } from '../comparison.js'
import { type Decoding, decodings, differs } from '../decodings.js'
import { corrections as general } from './results.js'

type Field = [name: string, value: unknown]

const fieldsOf = (input: unknown): Field[] =>
  typeof input === 'string' ? [...new URLSearchParams(input)] : Object.entries(input ?? {})

/** Whether the input has such fields, and all that differs without them is corrected. */
const isDueTo = (found: Decoding, isOne: (field: Field) => boolean): boolean => {
  const { release, recipe, input } = found
  const others = fieldsOf(input).filter((field) => !isOne(field))
  if (others.length === fieldsOf(input).length) return false
  const without =
    typeof input === 'string'
      ? String(new URLSearchParams(others as string[][]))
      : Object.fromEntries(others)
  return decodings(
    release,
    recipe,
  )(without).every((one) => !differs(one) || isCorrected([...general, ...corrections], one))
}

/** A variable may list several items. */
const hasItem =
  (pattern: RegExp) =>
  ([, value]: Field) =>
    typeof value === 'string' && value.split(',').some((item) => pattern.test(item))

const isEmpty = ([, value]: Field) => value === ''

const recovers = (root: Recipe) =>
  uses(root, 'oneOf', 'alt', 'withFallback', 'fallbackTo7', 'attempt')

/** Whether the release refused something, though a union or a fallback may have gone on from that. */
const wasRefused = ({ recipe, before }: Decoding) => before.kind === 'left' || recovers(recipe)

const withoutFormat = (issues: readonly { code: string; path: unknown }[]) =>
  issues.map(({ code, path }) => [code === 'format' ? 'type' : code, path])

const form = (field: Recipe) => recipe('fromForm', object([['a', field]]))

const lazy = (inner: Recipe) => recipe('lazy', inner)

const [string, int] = [recipe('string'), recipe('int')]

/** What the releases misread of a form or the environment, in texts that no encoder wrote. */
export const corrections: readonly Correction<Decoding>[] = [
  {
    name: 'a group of unticked checkboxes is there behind `recursive` too',
    why: 'It was missing if a part of it was recursive, though nothing in it required itself.',
    releases: ['b9ff645', '12dff6c'],
    example: { recipe: form(lazy(object([['b', lazy(recipe('boolean'))]]))), input: '' },
    covers: (found) =>
      found.recipe.name === 'fromForm' &&
      uses(found.recipe, 'lazy', 'self') &&
      (found.before.kind === 'left'
        ? found.before.issues.some(({ code }) => code === 'missing')
        : recovers(found.recipe)),
  },
  {
    name: 'an empty field clears behind a wrapper too',
    why: '`recursive` or `oneOf` around `optional(nullable(d))` made it an absent field.',
    releases: ['12dff6c'],
    example: { recipe: form(lazy(recipe('optional', recipe('nullable', string)))), input: 'a=' },
    covers: (found) =>
      uses(found.recipe, 'lazy', 'oneOf') &&
      uses(found.recipe, 'optional') &&
      isDueTo(found, isEmpty),
  },
  {
    name: 'a union of one member reads a text as that member does',
    why: 'A text that it refused had the code `type`, where the bare member gives `format`.',
    releases: ['b9ff645', '12dff6c'],
    example: { recipe: form(recipe('oneOf', int)), input: 'a=x' },
    covers: ({ recipe, before, after }) =>
      nodesOf(recipe).some(({ name, parts }) => name === 'oneOf' && parts.length === 1) &&
      before.kind === 'left' &&
      after.kind === 'left' &&
      isDeepStrictEqual(withoutFormat(before.issues), withoutFormat(after.issues)),
  },
  {
    name: 'no body is an empty form',
    why: 'The `undefined` that h3 gives for a form with nothing ticked was refused.',
    releases: ['b9ff645'],
    example: { recipe: form(recipe('boolean')), input: undefined },
    covers: ({ release, recipe, input, mode, after }) =>
      recipe.name === 'fromForm' &&
      input === undefined &&
      decodings(
        release,
        recipe,
      )('').some((one) => one.mode === mode && !differs({ ...one, before: after })),
  },
  {
    name: 'an empty field clears one that may be both absent and null',
    why: 'It was taken for an absent field, so an edit form could not clear anything.',
    releases: ['b9ff645'],
    example: {
      recipe: recipe('fromForm', recipe('partial', object([['a', recipe('nullable', string)]]))),
      input: 'a=',
    },
    covers: (found) =>
      uses(found.recipe, 'null', 'nullable', 'nullish', 'getOrElse', 'literal') &&
      uses(
        found.recipe,
        'partial',
        'deepPartial',
        'optionalKey',
        'optional',
        'record',
        'finiteRecord',
        'numberKeys',
        'keyedRecord',
        'keyValuePairs',
        'refineFields',
      ) &&
      isDueTo(found, isEmpty),
  },
  {
    name: 'empty values of one name are items, if items may be absent',
    why: 'Where all of them were empty, there were no items.',
    releases: ['b9ff645'],
    example: { recipe: form(recipe('array', recipe('optional', int))), input: 'a=&a=' },
    covers: (found) =>
      found.recipe.name === 'fromForm' &&
      uses(found.recipe, 'array', 'nonEmptyArray', 'setFromArray') &&
      uses(
        found.recipe,
        'null',
        'nullable',
        'nullish',
        'optional',
        'withDefault',
        'getOrElse',
        'literal',
      ) &&
      isDueTo(found, isEmpty),
  },
  {
    name: 'names that nothing reads cannot clash',
    why: 'A stray `utm` beside `utm.source` made the whole form a Left.',
    releases: ['b9ff645'],
    example: { recipe: form(recipe('optional', string)), input: 'utm=1&utm.source=x' },
    covers: (found) => {
      const [clash] = found.before.kind === 'left' ? found.before.issues : []
      return (
        found.recipe.name === 'fromForm' &&
        clash?.code === 'conflict' &&
        isDueTo(found, ([name]) => name.startsWith(`${clash.path[0]}`))
      )
    },
  },
  {
    name: 'a name like an index is only a key to an object',
    why: 'With no other names beside it, it made an array, which the object refused.',
    releases: ['b9ff645'],
    example: { recipe: form(recipe('optional', string)), input: '0=1' },
    covers: (found) =>
      found.recipe.name === 'fromForm' &&
      wasRefused(found) &&
      uses(found.recipe, 'object', 'field', 'optionalKey', 'refineFields', 'option') &&
      isDueTo(found, ([name]) => /(^|\[)\d+($|[[\]])/.test(name)),
  },
  {
    name: 'a whole number may have a point or an exponent',
    why: 'A number input sends `5.0` and `1e3` as they were typed, and they were refused.',
    releases: ['b9ff645'],
    example: { recipe: form(int), input: 'a=3.0' },
    covers: (found) =>
      uses(found.recipe, 'int') && wasRefused(found) && isDueTo(found, hasItem(/^\d+(\.0+|e\d)$/)),
  },
  {
    name: 'a field of spaces is empty, if it may be absent and its decoder ignores spaces',
    why: 'It was refused.',
    releases: ['b9ff645'],
    example: { recipe: form(recipe('optional', int)), input: 'a=+' },
    covers: (found) => wasRefused(found) && isDueTo(found, hasItem(/^\s+$/)),
  },
]
