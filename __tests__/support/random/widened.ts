import type { FormName } from './forms.js'
import { type Recipe, recipe, uses } from './recipe.js'

/** For each leaf, one that gives more values of the same type. */
const WIDER: Partial<Record<FormName, FormName>> = {
  regex: 'anyText',
  short: 'anyText',
  email: 'anyText',
  uuid: 'anyText',
  trim: 'anyText',
  lowerCased: 'anyText',
  int: 'number',
  between: 'number',
  intFromString: 'number',
  flagged: 'anyFlag',
}

/** Without these, a part gives the values that they refuse, or that text can't hold. */
const NARROWING: FormName[] = ['refine', 'refineAt', 'fromJson', 'fromForm', 'fromEnv']

/** These take nothing but an object or a tuple, so only its fields can be widened. */
const RESHAPING: FormName[] = ['strict', 'loose', 'partial', 'renameKeys', 'withRest']

const isObject = ({ name, parts }: Recipe): boolean =>
  name === 'object' || (['strict', 'loose', 'renameKeys'].includes(name) && isObject(parts[0]))

/**
 * A recipe whose values have the type of this one's, as those that a program makes by hand do. They
 * may fail a check, have an extra key, or have the keys of two members of a union.
 */
export const widened = (root: Recipe, takesExtraKey = true): Recipe => {
  const { name, parts } = root
  if (WIDER[name]) return recipe(WIDER[name])
  if (NARROWING.includes(name)) return widened(parts[0], takesExtraKey)

  // An extra key would not have the type of the values of a record beside it.
  const partsTakeKey = takesExtraKey && !(name === 'allOf' && uses(root, 'record'))
  const wider = {
    ...root,
    parts: parts.map((part) =>
      RESHAPING.includes(name)
        ? { ...part, parts: part.parts.map((field) => widened(field, partsTakeKey)) }
        : widened(part, partsTakeKey),
    ),
  }
  if (isObject(root) && takesExtraKey) return recipe('withExtraKey', wider)
  const objects = wider.parts.filter((_, at) => isObject(parts[at]))
  return (name === 'oneOf' || name === 'alt') && objects.length > 1
    ? recipe('oneOf', recipe('allMembers', ...objects), wider)
    : wider
}
