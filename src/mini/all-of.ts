import type * as Main from '../index.js'
import { level, stepOf, toDecoder } from './decoder.js'
import { expected, isRight, type Result, right } from './fault.js'
import { gather } from './gather.js'
import { hasOwn, type Struct } from './properties.js'
import { chain, run, type Step } from './run.js'

// Each member of an `allOf` decodes the whole input, and their values are merged key by key. The member
// with the stronger claim to a key gives its value, and members with equal claims must agree. So
// `allOf(record(unknown), object({ a: optional(string) }))` has an Option at `a`, and keeps the other keys.

const NO_CLAIM = 0
const PASSED_ON = 1
const DECODED = 2

/** The objects whose values may not all be decoded. */
type Claims = Map<unknown, (key: string) => number>

/** Each decode that is inside an `allOf` has its own, so what a user's function gives counts as decoded. */
const claims: (Claims | undefined)[] = []

const claimOf = (object: object, key: string): number =>
  hasOwn(object, key) ? (claims[level]?.get(object)?.(key) ?? DECODED) : NO_CLAIM

/** Gives a value whose parts no decoder has looked at. The items of an array must agree even so. */
export const passOn: Step = (value) => {
  if (claims[level] && isPlain(value)) claims[level]?.set(value, () => PASSED_ON)
  return right(value)
}

/** Made by a literal, `JSON.parse` or `Object.create(null)`, in any realm. */
const isPlain = (value: unknown): value is Struct =>
  Object(value) === value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/** An Option merges only with another, or else the result would be neither one thing nor the other. */
const isOption = ({ _tag }: Struct): boolean => _tag === 'Some' || _tag === 'None'

const mergeKeys = (x: Struct, y: Struct): Result => {
  const keys = Object.keys({ ...x, ...y })
  const mergeAt = (index: number): Result => {
    const key = keys[index]!
    const lead = claimOf(x, key) - claimOf(y, key)
    return lead ? right((lead > 0 ? x : y)[key]) : merge(x[key], y[key])
  }
  const result = gather(keys.length, mergeAt, Array.isArray(x) ? undefined : keys)
  if (isRight(result))
    claims[level]?.set(result.right, (key) => Math.max(claimOf(x, key), claimOf(y, key)))
  return result
}

const merge = (x: unknown, y: unknown): Result => {
  if (Object.is(x, y) || (x instanceof Date && y instanceof Date && +x === +y)) return right(x)
  const areAlike =
    isPlain(x) && isPlain(y) ? isOption(x) === isOption(y) : Array.isArray(x) && Array.isArray(y)
  return areAlike ? mergeKeys(x as Struct, y as Struct) : expected('one value', 'conflict')
}

const both =
  (first: Step, second: Step): Step =>
  (input) => {
    const outer = claims[level]
    claims[level] ??= new Map()
    const result = run(
      chain(first, (x) => chain(second, (y) => merge(x, y))(input)),
      input,
    )
    claims[level] = outer
    return result
  }

/**
 * Accepts what every member does, and merges their values deeply. Members that disagree give a Left.
 *
 * @example
 * import { allOf, number, object, string } from 'fp-decode/mini'
 * const post = allOf(object({ id: number }), object({ title: string }))
 * post({ id: 1, title: 'Hi' }) // => right({ id: 1, title: 'Hi' })
 */
export const allOf: typeof Main.allOf = (...members) => toDecoder(members.map(stepOf).reduce(both))
