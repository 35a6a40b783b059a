import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { sensitiveNode } from '../../core/secrets/sensitive.js'
import { fromSource } from '../from-source.js'
import { forEachEnding, splitAtCommas, unlessJson } from '../sent/commas.js'
import { writeTexts } from '../sent/texts.js'
import type { Source } from '../source.js'
import { rewordForEnv } from './issues.js'
import { readEnv } from './variables.js'

const ENV: Source = {
  name: 'fromEnv',
  read: readEnv,
  writers: /* @__PURE__ */ forEachEnding((ending) => [(input) => writeTexts(input, ending)]),
  splitList: /* @__PURE__ */ unlessJson(splitAtCommas),
  hasFlags: true,
  mayRound: false,
  omitsEmpty: false,
  reword: rewordForEnv,
  jsonSchema: { type: 'object' },
}

/**
 * Accepts a record of variables, such as `process.env`, and reads each text as what the decoder
 * wants there. An empty variable is a missing one, an array is comma-separated, and no error shows
 * a value.
 *
 * @example
 * import { fromEnv } from 'fp-decode/coerce'
 * const config = fromEnv(D.object({ PORT: D.int, HOSTS: D.array(D.string) }))
 * config({ PORT: '8080', HOSTS: 'a,b' }) // => right({ PORT: 8080, HOSTS: ['a', 'b'] })
 * config({ PORT: 'x', HOSTS: 'a' }) // => left('PORT: expected a whole number in decimal digits')
 */
export const fromEnv = <A>(decoder: Decode<A>): Decoder<A, { readonly [name: string]: unknown }> =>
  toDecoder(
    sensitiveNode({ kind: 'sensitive', inner: fromSource(toNode(decoder, 'fromEnv'), ENV) }),
  )
