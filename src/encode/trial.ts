import { alike } from '../core/equal.js'
import { decodeWith } from '../core/node.js'
import { read } from '../core/properties.js'
import type { Result } from '../core/result.js'
import type { Node } from '../core/description.js'
import { isPlain, kindOf, once, type Struct } from '../core/values.js'

// A decoded value doesn't say which member of a union it came from, or whether it is a default.
// Where its shape doesn't settle that, each way to encode it is tried, and decoded again.

export type Encode = (value: unknown) => unknown

/** How much of the value came back, where all that came back is right. -1 where some is wrong. */
const coverage = (back: unknown, value: unknown): number => {
  if (alike(back, value)) return 1
  const areArrays = Array.isArray(back) && Array.isArray(value)
  if (!areArrays && !(isPlain(back) && kindOf(value) === 'object')) return -1
  let total = 0
  for (const [key, part] of Object.entries(back as Struct)) {
    const covered = coverage(part, read(value as Struct, key))
    if (covered < 0) return -1
    total += covered
  }
  return total
}

const sizeOf = (encoded: unknown): number => (isPlain(encoded) ? Object.keys(encoded).length : 0)

let trials = 0
let outcomes = new Map<Encode, Map<unknown, () => unknown>>()

/** One way's encoding, and what that decodes to. */
interface Attempt {
  readonly encoded: unknown
  readonly back: Result
}

/** Tries the ways until one's encoding decodes back to the value. Those that throw are left out. */
const attemptsAt = (
  node: Node,
  ways: readonly Encode[],
  value: unknown,
): { exact?: Attempt; others: Attempt[] } => {
  const others: Attempt[] = []
  let firstError: unknown
  trials++
  try {
    for (const encode of ways) {
      try {
        const encoded = encode(value)
        const attempt = { encoded, back: decodeWith(node, encoded) }
        if (attempt.back._tag === 'Right' && alike(attempt.back.right, value))
          return { exact: attempt, others }
        others.push(attempt)
      } catch (error) {
        if (error instanceof RangeError) throw error
        firstError ??= error
      }
    }
  } finally {
    if (--trials === 0 && outcomes.size > 0) outcomes = new Map()
  }
  if (others.length === 0) throw firstError
  return { others }
}

/** Gives the first encoding that decodes back to the value, or else what `otherwise` does. */
export const encodeExactly = (
  node: Node,
  ways: readonly Encode[],
  value: unknown,
  otherwise: Encode,
): unknown => {
  const { exact } = attemptsAt(node, ways, value)
  return exact ? exact.encoded : otherwise(value)
}

/**
 * Gives the first encoding that decodes back to the value. For a value with more than the decoder
 * knows, as under `allOf`, it gives the one that keeps the most.
 */
export const encodeClosely = (node: Node, ways: readonly Encode[], value: unknown): unknown => {
  const { exact, others } = attemptsAt(node, ways, value)
  if (exact) return exact.encoded
  const score = ({ back }: Attempt): number =>
    back._tag === 'Right' ? Math.max(0, coverage(back.right, value)) : 0
  return others.reduce((best, next) =>
    (score(next) - score(best) || sizeOf(next.encoded) - sizeOf(best.encoded)) > 0 ? next : best,
  ).encoded
}

/**
 * Other ways to spell a number, a word or a date, for when the usual one is refused or taken:
 * after `booleanFromString` in a union, the number 1 has to be "1.0".
 */
export const respellings = (encode: Encode, value: unknown): Encode[] => {
  const usual = once(() => ({ encoded: encode(value) }))
  return [
    (text: string) => `${text}.0`,
    (text: string) => `+${text}`,
    (text: string) => `${text} `,
    (text: string) => text.replace(/\.000Z$/, 'Z'),
    (text: string) => text.replace(/T00:00:00\.000Z$/, ''),
  ].map((respell) => () => {
    const { encoded } = usual()
    if (typeof encoded === 'string') return respell(encoded)
    throw new TypeError('only text has other spellings')
  })
}

/** Within a trial, encodes each value once: ways that share a recursive part would each redo it. */
export const onceInTrials =
  (getEncode: () => Encode): Encode =>
  (value) =>
    trials === 0 || typeof value !== 'object' ? getEncode()(value) : outcomeOf(getEncode(), value)()

const outcomeOf = (encode: Encode, value: unknown): (() => unknown) => {
  const known = outcomes.get(encode) ?? new Map<unknown, () => unknown>()
  outcomes.set(encode, known)
  if (!known.has(value)) {
    try {
      const encoded = encode(value)
      known.set(value, () => encoded)
    } catch (error) {
      known.set(value, () => {
        throw error
      })
    }
  }
  return known.get(value)!
}
