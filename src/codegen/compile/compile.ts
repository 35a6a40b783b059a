import { ensureDecoder, toDecoder, toNode } from '../../core/node/decoder.js'
import type { Decode } from '../../core/node/types.js'
import type { Wrapped } from '../../operators/operator.js'
import { generate } from './generate.js'
import { install } from '../runtime/install.js'

/**
 * Gives the same decoder as generated code: the same values, issues, limits and callback calls, in
 * less time. Where the platform forbids generating code, it gives the plain decoder.
 *
 * @example
 * import { compile } from 'fp-decode/compile'
 * const point = compile(D.object({ x: D.number, y: D.number }))
 * point({ x: 1, y: 2 }) // => right({ x: 1, y: 2 })
 * point({ x: 1 }) // => left('y: missing, expected a number')
 */
export const compile = <D extends Decode<unknown>>(decoder: D): Wrapped<D> => {
  const node = toNode(decoder, 'compile')
  const code = generate(node)
  if (!code) return ensureDecoder(decoder, 'compile') as Wrapped<D>
  // The generated functions are handed out as they are, which spares each call a hand-over.
  const { decode, is } = code.runner
  const wrapper = toDecoder(install({ ...node }, code))
  return Object.assign(decode, wrapper, { decode, is }) as unknown as Wrapped<D>
}
