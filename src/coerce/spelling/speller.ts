import type { Key } from '../core/error/issue.js'
import type { Node } from '../core/node/description.js'
import { decodeWith } from '../core/node/node.js'
import type { Result } from '../core/node/result.js'
import { tryCall } from '../core/util/call.js'
import { alike } from '../core/util/equal.js'
import { read, write } from '../core/util/properties.js'
import { showPath } from '../core/util/text.js'
import { isPlain, once, type Struct } from '../core/util/values.js'
import { respell } from '../formats/respell.js'
import { skeletonOf } from './definition/skeleton.js'
import { dropsSpaceAt } from './empty/meanings.js'
import type { Source } from './source.js'

// Text can't say everything: `''` is no value, and `1` may be `'1'`. So an encoder has to choose a
// spelling, and check that the same branches would read it.

type Path = readonly Key[]

/** A copy of the input, with the text that `textFor` gives in place of any part. */
const replacing = (
  input: unknown,
  textFor: (part: unknown, path: Path) => string | undefined,
  path: Path = [],
): unknown => {
  const at = (part: unknown, key: Key): unknown => replacing(part, textFor, [...path, key])
  const text = textFor(input, path)
  if (text !== undefined) return text
  if (!isPlain(input)) return Array.isArray(input) ? input.map(at) : input
  const output: Struct = {}
  for (const key of Object.keys(input)) write(output, key, at(input[key], key))
  return output
}

/** An empty field says null, where no field at all would say "leave it as it is". */
const clearing = (input: unknown): unknown =>
  replacing(input, (part) => (part === null ? '' : undefined))

/** The fields in `input` that two results disagree about. */
const differencesIn = (input: unknown, x: unknown, y: unknown, path: Path = []): Path[] => {
  if (alike(x, y)) return []
  const isGroup = [input, x, y].every(isPlain) || [input, x, y].every(Array.isArray)
  const within = Object.keys(isGroup ? (input as Struct) : {}).flatMap((key) => {
    const [part, p, q] = [input, x, y].map((group) => read(group as Struct, key))
    return differencesIn(part, p, q, [...path, Array.isArray(input) ? Number(key) : key])
  })
  return within.length > 0 ? within : [path]
}

const refusedIn = (result: Result): Path[] =>
  result._tag === 'Left' ? result.left.issues.map(({ path }) => path) : []

/** The fields that the text doesn't bring back. */
const lostIn = (input: unknown, wanted: Result, result: Result): Path[] =>
  wanted._tag === 'Right' && result._tag === 'Right'
    ? differencesIn(input, wanted.right, result.right)
    : [...refusedIn(wanted), ...refusedIn(result)]

const partAt = (input: unknown, path: Path): unknown =>
  path.reduce(
    (part, key) => (Object(part) === part ? read(part as Struct, `${key}`) : undefined),
    input,
  )

const hasNoText = (part: unknown): boolean =>
  part === null || ((Array.isArray(part) || isPlain(part)) && Object.values(part).every(hasNoText))

/** In `allOf`, one member may want null or `[]` and another an absent key. In text, they are the same. */
const refusesOnlyNothing = (input: unknown, result: Result): boolean =>
  result._tag === 'Left' &&
  result.left.issues.every(
    ({ code, path }) =>
      code === 'missing' || (['type', 'literal'].includes(code) && hasNoText(partAt(input, path))),
  )

const has = (paths: readonly Path[], path: Path): boolean => paths.some((one) => alike(one, path))

const cannotWrite = (keys: Path | undefined, problem: string): TypeError =>
  new TypeError(`toEncoder: at ${keys?.length ? showPath(keys) : 'the root'}, ${problem}`)

/** Writes an input of `original` for the source. `reading` makes a definition read that. */
export const speller = (
  original: Node,
  source: Source,
  reading: (node: Node) => Node,
): ((input: unknown) => unknown) => {
  const nodes = once(() => {
    const skeleton = skeletonOf(original)
    return { skeleton, skeletonReader: reading(skeleton), reader: reading(original) }
  })

  const spell = (input: unknown, writer: Source['writers'][number]): unknown => {
    try {
      return writer(input, original)
    } catch (error) {
      if (!(error instanceof TypeError) || !isPlain(input)) throw error
      // Some value has no text, such as a File.
      const key = Object.keys(input).find(
        (one) => !tryCall(writer, { [one]: input[one] }, original),
      )
      throw cannotWrite(key ? [key] : [], error.message.replace('toEncoder: ', ''))
    }
  }

  return (input) => {
    const { skeleton, skeletonReader, reader } = nodes()
    const plainest = spell(input, source.writers[0]!)
    const [shape, shapeRead] = [decodeWith(skeleton, input), decodeWith(skeletonReader, plainest)]
    if (shape._tag === 'Right' && alike(shape, shapeRead)) return plainest

    // The text has lost something. Only the decoder can tell whether that counts: a default may be ''.
    const [wanted, result] = [decodeWith(original, input), decodeWith(reader, plainest)]
    if (wanted._tag === 'Right' && alike(wanted, result)) return plainest
    if (result._tag === 'Right' && refusesOnlyNothing(input, wanted)) return plainest
    // The value only fails a check if nothing reads it in either form.
    if (wanted._tag === 'Left' && result._tag === 'Left') {
      const cleared = spell(clearing(input), source.writers[0]!)
      return shape._tag === 'Right' && alike(shape, decodeWith(skeletonReader, cleared))
        ? cleared
        : plainest
    }
    const [lost, refused] = [lostIn(input, shape, shapeRead), refusedIn(result)]
    // A space says "empty" to a field that trims, where no text at all would say "missing".
    const spacing = (needsSpace: (path: Path) => boolean): unknown =>
      replacing(input, (part, path) => (part === '' && needsSpace(path) ? ' ' : undefined))
    // The definition doesn't show that a user's function trims, but that field is then refused.
    const spaced = spacing((path) => refused.length === 0 || has(refused, path))
    const trimmed = spacing((path) => has(refused, path) || dropsSpaceAt(original, path))
    const found = [
      input,
      spaced,
      ...respell('').map((_, at) =>
        replacing(input, (part, path) => (has(lost, path) ? respell(part)[at] : undefined)),
      ),
      // A text that is refused brings a fallback about, where the fallback's own would be accepted.
      ...['', '?'].map((text) =>
        replacing(input, (_, path) => (path.length > 0 && has(lost, path) ? text : undefined)),
      ),
      {},
      clearing(input),
      clearing(spaced),
      trimmed,
      clearing(trimmed),
    ]
      .flatMap((one) => source.writers.map((writer) => spell(one, writer)))
      .find((one) => wanted._tag === 'Right' && alike(wanted, decodeWith(reader, one)))
    if (found) return found
    const example = source.listsByCommas
      ? 'an item with a comma in it'
      : 'an empty array that is optional'
    throw cannotWrite(
      lost[0] ?? lostIn(input, wanted, result)[0],
      `${source.name} would not read this value back, as with an empty text, or ${example}`,
    )
  }
}
