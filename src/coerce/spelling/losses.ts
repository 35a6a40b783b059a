import type { Key } from '../../core/error/issue.js'
import type { Result } from '../../core/node/result.js'
import { alike } from '../../core/util/equal.js'
import { read } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'

// Where an input has lost something on its way through text. `wanted` is what a decoder gives for the
// input itself, and `result` is what it gives for the text.

export type Path = readonly Key[]

const partOf = (group: unknown, key: Key): unknown =>
  Object(group) === group ? read(group as Struct, `${key}`) : undefined

/** The fields of `input` that two values disagree about. */
const differencesIn = (input: unknown, x: unknown, y: unknown, path: Path = []): Path[] => {
  const isGroup = [input, x, y].every(isPlain) || [input, x, y].every(Array.isArray)
  const within = Object.keys(isGroup ? Object(input) : {}).flatMap((key) => {
    const next = [...path, Array.isArray(input) ? Number(key) : key]
    return differencesIn(partOf(input, key), partOf(x, key), partOf(y, key), next)
  })
  return within.length > 0 || alike(x, y) ? within : [path]
}

export const refusedIn = (result: Result): Path[] =>
  result._tag === 'Left' ? result.left.issues.map(({ path }) => path) : []

/** The fields that the text doesn't bring back. */
export const lostIn = (input: unknown, wanted: Result, result: Result): Path[] =>
  wanted._tag === 'Right' && result._tag === 'Right'
    ? differencesIn(input, wanted.right, result.right)
    : [...refusedIn(wanted), ...refusedIn(result)]

const hasNoText = (part: unknown): boolean =>
  part === null || ((Array.isArray(part) || isPlain(part)) && Object.values(part).every(hasNoText))

/**
 * Whether the input is refused only for how it says "nothing". In `allOf`, one member may want null or
 * `[]` at a key, and another no key at all. No JSON suits both, but a form that lacks the name does.
 */
export const refusesOnlyNothing = (input: unknown, wanted: Result): boolean =>
  wanted._tag === 'Left' &&
  wanted.left.issues.every(
    ({ code, path }) =>
      code === 'missing' ||
      (['type', 'literal'].includes(code) && hasNoText(path.reduce(partOf, input))),
  )
