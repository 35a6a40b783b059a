import type { Alt1 } from 'fp-ts/lib/Alt.js'
import type { Applicative1 } from 'fp-ts/lib/Applicative.js'
import type { Functor1 } from 'fp-ts/lib/Functor.js'
import type { Monad1 } from 'fp-ts/lib/Monad.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Decoder } from '../../core/node/types.js'
import { productNode } from '../../decoders/all-of/run-members.js'
import { succeed } from '../../decoders/literal.js'
import { alt } from '../recover.js'
import { flatMap, map } from '../transform.js'

/**
 * The name of `Decoder` in fp-ts's `URItoKind`.
 *
 * @example
 * D.Functor.URI // => D.URI
 */
export const URI = 'fp-decode/Decoder'
export type URI = typeof URI

declare module 'fp-ts/HKT' {
  interface URItoKind<A> {
    readonly 'fp-decode/Decoder': Decoder<A>
  }
}

const mapOver: Functor1<URI>['map'] = (decoder, f) => map(f)(decoder)

/**
 * The Functor instance.
 *
 * @example
 * D.Functor.map(D.string, (text) => text.length)('four') // => right(4)
 */
export const Functor: Functor1<URI> = { URI, map: mapOver }

/**
 * The Applicative instance. It runs every decoder on the same input, and gathers their issues.
 *
 * @example
 * import { sequenceT } from 'fp-ts/lib/Apply.js'
 * const both = sequenceT(D.Applicative)(D.field('a', D.int), D.field('b', D.int))
 * both({ a: 1, b: 2 }) // => right([1, 2])
 * both({}) // => left('a: missing, expected a number\nb: missing, expected a number')
 */
export const Applicative: Applicative1<URI> = {
  URI,
  map: mapOver,
  of: succeed,
  ap: <A, B>(fab: Decoder<(a: A) => B>, fa: Decoder<A>) => {
    const both = productNode([toNode(fab, 'ap'), toNode(fa, 'ap')])
    return mapOver(toDecoder<Decoder<[(a: A) => B, A]>>(both), ([f, a]) => f(a))
  },
}

/**
 * The Monad instance. Its `ap` agrees with its `chain`, and so stops at the first failure.
 *
 * @example
 * D.Monad.chain(D.int, (n) => D.Monad.of(n + 1))(1) // => right(2)
 */
export const Monad: Monad1<URI> = {
  URI,
  map: mapOver,
  of: succeed,
  ap: (fab, fa) => Monad.chain(fab, (f) => mapOver(fa, f)),
  chain: (decoder, f) => flatMap(f)(decoder),
}

/**
 * The Alt instance.
 *
 * @example
 * D.Alt.alt(D.number, () => D.numberFromString)('1.5') // => right(1.5)
 */
export const Alt: Alt1<URI> = { URI, map: mapOver, alt: (decoder, other) => alt(other)(decoder) }
