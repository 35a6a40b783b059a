import { toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decode, Decoder, DecoderLike } from '../../core/node/types.js'
import { FactoryLevels } from '../../core/questions/factories.js'
import { keyedParts } from '../../core/questions/walk.js'
import { assertFunction } from '../../core/util/assert.js'
import { tryCall } from '../../core/util/call.js'
import { type Opaque, operatorNameOf } from '../shared/operator-name.js'
import { overriding } from '../shared/override.js'
import { atItems, atKey, type Place, Refusal } from '../shared/place.js'
import { writeGuard } from './generate/guard.js'
import { preferGenerated } from './generate/reader-unit.js'
import { givesExactly, HIDDEN } from './membership.js'
import type { Memo } from './solve.js'

const refusal = (place: Place, operator: string): Refusal =>
  new Refusal('toGuard', place, `${operator} hides the type`, 'use withGuard')

/** Throws if an operator such as `map` hides the type of any part, short of a factory's later levels. */
const refuseHidden = (root: Node): void => {
  const places = new Map<Node, Place>([[root, '']])
  const levels = new FactoryLevels()
  // A Map's iterator also visits what is added on the way.
  for (const [node, place] of places) {
    const add = (part: Node, at = place): unknown => places.has(part) || places.set(part, at)
    const { description: own, metadata } = node
    if (metadata?.overrides?.guard || own.kind === 'keepInput') continue
    if (own.kind === 'compose') add(own.next)
    else if ('output' in own && own.output) add(own.output)
    else if (own.kind === 'function' || own.kind === 'flatMap' || ('to' in own && !own.from))
      throw refusal(place, operatorNameOf(own))
    else if (own.kind === 'lazy') {
      if (levels.admits(own.resolve())) add(own.resolve().target)
    } else {
      for (const [key, part] of keyedParts(node))
        add(part, key === undefined ? atItems(place) : atKey(place, key))
      for (const part of node.parts) add(part)
    }
  }
}

/** The plain guard. It refuses a hidden type in a later level of a factory, once a value reaches that. */
const interpret = (node: Node, value: unknown): boolean => {
  const memo: Memo = new Map()
  // A getter or a Proxy may throw.
  if (!tryCall(givesExactly, node, value, memo)) return false
  const hidden = memo.get(HIDDEN) as Opaque | undefined
  if (hidden) throw refusal('a deep level of a recursion', operatorNameOf(hidden))
  return true
}

export const guardOf = (node: Node): ((value: unknown) => boolean) => {
  refuseHidden(node)
  return preferGenerated(
    node,
    (value) => interpret(node, value),
    (unit) => writeGuard(unit, node, interpret),
  )
}

/**
 * Derives a type guard of decoded values, which runs the decoder's checks. A part whose type is hidden,
 * as after `map`, is refused at once, with a `TypeError` that says where it is.
 *
 * @example
 * import { toGuard } from 'fp-decode/encode'
 * const isEdited = toGuard(D.nullable(D.dateFromIso))
 * isEdited(O.some(new Date(0))) // => true
 * isEdited('1970-01-01') // => false
 */
export const toGuard = <A>(decoder: Decode<A>): ((value: unknown) => value is A) =>
  guardOf(toNode(decoder, 'toGuard')) as (value: unknown) => value is A

/**
 * Tells `toGuard` how to know this decoder's values.
 *
 * @example
 * import { toGuard, withGuard } from 'fp-decode/encode'
 * const link = pipe(D.url.andThen((text) => new URL(text)), withGuard((value) => value instanceof URL))
 * toGuard(D.array(link))([new URL('https://example.com')]) // => true
 */
export const withGuard = (
  guard: (value: unknown) => boolean,
): (<A, I>(decoder: DecoderLike<A, I>) => Decoder<A, I>) => {
  assertFunction(guard, 'withGuard')
  return overriding('guard', guard)
}
