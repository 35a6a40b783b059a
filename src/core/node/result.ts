import type { Either, Left, Right } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { DecoderError } from '../error/decoder-error.js'

// fp-ts's data, made here: importing its modules at run time would multiply the bundle's size.

export type Result<A = unknown> = Either<DecoderError, A>

export const left = <E>(left: E): Left<E> => ({ _tag: 'Left', left })
export const right = <A>(right: A): Right<A> => ({ _tag: 'Right', right })

export const none: Option<never> = { _tag: 'None' }
export const some = <A>(value: A): Option<A> => ({ _tag: 'Some', value })
