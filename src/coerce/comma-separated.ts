import { expecting } from '../core/failure/reason.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Decoder, DecoderLike } from '../core/node/types.js'
import { tryCall } from '../core/util/call.js'
import { arrayNode } from '../decoders/tuple.js'
import { fromSource } from './from-source.js'
import {
  forEachEnding,
  splitAtCommas,
  unjoinedLists,
  unlessJson,
  withEnding,
} from './sent/commas.js'
import { asRepeated, isRepeated } from './sent/groups.js'
import { notesOn } from './sent/notes.js'
import type { Source } from './source.js'
import { refusal } from './steps/before.js'
import { toText } from './steps/scalars.js'

const NOT_LIST = /* @__PURE__ */ expecting('type', 'items between commas, or an array', {
  expected: 'array',
})

const readList = (input: unknown): unknown => {
  if (typeof input === 'string') return input.trim() === '' ? [] : input
  // It is left to the array to refuse this, so that an object around it says that the key is missing.
  if (input === undefined) return input
  // A form gives `ids[0]=1&ids[5]=2` as an object, whose gaps the array closes.
  if (notesOn(input)) return input
  if (!Array.isArray(input)) throw refusal(NOT_LIST, [], input)
  if (!isRepeated(input)) return input
  // `ids=1,2&ids=3`
  return asRepeated(input.flatMap((one) => (typeof one === 'string' ? splitAtCommas(one) : one)))
}

const writeArray = (input: unknown): unknown[] => {
  const items = Array.isArray(input) ? [...input] : []
  unjoinedLists.add(items)
  return items
}

/** A list with an item that has no text, such as an object, stays an array. */
const writeList = (input: unknown, ending: string): unknown => {
  const texts = tryCall(() => (Array.isArray(input) ? input.map(toText) : []))
  return texts ? withEnding(texts.join(','), ending) : writeArray(input)
}

/** Last comes the array itself, for items that no text would bring back, such as `'a,b'` and `''`. */
const listWriters = (): Source['writers'] => [
  ...forEachEnding((ending) => [(input) => writeList(input, ending)]),
  writeArray,
]

const LIST: Source = {
  name: 'commaSeparated',
  read: readList,
  writers: /* @__PURE__ */ listWriters(),
  splitList: /* @__PURE__ */ unlessJson(splitAtCommas),
  hasFlags: false,
  mayRound: false,
  omitsEmpty: false,
}

/**
 * Accepts one text with items between commas, and reads each as what the decoder wants. Spaces
 * around an item are dropped. It takes an array too, so that it also serves a JSON body.
 *
 * @example
 * import { commaSeparated, fromForm } from 'fp-decode/coerce'
 * const search = fromForm(D.object({ ids: commaSeparated(D.int) }))
 * search('?ids=3,4,5') // => right({ ids: [3, 4, 5] })
 * search('') // => right({ ids: [] })
 */
export const commaSeparated = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Decoder<A[], string | readonly I[]> => {
  const list = arrayNode({ kind: 'array', items: [], rest: toNode(decoder, 'commaSeparated') })
  return toDecoder(fromSource(list, LIST, { isCommaSeparated: true }))
}
