import { adopt } from '../core/decoder.js'
import { demandFunction } from '../core/demand.js'
import { right } from '../core/result.js'
import { recovered } from '../core/steps.js'
import type { Decode, Decoder as CoreDecoder } from '../core/types.js'
import { DecoderError, noting, toThrown, withCoreErrors } from './error.js'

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
const cores = /* @__PURE__ */ new WeakMap<object, CoreDecoder<unknown>>()

/**
 * Gives a decoder of the main entry the methods of schemawax's.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.array(W.toSchemawax(D.intFromString)).decode(['1']) // => [1]
 */
export const toSchemawax = <A>(decoder: Decode<A>): Decoder<A> => {
  const core = adopt(decoder, 'toSchemawax')
  const forceDecode = (data: unknown): A => {
    const result = core(data)
    if (result._tag === 'Left') throw toThrown(result)
    return result.right
  }
  cores.set(forceDecode, core)
  return {
    forceDecode,
    decode: (data) => {
      const result = core(data)
      return result._tag === 'Right' ? result.right : null
    },
    validate: (data) => {
      const result = core(data)
      if (result._tag === 'Right') return { type: 'ok', data: result.right }
      const error = toThrown(result)
      if (error instanceof DecoderError) return { type: 'error', error }
      throw error
    },
    is: (data): data is A => core.is(data),
    andThen: (transformer) => toSchemawax(core.andThen(withCoreErrors(transformer))),
  }
}

export const coreOf = <A>(decoder: Pick<Decoder<A>, 'forceDecode'>): CoreDecoder<A> => {
  demandFunction(decoder?.forceDecode, "a decoder's forceDecode")
  const known = cores.get(decoder.forceDecode) as CoreDecoder<A> | undefined
  return (
    known ??
    adopt(
      withCoreErrors((data) => right(decoder.forceDecode(data))),
      'fromSchemawax',
    )
  )
}

/** schemawax's containers stop at their first failure, and the core's go on to gather the rest. */
export const stopping = <A>(inner: CoreDecoder<A>, isLast: boolean): CoreDecoder<A> =>
  recovered({
    kind: 'recover',
    inner,
    rescues: false,
    recover: (failed) => noting(failed, () => ({ isLast })),
  })

/**
 * Makes a decoder of the main entry from one of this entry, or from one of schemawax itself.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * D.nullable(W.fromSchemawax(W.string))(null) // => right(none)
 */
export const fromSchemawax = <A>(decoder: Pick<Decoder<A>, 'forceDecode'>): CoreDecoder<A> =>
  stopping(coreOf(decoder), false)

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
  ...toSchemawax(coreOf(decoder)),
})
