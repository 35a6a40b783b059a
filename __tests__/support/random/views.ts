import fc from 'fast-check'
import type { FormName } from './forms.js'
import type { Palette } from './levels.js'
import { literal, object, type Recipe, recipe, wrapped } from './recipe.js'

// Decoders drawn apart seldom accept the same input, so nothing would pass their `allOf`. A view is
// a decoder of some of the fields of one imagined object, and views of one object mostly agree.

/** The decoder of each of the imagined object's fields. */
export type Fields = readonly Recipe[]

export type View = (fields: Fields) => Recipe

const maybe = (...names: FormName[]) =>
  fc.oneof(fc.constant(undefined), fc.constantFrom(undefined, ...names))

/** An object operator, or none. */
export const reshaper = fc.constantFrom<FormName | undefined>(
  undefined,
  undefined,
  'strict',
  'loose',
  'withRest',
  'partial',
  'renameKeys',
)

/** The wraps that take the input that their part does. */
const TRANSPARENT: FormName[] = [
  'withMessage',
  'refine',
  'imap',
  'optional',
  'withDefault',
  'fallbackTo7',
  'annotate',
  'lazy',
  'sensitive',
  'attempt',
  'deepStrict',
  'deepPartial',
  'bare',
  'throwQuoting',
  'parseQuoting',
  'withMessageQuoting',
]

export const transparentWrap = ({ wraps }: Palette) =>
  fc.constantFrom(...wraps.filter((name) => TRANSPARENT.includes(name)))

const combined = (name: FormName, members: fc.Arbitrary<View[]>) =>
  members.map<View>((views) => (fields) => recipe(name, ...views.map((view) => view(fields))))

const around = (name: fc.Arbitrary<FormName | undefined>, inner: fc.Arbitrary<View>) =>
  fc.tuple(name, inner).map<View>(
    ([chosen, view]) =>
      (fields) =>
        wrapped(chosen, view(fields)),
  )

const objectOf = (entries: fc.Arbitrary<(readonly [string, View])[]>) =>
  entries.map<View>((views) => (fields) => object(views.map(([key, view]) => [key, view(fields)])))

const fieldAt =
  (index: number): View =>
  (fields) =>
    fields[index]

const always = (fixed: fc.Arbitrary<Recipe>) => fixed.map<View>((part) => () => part)

const some = <A>(entry: fc.Arbitrary<readonly [string, A]>, minLength = 0) =>
  fc.uniqueArray(entry, { minLength, maxLength: 3, selector: ([key]) => key })

/** Two members of an `allOf` that have no key in common, and whose results are objects. */
export const disjointViews = (palette: Palette) => {
  const keeping = fc.constantFrom(
    ...palette.wraps.filter((name) =>
      ['withMessage', 'refine', 'sensitive', 'lazy'].includes(name),
    ),
  )
  const side = (...keys: [string, number][]) => {
    const entry = fc.constantFrom(...keys).map(([key, index]) => [key, fieldAt(index)] as const)
    return around(maybe('strict', 'partial', 'renameKeys'), objectOf(some(entry)))
  }
  const [first, second] = [side(['a', 0], ['__proto__', 1]), side(['b', 1], ['c', 2])]
  return combined(
    'allOf',
    fc.tuple(
      fc.oneof(first, around(keeping, first)),
      fc.oneof(
        second,
        around(keeping, second),
        combined('allOf', fc.tuple(second, side(['d', 0]))),
      ),
    ),
  )
}

/** Views that share keys, at the top and further in, combined in every way. */
export const sharedViews = (palette: Palette) => {
  const wrap = transparentWrap(palette)
  const leaf = always(fc.constantFrom(...palette.leaves).map((name) => recipe(name)))
  const unknown = always(fc.constant(recipe('unknown')))
  const field = (index: number) => {
    const agreed = fc.constant(fieldAt(index))
    return fc.oneof(
      { arbitrary: agreed, weight: 8 },
      { arbitrary: around(wrap, agreed), weight: 3 },
      unknown,
      leaf,
    )
  }
  const entry = (key: string, view: fc.Arbitrary<View>) => view.map((made) => [key, made] as const)
  const tag = entry('tag', always(fc.constantFrom('x', 'y').map(literal)))

  const at = (depth: number): Record<'allOf' | 'union' | 'any', fc.Arbitrary<View>> => {
    const below = depth ? at(depth - 1).any : undefined
    const entries = fc.oneof(
      { arbitrary: entry('a', field(0)), weight: 3 },
      { arbitrary: entry('b', field(1)), weight: 2 },
      entry('__proto__', field(2)),
      tag,
      ...(below ? [entry('n', below), entry('ns', around(fc.constant('array'), below))] : []),
    )
    const single = around(fc.oneof(reshaper, maybe('loose', 'strict')), objectOf(some(entries)))
    const member = fc.oneof(
      { arbitrary: single, weight: 8 },
      { arbitrary: around(wrap, single), weight: 3 },
      around(fc.constant('record'), fc.oneof(unknown, field(0))),
      ...(below ? [{ arbitrary: below, weight: 4 }] : []),
    )
    const members = fc.oneof(
      fc.tuple(member, member),
      fc.array(member, { minLength: 2, maxLength: 3 }),
    )
    const allOf = combined('allOf', members)
    const union = fc.oneof(combined('oneOf', members), combined('alt', fc.tuple(member, member)))
    const several = fc.oneof(allOf, union)
    return { allOf, union, any: fc.oneof(single, member, several, around(wrap, several)) }
  }
  return at(1)
}
