import fc from 'fast-check'
import { few, type FormName, key } from './forms.js'
import { type Level, levels, type Palette } from './levels.js'
import { literal, object, type Recipe, recipe, uses, wrapped } from './recipe.js'
import { disjointViews, reshaper, sharedViews, transparentWrap, type View } from './views.js'

export type { Level }

type Recipes = fc.Arbitrary<Recipe>

const of = (name: FormName, ...parts: Recipes[]) =>
  fc.tuple(...parts).map((made) => recipe(name, ...made))

const around = (name: fc.Arbitrary<FormName | undefined>, inner: Recipes) =>
  fc.tuple(name, inner).map((args) => wrapped(...args))

const objectOf = (fields: Record<string, Recipes>) =>
  fc.record(fields).map((made) => object(Object.entries(made)))

const viewing = (views: fc.Arbitrary<View>, ...fields: Recipes[]) =>
  fc.tuple(views, fc.tuple(...fields)).map(([view, made]) => view(made))

const unions = (palette: Palette, part: Recipes, leaf: Recipes) => {
  const tag = fc.constantFrom('x', 'y', 'z', 1, null).map(literal)
  const tagged = around(reshaper, objectOf({ tag, a: part }))
  const fallbacks = palette.wraps.filter((name) => /fallback/i.test(name))
  const catchAll = fc.oneof(
    of('succeed'),
    of('unknown'),
    ...fallbacks.map((name) => of(name, leaf)),
  )
  const member = fc.oneof(leaf, part)
  const catching = fc.oneof(of('oneOf', member, catchAll), of('alt', member, catchAll), catchAll)
  return fc.oneof(
    few(part, 1).map((members) => recipe('oneOf', ...members)),
    fc
      .array(fc.oneof(tagged, tagged, part), { minLength: 2, maxLength: 4 })
      .map((members) => recipe('oneOf', ...members)),
    of('alt', part, part),
    fc.oneof(of('oneOf', catching, member), of('oneOf', member, catching, member)),
  )
}

const recursions = (palette: Palette, part: Recipes, leaf: Recipes) => {
  const wrap = fc.option(transparentWrap(palette), { nil: undefined, freq: 2 })
  const maxDepth = fc.constantFrom(undefined, undefined, palette.isUnrestricted ? 2 : undefined)
  const self = around(
    wrap,
    maxDepth.map((value) => ({ ...recipe('self'), value })),
  )
  // Each of these lets an input end.
  const link = fc.oneof(
    around(fc.constantFrom('array', 'array', 'optional', 'nullable', 'record'), self),
    of('oneOf', of('null'), self),
    of('alt', of('null'), self),
  )
  const bodies = [
    objectOf({ leaf: part, children: link }),
    fc.oneof(of('oneOf', leaf, of('array', self)), of('alt', leaf, objectOf({ a: self }))),
    viewing(disjointViews(palette), link, leaf, leaf),
  ]
  if (palette.sharesKeys) {
    const { allOf, union } = sharedViews(palette)
    const field = fc.oneof(leaf, around(wrap, leaf))
    bodies.push(viewing(allOf, link, field, field), viewing(union, link, field, field))
  }
  const body = fc.oneof(...bodies).filter((made) => uses(made, 'self'))
  return of('recursive', around(wrap, body))
}

/** Decoders that are given a value that another has made, or a key. */
const relays = (part: Recipes) => {
  const check = fc
    .constantFrom<FormName>('unknown', 'json', 'string', 'uuid')
    .map((name) => recipe(name))
  const text = fc.oneof(of('string'), of('short'))
  const key = fc.oneof(text, of('sensitive', text), of('alt', of('uuid'), of('sensitive', text)))
  return fc.oneof(
    of('feed', check, part),
    of('feed', part, fc.oneof(check, of('record', check), of('array', check))),
    of('keyedRecord', key, part),
  )
}

export const recipes = (level: Level): Recipes => {
  const palette = levels[level]
  const leaf = fc.constantFrom(...palette.leaves).map((name) => recipe(name))
  return fc.letrec<{ part: Recipe }>((tie) => {
    const part = tie('part')
    const fields = fc.uniqueArray(fc.tuple(key, part), { maxLength: 3, selector: ([name]) => name })
    const items = few(part).map((made) => recipe('tuple', ...made))
    const field = fc.oneof(leaf, around(fc.constantFrom(...palette.wraps), leaf), part)
    const viewed = (views: fc.Arbitrary<View>) => viewing(views, field, field, field)
    const { allOf, union } = sharedViews(palette)
    const choices: [weight: number, Recipes][] = [
      [2, leaf],
      [7, around(fc.constantFrom(...palette.wraps), part)],
      [3, around(reshaper, fields.map(object))],
      [1, around(fc.constantFrom(undefined, 'strict'), items)],
      [4, unions(palette, part, leaf)],
      [1, viewed(disjointViews(palette))],
      [palette.sharesKeys ? 3 : 0, viewed(allOf)],
      [palette.sharesKeys ? 1 : 0, viewed(union)],
      [palette.sharesKeys ? 2 : 1, recursions(palette, part, leaf)],
      [palette.isUnrestricted ? 1 : 0, relays(part)],
    ]
    return {
      part: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'decoder', withCrossShrink: true },
        ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })),
      ),
    }
  }).part
}
