import { toDecoder, toNode } from '../core/node/decoder.js'
import { createNode } from '../core/node/node.js'
import type { ExactDecoder } from '../core/node/types.js'
import { boolean } from '../decoders/primitives.js'

const createFlag = (): ExactDecoder<boolean> =>
  toDecoder(createNode({ kind: 'boolean', isFlag: true }, [], toNode(boolean).run))

/**
 * A `boolean` that is also true where a form or the environment has its name with no value, as in
 * `?debug`, or from a button.
 *
 * @example
 * import { flag, fromForm } from 'fp-decode/coerce'
 * const options = fromForm(D.object({ debug: flag }))
 * options('?debug') // => right({ debug: true })
 * options('?debug=no') // => right({ debug: false })
 * options('') // => right({ debug: false })
 */
export const flag: ExactDecoder<boolean> = /* @__PURE__ */ createFlag()
