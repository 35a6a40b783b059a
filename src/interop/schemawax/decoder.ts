import { namingOverflow } from '../../core/failure/limits.js'
import { faultsIn } from '../../core/failure/to-error.js'
import { failureOf, faultsOf } from '../../core/failure/tree.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import { accepts, decodeWith } from '../../core/node/node.js'
import type { Decode, Decoder as CoreDecoder } from '../../core/node/types.js'
import { assertFunction } from '../../core/util/assert.js'
import { unknown } from '../../decoders/primitives.js'
import { rewordNode } from '../../decoders/reword.js'
import { parseNode } from '../../decoders/steps/transform.js'
import { DecoderError, toThrown, withCoreErrors } from './error.js'

/**
 * schemawax's decoder: an object of methods, and not a function.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * const name: W.Decoder<string> = W.string
 * name.decode(1) // => null
 */
export interface Decoder<D> {
  /** Gives the value, or throws. */
  readonly forceDecode: (data: unknown) => D
  /** Gives the value, or `null`. */
  readonly decode: (data: unknown) => D | null
  /** Gives the value or the `DecoderError`, tagged. */
  readonly validate: (data: unknown) => ValidationResult<D>
  readonly is: (data: unknown) => data is D
  readonly andThen: <T>(transformer: (data: D) => T) => Decoder<T>
}

/**
 * What `validate` gives.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * const result: W.ValidationResult<number> = W.number.validate(1)
 * result // => { type: 'ok', data: 1 }
 */
export type ValidationResult<D> = { type: 'ok'; data: D } | { type: 'error'; error: DecoderError }

/**
 * The type that a decoder gives.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * const count: W.Output<typeof W.number> = 1
 */
export type Output<T extends Decoder<unknown>> = ReturnType<T['forceDecode']>

/** By `forceDecode`, since programs copy decoders with a spread, and may replace that method. */
const nodes = /* @__PURE__ */ new WeakMap<object, Node>()

const transformed = <A>(inner: Node, transform: (value: A) => unknown): Node =>
  parseNode({ kind: 'parse', inner, to: withCoreErrors(transform) })

export const fromNode = <A>(node: Node): Decoder<A> => {
  const forceDecode = (data: unknown): A => {
    const result = decodeWith(node, data)
    if (result._tag === 'Right') return result.right as A
    throw toThrown(faultsOf(namingOverflow(failureOf(faultsIn(result.left))))[0]!)
  }
  nodes.set(forceDecode, node)
  return {
    forceDecode,
    decode: (data) => {
      const result = decodeWith(node, data)
      return result._tag === 'Right' ? (result.right as A) : null
    },
    validate: (data) => {
      try {
        return { type: 'ok', data: forceDecode(data) }
      } catch (error) {
        if (error instanceof DecoderError) return { type: 'error', error }
        throw error
      }
    },
    is: (data): data is A => accepts(node, data),
    andThen: (transformer) => fromNode(transformed(node, transformer)),
  }
}

/**
 * Gives a decoder of the main entry the methods of schemawax's.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.array(W.toSchemawax(D.intFromString)).decode(['1']) // => [1]
 */
export const toSchemawax = <A>(decoder: Decode<A>): Decoder<A> =>
  fromNode(toNode(decoder, 'toSchemawax'))

export const nodeOf = (decoder: Pick<Decoder<unknown>, 'forceDecode'>): Node => {
  assertFunction(decoder?.forceDecode, "a decoder's forceDecode")
  return (
    nodes.get(decoder.forceDecode) ??
    transformed(toNode(unknown), (data) => decoder.forceDecode(data))
  )
}

/** schemawax's containers stop at their first failure, and the core's go on to gather the rest. */
export const stopping = (inner: Node, severity: 'final' | 'ordinary'): Node =>
  rewordNode({ kind: 'reword', inner, reword: (failure) => ({ ...failure, severity }) })

/**
 * Makes a decoder of the main entry from one of this entry, or from one of schemawax itself.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * D.nullable(W.fromSchemawax(W.string))(null) // => right(none)
 */
export const fromSchemawax = <A>(decoder: Pick<Decoder<A>, 'forceDecode'>): CoreDecoder<A> =>
  toDecoder(stopping(nodeOf(decoder), 'ordinary'))

/**
 * Makes a decoder of a `forceDecode` that throws a `DecoderError` for bad data.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * const present = W.createDecoder({ forceDecode: (data) => (W.checkDefined(data), data) })
 * present.is(null) // => false
 */
export const createDecoder = <D>(decoder: Pick<Decoder<D>, 'forceDecode'>): Decoder<D> => ({
  ...decoder,
  ...fromNode<D>(nodeOf(decoder)),
})
