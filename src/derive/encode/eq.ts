import type { Eq } from 'fp-ts/lib/Eq.js'
import { toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decode, Decoder, DecoderLike } from '../../core/node/types.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { wrappedPart } from '../../core/questions/wrappers.js'
import { assertFunction } from '../../core/util/assert.js'
import { compareCollections, equal } from '../../core/util/equal.js'
import { hasOwn, read } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { overriding } from '../shared/override.js'
import { memberFor, planDispatch } from './dispatch.js'
import { joinedOf } from './joined.js'
import { fits, gives } from './membership.js'
import { viewsOf, without } from './shares.js'
import { both, every, type Memo, type Question, solve, type Verdict } from './solve.js'

/**
 * Two values are equal if the same members could give them, and each of those members finds them equal.
 * The type is asked first, so a member's checks run only if several members have the values' type.
 */
const among = (members: readonly Node[], x: unknown, y: unknown, memo: Memo): Verdict => {
  for (const guard of [fits, gives]) {
    const found = members.filter((member) => guard(member, x, memo))
    if (!members.every((member) => guard(member, y, memo) === found.includes(member))) return false
    if (found.length > 0) members = found
    else if (guard === fits) return equal(x, y)
    if (members.length === 1) break
  }
  return every(members, (member) => [member, x, y])
}

const areEntriesEqual = (node: Node, a: Struct, b: Struct): Verdict =>
  Object.keys(a).length === Object.keys(b).length &&
  every(Object.keys(a), (key) => hasOwn(b, key) && [node, a[key], b[key]])

const isEqual: Question = ({ description: own, metadata }, x, y, memo) => {
  if (x === y) return true
  const given = metadata?.overrides?.eq
  if (given) return !!given.equals(x, y)
  const [a, b, xs, ys] = [x as Struct, y as Struct, x as unknown[], y as unknown[]]
  switch (own.kind) {
    case 'option':
      return a._tag === b._tag && (a._tag === 'None' || [own.inner, a.value, b.value])
    case 'default':
    case 'fallback':
      // The value may be of another type than the inner node's, as in `withDefault(() => null)(date)`.
      return among([own.inner], x, y, memo)
    case 'array': {
      const rest = restNodeOf(own)
      if (!rest) return every(own.items, (item, at) => [item, xs[at], ys[at]])
      return (
        xs.length === ys.length && every(xs, (item, at) => [own.items[at] ?? rest, item, ys[at]])
      )
    }
    case 'record':
      return areEntriesEqual(own.value, a, b)
    case 'object': {
      const fields = every(own.fields, ({ name, node, optional }) => {
        const [p, q] = [read(a, name), read(b, name)]
        return optional && (p === undefined || q === undefined) ? p === q : [node, p, q]
      })
      const rest = restNodeOf(own)
      if (!rest) return fields
      const names = new Set(own.fields.map(({ name }) => name))
      return both(areEntriesEqual(rest, without(a, names), without(b, names)), fields)
    }
    case 'union': {
      const only = wrappedPart(own)
      if (only) return [only, x, y]
      const plan = planDispatch(own)
      const [member, other] = [x, y].map((value) => plan && own.members[memberFor(plan, value)])
      return member ? member === other && [member, x, y] : among(own.members, x, y, memo)
    }
    case 'intersection': {
      const joined = joinedOf(own)
      if (joined) return [joined, x, y]
      if (!own.merges) return every(own.members, (member, at) => [member, xs[at], ys[at]])
      return every([...new Set(viewsOf(own).flat())], (member) => among([member], x, y, memo))
    }
    case 'lazy':
      return [own.resolve().target, x, y]
    case 'check':
    case 'reword':
    case 'sensitive':
      return [own.inner, x, y]
    case 'compose':
      return [own.next, x, y]
    case 'getOrElse':
      return [own.output, x, y]
    case 'map':
    case 'parse': {
      if (own.output) return [own.output, x, y]
      if (!own.from) return equal(x, y)
      if (!own.facts?.collection) return [own.inner, own.from(x), own.from(y)]
      // The inner node is an array's, so two items are compared as arrays of one.
      const ask = (p: unknown, q: unknown): Verdict => [own.inner, [p], [q]]
      return { comparison: compareCollections(x as Set<unknown>, y as Set<unknown>, ask) }
    }
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
    case 'flatMap':
    case 'keepInput':
      return equal(x, y)
  }
}

export const areEqual = (node: Node, x: unknown, y: unknown, memo: Memo): boolean =>
  solve(isEqual, [node, x, y], memo)

/**
 * Derives an fp-ts `Eq` of decoded values. Options, Dates, Sets and Maps compare by content. Where
 * the decoder doesn't say what a value is, as after `map`, it is compared by structure.
 *
 * @example
 * import { toEq } from 'fp-decode/encode'
 * const { equals } = toEq(D.setFromArray(D.dateFromIso))
 * equals(new Set([new Date(0), new Date(1)]), new Set([new Date(1), new Date(0)])) // => true
 */
export const toEq = <A>(decoder: Decode<A>): Eq<A> => {
  const node = toNode(decoder, 'toEq')
  return { equals: (x, y) => areEqual(node, x, y, new Map()) }
}

/**
 * Tells `toEq` how to compare this decoder's values.
 *
 * @example
 * import { toEq, withEq } from 'fp-decode/encode'
 * const code = pipe(D.string, withEq({ equals: (a, b) => a.toUpperCase() === b.toUpperCase() }))
 * toEq(D.array(code)).equals(['gb'], ['GB']) // => true
 */
export const withEq = <A>(
  eq: Eq<A>,
): (<B extends A, I>(decoder: DecoderLike<B, I> & Decode<A>) => Decoder<B, I>) => {
  assertFunction(eq?.equals, "withEq's equals")
  return overriding('eq', eq)
}
