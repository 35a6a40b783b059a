import * as fc from 'fast-check'
import { sizeOfText } from './budget.js'
import type { Constraints } from './constraints.js'
import { matches } from './matches.js'
import { parsePattern } from './pattern.js'
import { type Inputs, oneOf } from './scalars.js'
import type { Scope } from './scope.js'

/** Puts the prefix and suffix around a piece of a text, which may fit the other patterns: `ada` + `@a.com`. */
const withAffixes = (
  texts: fc.Arbitrary<unknown>,
  { prefix = '', suffix = '' }: Constraints,
): Inputs =>
  fc.tuple(texts as fc.Arbitrary<string>, fc.nat(), fc.nat()).map(([text, a, b]) => {
    const start = prefix ? a % (text.length + 1) : 0
    const end = suffix ? start + (b % (text.length - start + 1)) : text.length
    return prefix + text.slice(start, end) + suffix
  })

export const strings = ({ constraints, budget, place }: Scope): Inputs => {
  const { minLength = 0, maxLength = Infinity, patterns = [] } = constraints
  if (minLength > maxLength) return undefined
  const counted = (texts: Inputs, length: number): Inputs =>
    texts && budget.counting(texts, sizeOfText(length), place)

  if (patterns.length === 0) {
    const lengths = { minLength, maxLength: Math.min(maxLength, 2 * minLength + 10) }
    return counted(
      oneOf([fc.string(lengths), fc.string({ ...lengths, unit: 'binary' })]),
      minLength,
    )
  }

  const matching = (expression: RegExp): Inputs => {
    const pattern = parsePattern(expression)
    const texts = matches(pattern, { min: minLength, max: maxLength })
    return counted(texts, Math.max(minLength, pattern.length.min))
  }
  const each = patterns.map(({ pattern, sample }) => {
    const usual = sample && matching(sample)
    // A sample is made for usual lengths: that of `hostname` has no bound on a label, for one.
    return usual && minLength === 0 ? usual : oneOf([usual, matching(pattern)])
  })
  const texts = each.includes(undefined) ? undefined : oneOf(each)
  const mustJoin = patterns.length > 1 && (constraints.prefix || constraints.suffix)
  return texts && mustJoin ? oneOf([withAffixes(texts, constraints), texts]) : texts
}
