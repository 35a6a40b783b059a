import type { Eq } from 'fp-ts/lib/Eq.js'
import { toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decode, Decoder, DecoderLike } from '../../core/node/types.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { assertFunction } from '../../core/util/assert.js'
import { compareCollections, equal } from '../../core/util/equal.js'
import { hasOwn, read } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { overriding } from '../shared/override.js'
import { memberFor, planDispatch, valueSource } from './dispatch.js'
import { fits, gives } from './membership.js'
import { viewsOf, without } from './shares.js'
import { every, type Memo, type Question, solve, type Verdict } from './solve.js'

/** Values are equal if the same members could give them, and each of those finds them so. */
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

export const areEqual: Question = ({ description: own, metadata }, x, y, memo) => {
  if (x === y) return true
  const given = metadata?.overrides?.eq
  if (given) return !!given.equals(x, y)
  const [a, b, xs, ys] = [x as Struct, y as Struct, x as unknown[], y as unknown[]]
  switch (own.kind) {
    case 'option':
      return a._tag === b._tag && (a._tag === 'None' || [own.inner, a.value, b.value])
    case 'default':
    case 'fallback':
      // A default or a fallback may be of another type.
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
      return every(
        [areEntriesEqual(rest, without(a, names), without(b, names)), fields],
        (one) => one,
      )
    }
    case 'union': {
      const plan = planDispatch(own.members)
      const at = plan ? memberFor(plan, x) : -1
      return at < 0
        ? among(own.members, x, y, memo)
        : at === memberFor(plan!, y) && [own.members[at]!, x, y]
    }
    case 'intersection':
      if (!own.merges) return every(own.members, (member, at) => [member, xs[at], ys[at]])
      return every([...new Set(viewsOf(own).flat())], (member) => among([member], x, y, memo))
    case 'lazy':
      return [own.resolve().target, x, y]
    default: {
      const source = valueSource(own)
      if (source) return [source, x, y]
      if (!('from' in own && own.from)) return equal(x, y)
      if (!own.facts?.collection) return [own.inner, own.from(x), own.from(y)]
      const ask = (p: unknown, q: unknown): Verdict => [own.inner, [p], [q]]
      return { comparison: compareCollections(x as never, y as never, ask) }
    }
  }
}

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
  return { equals: (x, y) => solve(areEqual, [node, x, y], new Map()) }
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
