import type { Annotations, Decode } from '../core/node/types.js'
import { assert } from '../core/util/assert.js'
import { kindOf } from '../core/util/values.js'
import { withMetadata, type Wrapped } from './operator.js'

/**
 * Adds documentation, which `toJsonSchema` carries over. Decoding is unchanged.
 *
 * @example
 * const age = pipe(D.int, D.annotate({ description: 'In years', examples: [36] }))
 * age(36) // => right(36)
 */
export const annotate = (
  annotations: Annotations,
): (<D extends Decode<unknown>>(decoder: D) => Wrapped<D>) => {
  assert(kindOf(annotations) === 'object', 'annotate: pass an object', annotations)
  return withMetadata((before) => ({ annotations: { ...before.annotations, ...annotations } }))
}
