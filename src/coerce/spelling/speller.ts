import type { Node } from '../../core/node/description.js'
import { decodeWith } from '../../core/node/node.js'
import { tryCall } from '../../core/util/call.js'
import { alike } from '../../core/util/equal.js'
import { showPath } from '../../core/util/text.js'
import { isPlain, once } from '../../core/util/values.js'
import { skeletonOf } from '../definition/skeleton.js'
import type { Source, Writer } from '../source.js'
import { GUESSES, withNullsEmpty } from './guesses.js'
import { lostIn, type Path, refusedIn, refusesOnlyNothing } from './losses.js'

// Text can't say everything: `a=` may be `''` or no value, and `a=1` may be 1 or `'1'`. So an encoder has
// to choose a spelling, and check that it reads back.

export const cannotWrite = (keys: Path | undefined, problem: string): TypeError =>
  new TypeError(`toEncoder: at ${keys?.length ? showPath(keys) : 'the root'}, ${problem}`)

/** Names the field where a writer has met a value with no text, such as a File. */
const write = (input: unknown, writer: Writer, original: Node): unknown => {
  try {
    return writer(input, original)
  } catch (error) {
    if (!(error instanceof TypeError) || !isPlain(input)) throw error
    const key = Object.keys(input).find((one) => !tryCall(writer, { [one]: input[one] }, original))
    throw cannotWrite(key ? [key] : [], error.message.replace('toEncoder: ', ''))
  }
}

/** Writes an input of `original` for the source. `onText` makes a definition read what is written. */
export const speller = (
  original: Node,
  source: Source,
  onText: (node: Node) => Node,
): ((input: unknown) => unknown) => {
  const nodes = once(() => {
    const skeleton = skeletonOf(original)
    return { skeleton, skeletonOnText: onText(skeleton), originalOnText: onText(original) }
  })
  const writePlainly = (input: unknown): unknown => write(input, source.writers[0], original)

  return (input) => {
    const { skeleton, skeletonOnText, originalOnText } = nodes()
    // Most texts read back in the same shape, which the skeleton shows without running a user's code.
    const plainest = writePlainly(input)
    const [shape, shapeRead] = [decodeWith(skeleton, input), decodeWith(skeletonOnText, plainest)]
    if (shape._tag === 'Right' && alike(shape, shapeRead)) return plainest

    // The text has lost something, which may not count: `withDefault(() => '')` gives `''` back.
    const [wanted, result] = [decodeWith(original, input), decodeWith(originalOnText, plainest)]
    if (wanted._tag === 'Right' && alike(wanted, result)) return plainest
    if (result._tag === 'Right' && refusesOnlyNothing(input, wanted)) return plainest
    // Refused both as data and as text, the value fails a check, as 0 does under `min(1)`. It is written.
    if (wanted._tag === 'Left' && result._tag === 'Left') {
      const cleared = writePlainly(withNullsEmpty(input))
      const keepsShape = shape._tag === 'Right' && alike(shape, decodeWith(skeletonOnText, cleared))
      return keepsShape ? cleared : plainest
    }

    const lost = lostIn(input, shape, shapeRead)
    const trouble = { input, original, lost, refused: refusedIn(result) }
    for (const guess of wanted._tag === 'Right' ? GUESSES : []) {
      const found = guess(trouble)
        .flatMap((other) => source.writers.map((writer) => write(other, writer, original)))
        .find((text) => alike(wanted, decodeWith(originalOnText, text)))
      if (found !== undefined) return found
    }
    const example = source.splitList
      ? 'an item with a comma in it'
      : 'an empty array that is optional'
    throw cannotWrite(
      lost[0] ?? lostIn(input, wanted, result)[0],
      `${source.name} would not read this value back, as with an empty text, or ${example}`,
    )
  }
}
