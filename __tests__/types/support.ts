import type * as D from 'fp-decode'
import type * as E from 'fp-ts/lib/Either.js'

// The files in this folder are compiled and never run.

/** A decoder's decoded and input types, in that order. */
export declare const sides: <T>(decoder: T) => [D.Output<T>, D.Input<T>]

export declare const bare: (input: unknown) => E.Either<D.DecoderError, string>
