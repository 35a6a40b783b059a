import { toNode } from '../../../core/node/decoder.js'
import type { Lazy, Node, Union } from '../../../core/node/description.js'
import { none, some } from '../../../core/node/result.js'
import type { Decode, Decoder, DecoderLike } from '../../../core/node/types.js'
import { FactoryLevels } from '../../../core/questions/factories.js'
import { wrappedPart } from '../../../core/questions/wrappers.js'
import { assertFunction } from '../../../core/util/assert.js'
import { getOrCreate } from '../../../core/util/cache.js'
import { same } from '../../../core/util/call.js'
import { once } from '../../../core/util/values.js'
import { operatorNameOf } from '../../shared/operator-name.js'
import { overriding } from '../../shared/override.js'
import { type Place, Refusal } from '../../shared/place.js'
import { memberFor, planDispatch } from '../dispatch.js'
import { writeEncoder } from '../generate/encoder.js'
import { preferGenerated } from '../generate/reader-unit.js'
import { joinedOf } from '../joined.js'
import { optionEncoder } from './absence.js'
import { compositionEncoder } from './composition.js'
import { arrayEncoder, objectEncoder, recordEncoder } from './containers.js'
import type { Encodable } from './encodable.js'
import { intersectionEncoder } from './intersection.js'
import { recursionEncoder } from './recursion.js'
import { cannotEncode, type Derive, type Encode, standalone } from './scope.js'
import { guesses, trial, type Way } from './trial.js'

const SHADOWED =
  "an earlier member of the union would decode this value's encoding as another: keep the members apart, or use withEncoder or withEq"

/**
 * A wrapper's part, with the wrapper's Eq. In `pipe(oneOf(a, b), sensitive, withEq(eq))`, the union's
 * trial has to compare by `eq`.
 */
const withEqOf = ({ metadata }: Node, inner: Node): Node => {
  const eq = metadata?.overrides?.eq
  return eq ? { ...inner, metadata: { overrides: { ...inner.metadata?.overrides, eq } } } : inner
}

const choosing = (node: Node, ways: readonly Way[], place: Place, problem?: string): Encode => {
  const choose = trial(node, place, problem)
  return (value, scope) => choose(ways, value, scope)
}

const unionEncoder = (node: Node, own: Union, place: Place, derive: Derive): Encode => {
  const ways = own.members.map((branch) => ({ encode: derive(branch, place), branch }))
  const plan = planDispatch(own)
  if (!plan) return choosing(node, ways, place, SHADOWED)
  return (value, scope) => {
    const way = ways[memberFor(plan, value)]
    if (!way) throw cannotEncode(place)
    return way.encode(value, scope)
  }
}

export const encoderOf = (root: Node): ((value: unknown) => unknown) => {
  const encoders = new Map<Node, Encode>()
  const levels = new FactoryLevels()

  const lazyEncoder = (node: Node, { resolve }: Lazy, place: Place): Encode => {
    const target = withEqOf(node, resolve().target)
    const deriveTarget = once(() => derive(target, place))
    const encode = recursionEncoder(deriveTarget, place)
    // The encoder is stored before the target's is derived, since that leads back to this node.
    encoders.set(node, encode)
    // A factory's levels never end, so the later ones are derived as values reach them.
    if (levels.admits(resolve())) deriveTarget()
    return encode
  }

  const build = (node: Node, place: Place): Encode => {
    const { description: own } = node
    const deriveWrapped = (inner: Node): Encode => derive(withEqOf(node, inner), place)
    const refuse = (name: string, wayOut: string): never => {
      throw new Refusal('toEncoder', place, `${name} has no inverse`, `use ${wayOut}`)
    }
    switch (own.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
      case 'literal':
      case 'keepInput':
        return same
      case 'function':
      case 'flatMap':
        return refuse(operatorNameOf(own), 'withEncoder')
      case 'check':
      case 'reword':
      case 'sensitive':
        return deriveWrapped(own.inner)
      case 'map':
      case 'parse': {
        const { from } = own
        const twoWay = own.kind === 'map' ? 'imap' : 'prism'
        if (!from) return refuse(operatorNameOf(own), `${twoWay}, or withEncoder`)
        const encode = derive(own.inner, place)
        return (value, scope) => encode(from(value), scope)
      }
      case 'getOrElse': {
        const encode = derive(own.inner, place)
        const asSome: Encode = (value, scope) => encode(some(value), scope)
        // The value may be the one that is made for None, and that no Some can hold.
        const asNone: Encode = (_, scope) => encode(none, scope)
        return choosing(node, [{ encode: asSome, branch: node }, { encode: asNone }], place)
      }
      case 'compose':
        return compositionEncoder(node, own, place, derive)
      case 'option':
        return optionEncoder(node, own, place, derive)
      case 'default':
      case 'fallback': {
        const encode = derive(own.inner, place)
        // The items that `lenientArray` gives are never its fallback's.
        if (own.kind === 'fallback' && own.skip) return encode
        // The value may be the default or the fallback, which only an absent or a refused input gives.
        const others = own.kind === 'default' ? [{ encode: () => undefined }] : guesses()
        return choosing(node, [{ encode, branch: own.inner }, ...others], place)
      }
      case 'array':
        return arrayEncoder(own, place, derive)
      case 'record':
        return recordEncoder(own, place, derive)
      case 'object':
        return objectEncoder(own, place, derive)
      case 'union': {
        const only = wrappedPart(own)
        return only ? deriveWrapped(only) : unionEncoder(node, own, place, derive)
      }
      case 'intersection': {
        const joined = joinedOf(own)
        if (!joined) return intersectionEncoder(node, own, place, derive)
        // The members are derived now, so that a missing inverse is refused now. The joined object may
        // lead back to this node, so it is derived when a value reaches it.
        for (const member of own.members) derive(member, place)
        return recursionEncoder(
          once(() => deriveWrapped(joined)),
          place,
        )
      }
      case 'lazy':
        return lazyEncoder(node, own, place)
    }
  }

  const derive: Derive = (node, place) => {
    const given = node.metadata?.overrides?.encode
    if (given) return (value) => given(value)
    if (node.metadata?.original) return derive(node.metadata.original, place)
    return getOrCreate(encoders, node, () => build(node, place))
  }
  return preferGenerated(root, standalone(derive(root, '')), (unit) =>
    writeEncoder(unit, root, derive),
  )
}

type Encoding<A, I> = (value: A) => I

/**
 * Derives the function that turns a decoded value back into an input, trusting the inverses that
 * you gave. A part with no inverse is refused at once, with a `TypeError` that says where it is.
 *
 * @example
 * import { toEncoder } from 'fp-decode/encode'
 * const post = D.object({ edited: D.nullable(D.dateFromIso), title: D.optional(D.string) })
 * toEncoder(post)({ edited: O.some(new Date(0)), title: O.none })
 * // => { edited: '1970-01-01T00:00:00.000Z' }
 */
export const toEncoder = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Encoding<Encodable<A>, I> & Encoding<A, I> =>
  // The signature with `A` comes last, because `Parameters` and inference go by the last one.
  encoderOf(toNode(decoder, 'toEncoder')) as Encoding<unknown, I>

/**
 * Tells `toEncoder` how to make this decoder's input from its value.
 *
 * @example
 * import { toEncoder, withEncoder } from 'fp-decode/encode'
 * const words = pipe(D.string.andThen((text) => text.split(' ')), withEncoder((all) => all.join(' ')))
 * toEncoder(words)(['a', 'b']) // => 'a b'
 */
export const withEncoder = <A, Encoded>(
  encode: (value: A) => Encoded,
): (<I, B extends A = A>(
  decoder: DecoderLike<B, I> &
    Decode<A> &
    ([Encoded] extends [I] ? unknown : { readonly 'does not accept': Encoded }),
) => Decoder<B, I>) => {
  assertFunction(encode, 'withEncoder')
  return overriding('encode', encode)
}
