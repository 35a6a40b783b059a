import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { DecoderLike } from '../../core/node/types.js'
import { defaultNode } from '../recovery.js'
import type { OptionalKeyDecoder } from './types.js'

export const optionalKeyNode = (inner: Node): Node =>
  defaultNode({ kind: 'default', inner, make: () => undefined, asField: inner })

/**
 * Makes a field of `object` or `extend` a plain optional property: no Option, and what is absent or
 * `undefined` stays absent. Anywhere else, it gives `undefined` for `undefined`.
 *
 * @example
 * const user = D.object({ name: D.string, age: D.optionalKey(D.int) })
 * user({ name: 'Ada' }) // => right({ name: 'Ada' })
 * user({ name: 'Ada', age: null }) // => left('age: expected a number, got null')
 */
export const optionalKey = <A, I = unknown>(decoder: DecoderLike<A, I>): OptionalKeyDecoder<A, I> =>
  toDecoder(optionalKeyNode(toNode(decoder, 'optionalKey')))
