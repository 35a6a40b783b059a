import * as fc from 'fast-check'
import { sizeOfText } from './budget.js'
import { matches } from './matches.js'
import { parsePattern } from './pattern.js'
import { type Inputs, oneOf } from './scalars.js'
import type { Scope } from './scope.js'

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
  return each.includes(undefined) ? undefined : oneOf(each)
}
