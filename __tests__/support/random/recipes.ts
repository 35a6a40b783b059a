import fc from 'fast-check'
import { exactWraps, few, type FormName, key, leaves, oneWayWraps, widerWraps } from './forms.js'
import { literal, object, type Recipe, recipe } from './recipe.js'

const namesOf = (...tables: object[]) => tables.flatMap(Object.keys) as FormName[]

const wraps = {
  exact: namesOf(exactWraps),
  derivable: namesOf(exactWraps, widerWraps),
  any: namesOf(exactWraps, widerWraps, oneWayWraps, oneWayWraps),
}

/** `derivable` decoders suit every reader, and the JSON Schema of `exact` ones is no wider. */
export type Level = keyof typeof wraps

type Mode = FormName | undefined

const reshaped = (inner: Recipe, mode: Mode) => (mode ? recipe(mode, inner) : inner)

export const recipes = (level: Level): fc.Arbitrary<Recipe> => {
  const mode = fc.constantFrom<Mode>(
    undefined,
    undefined,
    'strict',
    'loose',
    'partial',
    'renameKeys',
  )
  const { any } = fc.letrec<{ any: Recipe }>((tie) => {
    const part = tie('any')
    const objectWith = (keys: fc.Arbitrary<string>, modes: fc.Arbitrary<Mode>) =>
      fc
        .tuple(
          fc.uniqueArray(fc.tuple(keys, part), { maxLength: 3, selector: ([name]) => name }),
          modes,
        )
        .map(([fields, chosen]) => reshaped(object(fields), chosen))
    const wrapped = fc.tuple(fc.constantFrom(...wraps[level]), part).map((args) => recipe(...args))
    // Only members with keys of their own can't disagree, which JSON Schema has no way to say.
    const side = (...keys: string[]) =>
      level === 'any'
        ? objectWith(key, mode)
        : objectWith(
            fc.constantFrom(...keys),
            fc.constantFrom<Mode>(undefined, 'strict', 'partial', 'renameKeys'),
          )
    const member = fc
      .tuple(fc.constantFrom('x', 'y', 'z', 1, null), part, mode)
      .map(([tag, a, chosen]) => reshaped(object(Object.entries({ tag: literal(tag), a })), chosen))
    const unionOf = (members: Recipe[]) => recipe('oneOf', ...members)

    return {
      any: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'decoder' },
        { arbitrary: fc.constantFrom(...namesOf(leaves)).map((name) => recipe(name)), weight: 2 },
        { arbitrary: wrapped, weight: 6 },
        { arbitrary: objectWith(key, mode), weight: 3 },
        fc
          .tuple(few(part), fc.constantFrom<Mode>(undefined, 'strict'))
          .map(([items, chosen]) => reshaped(recipe('tuple', ...items), chosen)),
        few(part, 1).map(unionOf),
        fc.array(fc.oneof(member, member, part), { minLength: 2, maxLength: 4 }).map(unionOf),
        fc.tuple(part, part).map((members) => recipe('alt', ...members)),
        fc.tuple(side('a', '__proto__'), side('b', 'c')).map((sides) => recipe('allOf', ...sides)),
        fc
          .tuple(part, fc.constantFrom(undefined, level === 'any' ? 2 : undefined))
          .map(([leaf, value]) => {
            const children = recipe('array', { ...recipe('self'), value })
            return recipe('recursive', object(Object.entries({ leaf, children })))
          }),
      ),
    }
  })
  return any
}
