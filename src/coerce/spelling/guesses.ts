import type { Key } from '../../core/error/issue.js'
import type { Node } from '../../core/node/description.js'
import { fromEntries } from '../../core/util/properties.js'
import { isPlain } from '../../core/util/values.js'
import { respell } from '../../formats/respell.js'
import { dropsSpaceAt } from '../empty/meanings.js'
import { unjoinedLists } from '../sent/commas.js'
import type { Path } from './losses.js'

// Other inputs to write, where the plainest text of an input would not read back as its value. Each
// guess has a test of its name.

/** An input whose plainest text went wrong. */
export interface Trouble {
  readonly input: unknown
  readonly original: Node
  /** The fields that the text didn't bring back. */
  readonly lost: readonly Path[]
  /** The fields that were refused when the text was read. */
  readonly refused: readonly Path[]
}

type Guess = (trouble: Trouble) => unknown[]

/** A copy of the input, with the text that `textFor` gives in place of any part. */
const replacing = (
  input: unknown,
  textFor: (part: unknown, path: Path) => string | undefined,
  path: Path = [],
): unknown => {
  const at = (part: unknown, key: Key): unknown => replacing(part, textFor, [...path, key])
  const text = textFor(input, path)
  if (text !== undefined) return text
  if (Array.isArray(input)) return unjoinedLists.has(input) ? input : input.map(at)
  if (!isPlain(input)) return input
  return fromEntries(Object.entries(input).map(([key, part]) => [key, at(part, key)]))
}

const among = (paths: readonly Path[]): ((path: Path) => boolean) => {
  const all = new Set(paths.map((path) => JSON.stringify(path)))
  return (path) => all.has(JSON.stringify(path))
}

const withSpaces = (input: unknown, needsSpace: (path: Path) => boolean): unknown =>
  replacing(input, (part, path) => (part === '' && needsSpace(path) ? ' ' : undefined))

/** Writes null as an empty field. In a patch that says "clear it", where no field would say "leave it". */
export const withNullsEmpty = (input: unknown): unknown =>
  replacing(input, (part) => (part === null ? '' : undefined))

/** The source's other writers may do: `oneOf(string, array(string))` needs `a[0]=x` for `['x']`. */
const sameInput: Guess = ({ input }) => [input]

/**
 * `trim(string)` reads a space as `''`, where an empty field would be missing. No definition shows that a
 * user's function trims, so the space goes to each field that was refused, or to all if none was.
 */
const spaceWhereRefused: Guess = ({ input, refused }) => [
  withSpaces(input, refused.length > 0 ? among(refused) : () => true),
]

/** In `oneOf(int, regex(/\d/))`, the text `1` would be read as a number, but `1.0` and `+1` may not be. */
const otherNumeral: Guess = ({ input, lost }) => {
  const isLost = among(lost)
  return respell('').map((_, at) =>
    replacing(input, (part, path) => (isLost(path) ? respell(part)[at] : undefined)),
  )
}

const inPlaceOfLost = (text: string, { input, lost }: Trouble): unknown => {
  const isLost = among(lost)
  return replacing(input, (_, path) => (path.length > 0 && isLost(path) ? text : undefined))
}

/** A default such as `['a,b']` may have no text of its own, but an empty field brings it about. */
const emptyForDefault: Guess = (trouble) => [inPlaceOfLost('', trouble)]

/** `withFallback(() => '')(boolean)` reads an empty field as false, and needs a text that it refuses. */
const nonsenseForFallback: Guess = (trouble) => [inPlaceOfLost('?', trouble)]

/** The whole value may be a default or a fallback, which an empty source brings about. */
const noFields: Guess = () => [{}]

/** A patch that clears a field, and perhaps has a space for another. */
const emptyForNull: Guess = (trouble) =>
  [...sameInput(trouble), ...spaceWhereRefused(trouble)].map(withNullsEmpty)

/** `optional(trim(string))` is not refused when empty, but needs the space too, to give `Some('')`. */
const spaceWhereTrimmed: Guess = ({ input, original, refused }) => {
  const isRefused = among(refused)
  const spaced = withSpaces(input, (path) => isRefused(path) || dropsSpaceAt(original, path))
  return [spaced, withNullsEmpty(spaced)]
}

/** The order is part of the wire form: another one would change what is written. */
export const GUESSES: readonly Guess[] = [
  sameInput,
  spaceWhereRefused,
  otherNumeral,
  emptyForDefault,
  nonsenseForFallback,
  noFields,
  emptyForNull,
  spaceWhereTrimmed,
]
