import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { toNode } from '../core/decoder.js'
import { assertFunction } from '../core/assert.js'
import type { ArrayOf, Mapping, Node, ObjectOf, Parsing } from '../core/description.js'
import { equal, equalBags, equalStructs } from '../core/equal.js'
import { read } from '../core/properties.js'
import type { Decode, Decoder, DecoderLike } from '../core/types.js'
import type { Struct } from '../core/values.js'
import { overriding } from '../derive/override.js'
import { fits } from './fits.js'

/** Two values, and the decoder that gave them. */
type Pair = readonly [node: Node, x: unknown, y: unknown]

/** The answer, or the pairs of parts that it depends on. */
type Verdict = boolean | readonly Pair[]

const compareTransformed = (
  { inner, from, facts, output }: Mapping | Parsing,
  x: never,
  y: never,
): Verdict => {
  if (output) return [[output, x, y]]
  if (facts?.collection) {
    const { item } = inner.description as ArrayOf
    return equalBags(x, y, (a, b) => same(item, a, b))
  }
  return from ? [[inner, from(x), from(y)]] : equal(x, y)
}

const compareObjects = ({ fields, unknownKeys }: ObjectOf, x: Struct, y: Struct): Verdict => {
  const pairs: Pair[] = []
  for (const { name, node, optional } of fields) {
    const [a, b] = [read(x, name), read(y, name)]
    if (optional && (a === undefined) !== (b === undefined)) return false
    pairs.push([node, a, b])
  }
  const rest = (value: Struct): Struct =>
    Object.fromEntries(
      Object.entries(value).filter(([key]) => !fields.some(({ name }) => name === key)),
    )
  return (unknownKeys !== 'loose' || equal(rest(x), rest(y))) && pairs
}

/** Values that fit different members differ. Where several fit, the structure has to tell. */
const compareAmong = (members: readonly Node[], x: unknown, y: unknown): Verdict => {
  const fitting = members.filter((member) => fits(member, x))
  if (members.some((member) => fits(member, y) !== fitting.includes(member))) return false
  return fitting.length === 1 ? [[fitting[0]!, x, y]] : equal(x, y)
}

const compare = ([node, x, y]: Pair): Verdict => {
  if (x === y) return true
  const { description } = node
  if (node.metadata?.overrides?.eq) return (node.metadata.overrides.eq as Eq<unknown>).equals(x, y)
  const [xs, ys] = [x as unknown[], y as unknown[]]
  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'literal':
    case 'unknown':
    case 'function':
    case 'flatMap':
      return equal(x, y)
    case 'check':
    case 'reword':
    case 'sensitive':
      return [[description.inner, x, y]]
    case 'map':
    case 'parse':
      return compareTransformed(description, x as never, y as never)
    case 'compose':
      return [[description.next, x, y]]
    case 'option': {
      const [a, b] = [x as Option<unknown>, y as Option<unknown>]
      return a._tag === 'Some' && b._tag === 'Some'
        ? [[description.inner, a.value, b.value]]
        : a._tag === b._tag
    }
    case 'default':
    case 'fallback':
      // A default or a fallback may be of another type.
      return compareAmong([description.inner], x, y)
    case 'array':
      return xs.length === ys.length && xs.map((item, index) => [description.item, item, ys[index]])
    case 'tuple':
      return description.items.map((item, index) => [item, xs[index], ys[index]])
    case 'record':
      return (
        equalStructs(x as Struct, y as Struct, () => true) &&
        Object.entries(x as Struct).map(([key, item]) => [
          description.value,
          item,
          (y as Struct)[key],
        ])
      )
    case 'object':
      return compareObjects(description, x as Struct, y as Struct)
    case 'union':
      return compareAmong(description.members, x, y)
    case 'intersection':
      return description.members.map((member, index) =>
        description.merges ? [member, x, y] : [member, xs[index], ys[index]],
      )
    case 'lazy':
      return [[description.resolve().target, x, y]]
  }
}

/** A loop, so that it goes as deep as any value that was decoded. */
const same = (...root: Pair): boolean => {
  const pending: Pair[] = [root]
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const verdict = compare(pair)
    if (verdict === false) return false
    if (verdict !== true) for (const part of verdict) pending.push(part)
  }
  return true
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
  return { equals: (x, y) => same(node, x, y) }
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
