import { isRecord } from '../support/random/forms.js'
import { nodesOf, type Recipe, uses } from '../support/random/recipe.js'

// Where a recipe's secrets are, worked out from the recipe alone.

/** Finds any of the texts and numbers that `withSecrets` plants. */
export const MARKER = /hunter\d*|86753\d+/

/** A marker in place of one of these would fail a union early, and test less. */
const TAGS = ['tag', '_tag', 'kind']

/** The keys that forms other than `object` know. */
const FIXED_KEYS = [...TAGS, 'value', 'first_part', 'id', 'a', 'b', 'c', '1', '01', '2']

const PRESERVING = ['unknown', 'json', 'string', 'uuid']

const STEPS = [
  'bare',
  'flatMap',
  'feed',
  'refineAt',
  'refineFields',
  'refineFieldsQuoting',
] as const

type Change = (value: unknown) => unknown

const mapEntries = (value: unknown, change: (key: string, part: unknown) => [string, unknown]) =>
  isRecord(value)
    ? Object.fromEntries(Object.entries(value).map((entry) => change(...entry)))
    : value

const atKey = (value: unknown, wanted: string, change: Change) =>
  mapEntries(value, (key, part) => [key, key === wanted ? change(part) : part])

const mapItems = (value: unknown, change: (item: unknown, index: number) => unknown) =>
  Array.isArray(value) ? value.map(change) : value

/** Changes the value in JSON text. Gives nothing for anything else. */
const inJson = (text: unknown, change: Change) => {
  if (typeof text !== 'string') return undefined
  let parsed
  try {
    parsed = JSON.parse(text)
  } catch {
    return undefined
  }
  return JSON.stringify(change(parsed))
}

/** The input, with a marker of its own in every place that a `sensitive` could be given. */
export const withSecrets = (root: Recipe, input: unknown) => {
  const declared = new Set([...FIXED_KEYS, ...nodesOf(root).flatMap(({ keys }) => keys ?? [])])
  let count = 0

  // A key that the definition spells out is no secret.
  const plantKey = (key: string) => (declared.has(key) ? key : `hunter${count++}`)

  const plant: Change = (value) => {
    if (typeof value === 'number') return 86753000 + count++
    if (typeof value === 'string') {
      return (/^["[{]/.test(value) && inJson(value, plant)) || `hunter${count++}`
    }
    if (Array.isArray(value)) return value.map(plant)
    return mapEntries(value, (key, part) => [
      plantKey(key),
      TAGS.includes(key) ? part : plant(part),
    ])
  }

  const visit = (recipe: Recipe, value: unknown, self: Recipe): unknown => {
    const { name, parts, keys } = recipe
    const by =
      (part: Recipe): Change =>
      (given) =>
        visit(part, given, self)
    const inner = by(parts[0])
    switch (name) {
      case 'sensitive':
        return plant(value)
      // What a callback runs is not a part of the definition.
      case 'bare':
      case 'flatMap':
        return value
      case 'recursive':
        return visit(parts[0], value, parts[0])
      case 'self':
        return visit(self, value, self)
      case 'object':
        return keys!.reduce((changed, key, at) => atKey(changed, key, by(parts[at])), value)
      case 'field':
      case 'optionalKey':
      case 'refineFields':
      case 'refineFieldsQuoting':
      case 'extensible':
        return atKey(value, 'a', inner)
      case 'camelCaseKeys':
        return atKey(value, 'first_part', inner)
      case 'option':
        return atKey(value, 'value', inner)
      case 'finiteRecord':
        return ['a', 'b'].reduce((changed, key) => atKey(changed, key, inner), value)
      case 'numberKeys':
        return ['1', '01', '2'].reduce((changed, key) => atKey(changed, key, inner), value)
      case 'record':
      case 'fewKeys':
      case 'keyValuePairs':
        return mapEntries(value, (key, part) => [key, inner(part)])
      case 'keyedRecord':
        return mapEntries(value, (key, part) => [
          uses(parts[0], 'sensitive') ? plantKey(key) : key,
          by(parts[1])(part),
        ])
      case 'array':
      case 'nonEmptyArray':
      case 'setFromArray':
      case 'unique':
      case 'uniqueBy':
      case 'goodItems':
      case 'lenientArray':
        return mapItems(value, inner)
      case 'tuple':
      case 'exactBounds':
        return mapItems(value, (item, at) => (parts[at] ? by(parts[at])(item) : item))
      case 'otherKeys':
        return mapEntries(value, (key, part) => [key, key === 'id' ? part : inner(part)])
      case 'furtherItems':
        return mapItems(value, (item, at) => (at ? inner(item) : item))
      case 'mapFromEntries':
        return mapItems(value, (pair) =>
          mapItems(pair, (item, at) => (at === 1 ? inner(item) : item)),
        )
      case 'fromJson':
        return inJson(value, inner) ?? value
      case 'feed':
        return PRESERVING.includes(parts[0].name) ? by(parts[1])(value) : inner(value)
      // The rest hand their input to each of their parts.
      default:
        return parts.reduce((changed, part) => by(part)(changed), value)
    }
  }
  return visit(root, input, root)
}

/** Whether a secret might be at the path, above it or below it. In doubt, it might. */
export const isNearSecret = (recipe: Recipe, path: (string | number)[], self = recipe): boolean => {
  const { name, parts, keys } = recipe
  const hasSecret = uses(recipe, 'sensitive') || (uses(recipe, 'self') && uses(self, 'sensitive'))
  if (!hasSecret || path.length === 0) return hasSecret
  const [key, ...rest] = path
  const below = (part?: Recipe) => part !== undefined && isNearSecret(part, rest, self)
  switch (name) {
    case 'sensitive':
    case 'fromJson':
    case 'compose':
    case 'feed':
    case 'keyedRecord':
    case 'mapFromEntries':
    case 'refineAt':
    case 'refineFields':
    case 'refineFieldsQuoting':
      return true
    case 'recursive':
      return isNearSecret(parts[0], path, parts[0])
    case 'self':
      return isNearSecret(self, path, self)
    case 'object':
      return below(parts[keys!.indexOf(String(key))])
    case 'tuple':
    case 'exactBounds':
      return below(parts[Number(key)])
    case 'field':
    case 'optionalKey':
    case 'option':
    case 'finiteRecord':
    case 'numberKeys':
    case 'record':
    case 'keyValuePairs':
    case 'array':
    case 'nonEmptyArray':
    case 'setFromArray':
    case 'otherKeys':
    case 'furtherItems':
    case 'camelCaseKeys':
    case 'extensible':
    case 'fewKeys':
    case 'unique':
    case 'uniqueBy':
    case 'goodItems':
    case 'lenientArray':
      return below(parts[0])
    default:
      // One member's step is given the whole value, with the other members' secrets in it.
      if (parts.length > 1 && uses(recipe, ...STEPS)) return true
      return parts.some((part) => isNearSecret(part, path, self))
  }
}
