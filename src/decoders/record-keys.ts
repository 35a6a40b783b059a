import { mapped } from '../core/decoder.js'
import { fail, failure, faultsOf } from '../core/failure.js'
import type { Fault, Reason } from '../core/issue.js'
import { type Result, right } from '../core/result.js'
import { composed } from '../core/steps.js'
import type { Decoder } from '../core/types.js'
import { alternativesOf, mightAccept } from './alternatives.js'
import { string } from './primitives.js'

export const SAME_KEY: Reason = {
  code: 'conflict',
  message: 'decodes to the same key as an earlier one',
  isDiscreet: true,
}

/** Says that it is the key that is wrong, since the path alone would point at the value. */
const aboutKey = (fault: Fault): Fault => {
  const { wanted, message } = fault.reason
  const reason = wanted
    ? { ...fault.reason, wanted: { toString: () => `a key that is ${wanted}` } }
    : { ...fault.reason, message: `bad key: ${message}` }
  return { ...fault, reason }
}

/** Gives the key that an entry has in the result. `taken` holds those of the entries before it. */
export const nameEntry = (decoded: Result, taken: Set<string>): Result<string> => {
  if (decoded._tag === 'Left') return failure(faultsOf(decoded.left).map(aboutKey))
  const name = String(decoded.right)
  if (taken.has(name)) return fail(SAME_KEY)
  taken.add(name)
  return right(name)
}

/** A key is always text, so a decoder of numbers, such as a numeric enum's, gets the number. */
export const readingNumbers = (key: Decoder<unknown>): Decoder<unknown> => {
  const alternatives = alternativesOf(key)
  const literals = alternatives.flatMap((one) => (one.kind === 'literal' ? one.values : []))
  const others = alternatives.filter(({ kind }) => kind !== 'literal')
  if (!mightAccept(alternatives, 'number') || mightAccept(others, 'string')) return key
  const to = (text: string): string | number =>
    `${Number(text)}` === text && !literals.includes(text) ? Number(text) : text
  const inner = mapped({ kind: 'map', inner: string, to, from: String, facts: {} })
  return composed({ kind: 'compose', inner, next: key })
}
