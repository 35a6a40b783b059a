import { toDecoder } from '../../core/node/decoder.js'
import type { Decoder, DecoderLike } from '../../core/node/types.js'
import { assert, assertThunk } from '../../core/util/assert.js'
import { lazyNode, resolver } from './lazy.js'

const MAX_DEPTH = 1000

/**
 * Refers to a decoder that isn't defined yet. Input that nests more than `maxDepth` levels (1,000
 * by default), or is cyclic, ends the whole decode with a Left.
 *
 * @example
 * interface Tree { children: Tree[] }
 * const tree: D.Decoder<Tree> = D.recursive(() => D.object({ children: D.array(tree) }))
 * tree({ children: [{ children: [] }] }) // => right({ children: [{ children: [] }] })
 * tree({ children: [{}] }) // => left('children[0].children: missing, expected an array')
 */
export const recursive = <A, I = unknown>(
  get: () => DecoderLike<A, I>,
  { maxDepth = MAX_DEPTH }: { readonly maxDepth?: number | undefined } = {},
): Decoder<A, I> => {
  assertThunk(get, 'recursive')
  const isDepth = maxDepth >= 1 && Math.floor(maxDepth) === maxDepth
  assert(isDepth, 'maxDepth: pass a whole number from 1', maxDepth)
  const resolve = resolver(get, 'recursive')
  return toDecoder(lazyNode({ kind: 'lazy', resolve, maxDepth, variant: 'recursive' }))
}
