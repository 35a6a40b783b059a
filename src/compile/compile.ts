import { ensureDecoder, toDecoder, toNode } from '../core/decoder.js'
import type { Decode, Decoder } from '../core/types.js'
import type { Wrapped } from '../operators/operator.js'
import { generate } from './generate.js'
import { install } from './install.js'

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
  const generated = generate(node)
  const compiled: Decoder<unknown> = generated
    ? toDecoder(install({ ...node }, generated))
    : ensureDecoder(decoder, 'compile')
  return compiled as Wrapped<D>
}
