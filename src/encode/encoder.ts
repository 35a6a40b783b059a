import type { Option } from 'fp-ts/lib/Option.js'
import { toNode } from '../core/decoder.js'
import { assertFunction } from '../core/assert.js'
import type { Description, Family, Lazy, Node } from '../core/description.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { once } from '../core/values.js'
import { overriding } from '../derive/override.js'
import { atItems, atKey, type Place, Refusal } from '../derive/place.js'
import {
  compositionEncoder,
  type Derive,
  intersectionEncoder,
  objectEncoder,
  recordEncoder,
  unionEncoder,
} from './structures.js'
import type { Encodable } from './encodable.js'
import { type Encode, encodeExactly, onceInTrials } from './trial.js'

/** A factory's levels never end. This many are checked when deriving, and the rest as values come. */
const EAGER_LEVELS = 32

const same: Encode = (value) => value

/** One of these should fail and bring a fallback about. An Option around it would take the last two. */
const ANY_INPUT: readonly Encode[] = [
  () => '',
  () => false,
  () => ({}),
  () => null,
  () => undefined,
]

const deriver = (): Derive => {
  const encoders = new Map<Description, Encode>()
  const levels = new Map<Family, number>()

  const recursionEncoder = (description: Lazy, place: Place): Encode => {
    const { target, family } = description.resolve()
    const encodeTarget = once(() => derive(target, place))
    const encode = onceInTrials(encodeTarget)
    // Known before its target is derived, since that leads back here.
    encoders.set(description, encode)
    levels.set(family, (levels.get(family) ?? 0) + 1)
    if (levels.get(family)! <= EAGER_LEVELS) encodeTarget()
    return encode
  }

  const build = (node: Node, place: Place): Encode => {
    const { description } = node
    switch (description.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
      case 'literal':
        return same
      case 'function':
      case 'flatMap':
        throw new Refusal(
          'toEncoder',
          place,
          'a bare function, flatMap or bind has no inverse',
          'use withEncoder',
        )
      case 'check':
      case 'reword':
      case 'sensitive':
        return derive(description.inner, place)
      case 'map':
      case 'parse': {
        const { from, inner } = description
        if (!from) {
          const problem = 'andThen, map, parse and attempt go one way'
          throw new Refusal('toEncoder', place, problem, 'use imap, or withEncoder')
        }
        const encode = derive(inner, place)
        return (value) => encode(from(value as never))
      }
      case 'compose':
        return compositionEncoder(node, description, place, derive)
      case 'option': {
        const encode = derive(description.inner, place)
        return (value) => {
          const option = value as Option<unknown>
          return option._tag === 'None' ? description.absent[0] : encode(option.value)
        }
      }
      case 'default':
      case 'fallback': {
        const encode = derive(description.inner, place)
        // The value may be one that only absence, or failure, decodes to.
        const others = description.kind === 'default' ? [() => undefined] : ANY_INPUT
        return (value) => encodeExactly(node, [encode, ...others], value, encode)
      }
      case 'array': {
        const encode = derive(description.item, atItems(place))
        return (value) => {
          // A loop, since `map` would take two more frames of the stack at each level.
          const output = []
          for (const item of value as unknown[]) output.push(encode(item))
          return output
        }
      }
      case 'tuple': {
        const items = description.items.map((item, index) => derive(item, atKey(place, index)))
        return (value) => items.map((encode, index) => encode((value as unknown[])[index]))
      }
      case 'record':
        return recordEncoder(description, place, derive)
      case 'object':
        return objectEncoder(description, place, derive)
      case 'union':
        return unionEncoder(node, description, place, derive)
      case 'intersection':
        return intersectionEncoder(description, place, derive)
      case 'lazy':
        return recursionEncoder(description, place)
    }
  }

  const derive: Derive = (node, place) => {
    const { description } = node
    const given = node.metadata?.overrides?.encode as Encode | undefined
    const encode = given ?? encoders.get(description) ?? build(node, place)
    if (!given) encoders.set(description, encode)
    return encode
  }
  return derive
}

export const encoderOf = (node: Node): Encode => deriver()(node, '')

/**
 * Derives the function that turns a decoded value back into an input, which decodes to an equal
 * value. A part with no inverse is refused at once, with a `TypeError` that says where it is.
 *
 * @example
 * import { toEncoder } from 'fp-decode/encode'
 * const post = D.object({ edited: D.nullable(D.dateFromIso), title: D.optional(D.string) })
 * toEncoder(post)({ edited: O.some(new Date(0)), title: O.none })
 * // => { edited: '1970-01-01T00:00:00.000Z' }
 */
export const toEncoder = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): ((value: Encodable<A>) => I) =>
  encoderOf(toNode(decoder, 'toEncoder')) as (value: Encodable<A>) => I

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
): (<I>(
  decoder: DecoderLike<A, I> &
    ([Encoded] extends [I] ? unknown : { readonly 'does not accept': Encoded }),
) => Decoder<A, I>) => {
  assertFunction(encode, 'withEncoder')
  return overriding('encode', encode)
}
