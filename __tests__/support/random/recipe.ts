import type * as D from 'fp-decode'
import { type FormName, forms, type Library } from './forms.js'

/** A decoder as plain data, so that it can be printed, searched, and made with any build. */
export interface Recipe {
  readonly name: FormName
  /** The decoders that it is made of. */
  readonly parts: readonly Recipe[]
  /** An `object`'s key for each of its parts. */
  readonly keys?: readonly string[]
  /** A `literal`'s value, or the `maxDepth` of a `self`. */
  readonly value?: string | number | null
}

export const recipe = (name: FormName, ...parts: Recipe[]): Recipe => ({ name, parts })

export const wrapped = (name: FormName | undefined, inner: Recipe) =>
  name ? recipe(name, inner) : inner

export const literal = (value: Recipe['value']): Recipe => ({ ...recipe('literal'), value })

export const object = (fields: readonly (readonly [string, Recipe])[]): Recipe => ({
  name: 'object',
  keys: fields.map(([key]) => key),
  parts: fields.map(([, part]) => part),
})

/** A recipe and all that are inside it. */
export const nodesOf = (root: Recipe): Recipe[] => [root, ...root.parts.flatMap(nodesOf)]

/** Whether any of the forms is in the recipe. */
export const uses = (root: Recipe, ...names: FormName[]) =>
  nodesOf(root).some(({ name }) => names.includes(name))

export const withoutSensitive = (root: Recipe): Recipe =>
  root.name === 'sensitive'
    ? withoutSensitive(root.parts[0])
    : { ...root, parts: root.parts.map(withoutSensitive) }

export const print = ({ name, parts, keys, value }: Recipe): string => {
  const texts = parts.map(print)
  if (keys) return `{${keys.map((key, at) => `${JSON.stringify(key)}: ${texts[at]}`).join(', ')}}`
  if (value !== undefined) texts.push(JSON.stringify(value))
  return texts.length ? `${name}(${texts.join(', ')})` : name
}

/** Is told of each call of a callback, with its argument. */
export type Observer = (name: FormName, argument: unknown) => void

/** Is given the decoders of a recipe's parts, and makes the recipe's own with `make`. */
export type Maker = (
  recipe: Recipe,
  parts: D.Decoder<unknown>[],
  make: (parts: D.Decoder<unknown>[]) => D.Decoder<unknown>,
) => D.Decoder<unknown>

export const build = (
  library: Library,
  root: Recipe,
  observe: Observer = () => {},
  maker: Maker = (_, parts, make) => make(parts),
) => {
  const make = (recipe: Recipe, self: () => D.Decoder<unknown>): D.Decoder<unknown> => {
    const parts = recipe.parts.map((part) =>
      make(part, recipe.name === 'recursive' ? () => made : self),
    )
    const made = maker(recipe, parts, (given) =>
      forms[recipe.name].build(library, given, {
        recipe,
        self,
        spy: (f) => (argument) => (observe(recipe.name, argument), f(argument)),
      }),
    )
    return made
  }
  return make(root, () => library.never)
}
