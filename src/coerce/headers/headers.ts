import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { sensitiveNode } from '../../core/secrets/sensitive.js'
import { showingNames } from '../env/issues.js'
import { fromSource } from '../from-source.js'
import { unlessJson } from '../sent/commas.js'
import type { Source } from '../source.js'
import { httpDateCoercion, splitOutsideQuotes } from './notation.js'
import { readHeaders } from './read.js'
import { headerWriters } from './write.js'

const HEADERS: Source = {
  name: 'fromHeaders',
  read: readHeaders,
  writers: /* @__PURE__ */ headerWriters(),
  splitList: /* @__PURE__ */ unlessJson(splitOutsideQuotes),
  ownCoercion: httpDateCoercion,
  hasFlags: true,
  mayRound: false,
  omitsEmpty: false,
  reword: showingNames,
  jsonSchema: { type: 'object' },
}

/**
 * Accepts a `Headers`, or Node's record of them, and reads each text as what the decoder wants there.
 * A name matches whatever its case, an array is comma-separated, and no error shows a value. What the
 * encoder writes can be passed to `fetch`.
 *
 * @example
 * import { fromHeaders } from 'fp-decode/coerce'
 * const options = fromHeaders(D.object({ 'X-Dry-Run': D.boolean, 'X-Ids': D.array(D.int) }))
 * options({ 'x-dry-run': 'true', 'x-ids': '3, 4' }) // => right({ 'X-Dry-Run': true, 'X-Ids': [3, 4] })
 * options(new Headers({ 'X-Ids': '3' })) // => left('["X-Dry-Run"]: missing, expected a boolean')
 */
export const fromHeaders = <A>(decoder: Decode<A>): Decoder<A, Headers | Record<string, string>> =>
  toDecoder(
    sensitiveNode({
      kind: 'sensitive',
      inner: fromSource(toNode(decoder, 'fromHeaders'), HEADERS),
    }),
  )
