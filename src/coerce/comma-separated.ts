import { expecting } from '../core/failure/reason.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Decoder, DecoderLike } from '../core/node/types.js'
import { arrayNode } from '../decoders/tuple.js'
import { fromSource } from './from-source.js'
import { LIST_ENDINGS, splitAtCommas, withEnding } from './sent/commas.js'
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
  // The array refuses it, so that its object can say that it is missing.
  if (input === undefined) return input
  // A form gives `ids[0]=1&ids[5]=2` as an object, whose gaps the array closes.
  if (notesOn(input)) return input
  if (!Array.isArray(input)) throw refusal(NOT_LIST, [], input)
  if (!isRepeated(input)) return input
  // `ids=1,2&ids=3`
  return asRepeated(input.flatMap((one) => (typeof one === 'string' ? splitAtCommas(one) : one)))
}

const joined = (input: unknown): string => (Array.isArray(input) ? input.map(toText).join(',') : '')

const LIST: Source = {
  name: 'commaSeparated',
  read: readList,
  writers: /* @__PURE__ */ LIST_ENDINGS.map(
    (ending) => (input) => withEnding(joined(input), ending),
  ),
  listsByCommas: true,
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
