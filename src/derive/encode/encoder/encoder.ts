import { toNode } from '../../../core/node/decoder.js'
import type { Node } from '../../../core/node/description.js'
import { none, some } from '../../../core/node/result.js'
import type { Decode, Decoder, DecoderLike } from '../../../core/node/types.js'
import { FactoryLevels } from '../../../core/questions/factories.js'
import { assertFunction } from '../../../core/util/assert.js'
import { same } from '../../../core/util/call.js'
import { once, type Struct } from '../../../core/util/values.js'
import { overriding } from '../../shared/override.js'
import { type Place, Refusal } from '../../shared/place.js'
import { memberFor, planDispatch } from '../dispatch.js'
import { writeEncoder } from '../generate/encoder.js'
import { preferGenerated } from '../generate/reader-unit.js'
import type { Encodable } from './encodable.js'
import {
  arrayEncoder,
  compositionEncoder,
  type Derive,
  intersectionEncoder,
  objectEncoder,
  recordEncoder,
} from './structures.js'
import { anyInputs, cannotEncode, type Encode, remembering, trial, written } from './trial.js'

const SHADOWED =
  "an earlier member of the union would decode this value's encoding as another: keep the members apart, or use withEncoder or withEq"

/** An Eq that was given after a wrapper has to reach the trial inside it. */
const withEqOf = ({ metadata }: Node, inner: Node): Node => {
  const eq = metadata?.overrides?.eq
  return eq ? { ...inner, metadata: { overrides: { ...inner.metadata?.overrides, eq } } } : inner
}

export const encoderOf = (root: Node): ((value: unknown) => unknown) => {
  const encoders = new Map<Node, Encode>()
  const levels = new FactoryLevels()

  const build = (node: Node, place: Place): Encode => {
    const { description: own } = node
    switch (own.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
      case 'literal':
      case 'keepInput':
        return same
      case 'function':
      case 'flatMap': {
        const problem = 'a bare function, flatMap or bind has no inverse'
        throw new Refusal('toEncoder', place, problem, 'use withEncoder')
      }
      case 'check':
      case 'reword':
      case 'sensitive':
        return derive(withEqOf(node, own.inner), place)
      case 'map':
      case 'parse': {
        const { from, inner } = own
        const problem = 'andThen, map, parse and attempt go one way'
        if (!from) throw new Refusal('toEncoder', place, problem, 'use imap, or withEncoder')
        const encode = derive(inner, place)
        return (value, memo) => encode(from(value), memo)
      }
      case 'getOrElse': {
        const encode = derive(own.inner, place)
        const inverse: Encode = (value, memo) => encode(some(value), memo)
        // Like a default, the value for None may be one that no Some holds.
        const absent: Encode = (_, memo) => encode(none, memo)
        return trial(node, [{ encode: inverse, branch: node }, { encode: absent }], place)
      }
      case 'compose':
        return compositionEncoder(node, own, place, derive)
      case 'option': {
        const [encode, absent] = [derive(own.inner, place), own.absent[0]]
        const present = trial(node, [], place)
        return (value, memo) => {
          if ((value as Struct)._tag === 'None') return absent
          const encoded = encode((value as Struct).value, memo)
          if (encoded !== undefined && encoded !== absent) return encoded
          return present(value, memo, [written(encoded, undefined, own.inner), written(absent)])
        }
      }
      case 'default':
      case 'fallback': {
        // The value may be one that only absence, or failure, decodes to.
        const inputs = own.kind === 'default' ? () => [undefined] : anyInputs
        const others = inputs().map((_, at) => ({ encode: () => inputs()[at] }))
        return trial(
          node,
          [{ encode: derive(own.inner, place), branch: own.inner }, ...others],
          place,
        )
      }
      case 'array':
        return arrayEncoder(own, place, derive)
      case 'record':
        return recordEncoder(own, place, derive)
      case 'object':
        return objectEncoder(own, place, derive)
      case 'union': {
        const ways = own.members.map((branch) => ({ encode: derive(branch, place), branch }))
        const plan = planDispatch(own.members)
        if (!plan) return trial(node, ways, place, SHADOWED)
        return (value, memo) => {
          const way = ways[memberFor(plan, value)]
          if (!way) throw cannotEncode(place)
          return way.encode(value, memo)
        }
      }
      case 'intersection':
        return intersectionEncoder(node, own, place, derive)
      case 'lazy': {
        const target = withEqOf(node, own.resolve().target)
        // Known before its target is derived, since that leads back here.
        encoders.set(
          node,
          remembering(
            once(() => derive(target, place)),
            place,
          ),
        )
        // A factory's levels never end, so the later ones are derived as values reach them.
        if (levels.admits(own.resolve())) derive(target, place)
        return encoders.get(node)!
      }
    }
  }

  const derive: Derive = (node, place) => {
    const given = node.metadata?.overrides?.encode
    if (given) return (value) => given(value)
    if (node.metadata?.original) return derive(node.metadata.original, place)
    return encoders.get(node) ?? encoders.set(node, build(node, place)).get(node)!
  }
  const encode = derive(root, '')
  return preferGenerated(
    root,
    (value) => encode(value),
    (unit) => writeEncoder(unit, root, derive),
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
  // `Parameters` and inference go by the last signature, which has the decoded type. Where nothing in
  // that can be readonly, the two are one type.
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
