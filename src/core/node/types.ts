import type { Either } from 'fp-ts/lib/Either.js'
import type { DecoderError } from '../error/decoder-error.js'
import type { Issue } from '../error/issue.js'
import type { Guard } from './guard.js'

/**
 * All that a decoder has to be. Every combinator takes such a function.
 *
 * @example
 * const yes: D.Decode<true> = (input) =>
 *   input === 'yes' ? E.right(true) : E.left(new D.DecoderError('say yes'))
 * D.array(yes)(['yes', 'no']) // => left('[1]: say yes')
 */
export type Decode<A> = (input: unknown) => Either<DecoderError, A>

/**
 * A decoding function with a few methods, all of which work detached. `A` is the decoded type and
 * `I` the accepted input.
 *
 * @example
 * const length: D.Decoder<number, string> = D.string.andThen((text) => text.length)
 * length('four') // => right(4)
 * length.forceDecode('four') // => 4
 * length.is(4) // => false
 */
export interface Decoder<out A, out I = unknown> {
  (input: unknown): Either<DecoderError, A>
  /** The same as calling the decoder. */
  readonly decode: (input: unknown) => Either<DecoderError, A>
  /** Gives the value, or throws the `DecoderError`. */
  readonly forceDecode: (input: unknown) => A
  /** True when decoding gives a Right. It narrows to `I`, as the value tested is not transformed. */
  readonly is: Guard<I>
  /** Transforms the value. A throw becomes a Left. */
  readonly andThen: <B>(f: (a: A) => B) => Decoder<B, I>
  readonly '~standard': StandardSchema<I, A>['~standard']
}

/**
 * A decoder that accepts every value of its type, so that a false `is` rules the type out.
 *
 * @example
 * const text: D.ExactDecoder<string> = D.string
 * const size = (x: string | number) => (text.is(x) ? x.length : x.toFixed(1))
 * size(2) // => '2.0'
 */
export interface ExactDecoder<A> extends Decoder<A, A> {
  readonly is: (input: unknown) => input is A
}

/**
 * What `literal`, `literalUnion` and `nativeEnum` give. It is an `ExactDecoder` when the types of
 * the arguments say just which values it accepts.
 *
 * @example
 * const on: D.LiteralDecoder<'on', true> = D.literal('on')
 * const only = (word: string): D.LiteralDecoder<string, false> => D.literal(word)
 */
export interface LiteralDecoder<A, IsExact extends boolean = false> extends Decoder<A, A> {
  readonly is: [IsExact] extends [true] ? ExactDecoder<A>['is'] : Guard<A>
}

/**
 * A decoder or a bare function, with its input type where it has one. Take this in a combinator of
 * your own.
 *
 * @example
 * const pair = <A, I>(item: D.DecoderLike<A, I>) => D.tuple(item, item)
 * pair(D.number)([1, 2]) // => right([1, 2])
 */
export interface DecoderLike<out A, out I = unknown> {
  (input: unknown): Either<DecoderError, A>
  readonly '~standard'?: StandardSchema<I, A>['~standard']
}

/**
 * A Standard Schema 1.1 that validates synchronously. Every decoder is one.
 *
 * @example
 * const schema: D.StandardSchema<string, string> = D.string
 * schema['~standard'].validate('a') // => { value: 'a' }
 */
export interface StandardSchema<out I, out A> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (
      value: unknown,
      options?: unknown,
    ) => { readonly value: A; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
    readonly types?: { readonly input: I; readonly output: A } | undefined
  }
}

/**
 * The type that a decoder gives.
 *
 * @example
 * const nickname = D.nullable(D.string)
 * const value: D.Output<typeof nickname> = O.some('Ada')
 */
export type Output<D> = D extends Decode<infer A> ? A : never

/**
 * The type that a decoder accepts. For a bare function it is `unknown`.
 *
 * @example
 * const nickname = D.nullable(D.string)
 * const wire: D.Input<typeof nickname> = null
 */
export type Input<D> = D extends {
  readonly '~standard'?: { readonly types?: { readonly input: infer I } | undefined }
}
  ? I
  : unknown

/**
 * What `annotate` takes. JSON Schema carries all of it.
 *
 * @example
 * const about: D.Annotations = { id: 'Name', description: 'What to call them', examples: ['Ada'] }
 */
export interface Annotations {
  /** Names the decoder, which makes it a definition of its own in a JSON Schema. */
  readonly id?: string
  readonly title?: string
  readonly description?: string
  /** Inputs, as they are on the wire. */
  readonly examples?: readonly unknown[]
  /** The input that an absent one stands for. It documents, and `withDefault` acts. */
  readonly default?: unknown
  readonly deprecated?: boolean
  readonly readOnly?: boolean
  readonly writeOnly?: boolean
  readonly [extension: `x-${string}`]: unknown
}
