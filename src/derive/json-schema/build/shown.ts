import type { Check, Mapping, Parsing } from '../../../core/node/description.js'
import type { Facts } from '../../../core/node/facts.js'
import type { Literal } from '../../../core/util/values.js'
import { anyOf, constraint, literals, type Schema } from '../schema.js'
import type { Options } from './options.js'

// What each view says of a check or a literal.

/** What a form has in place of a type that JSON lacks. */
const SENT_AS: Partial<Record<NonNullable<Facts['native']>, Facts>> = {
  date: { format: 'date-time' },
  bigint: { isInteger: true },
}

/**
 * Some providers refuse every bound. So a model gets those that the user asked for, as with `min(1)`,
 * and not those that come with a format, such as the safe range of `int`.
 */
const forModel = (facts: Facts, isCheck: boolean): Facts => {
  const { isInteger, pattern, format, sampleFormat } = facts
  if (sampleFormat) return { format: sampleFormat }
  const isBoundAlone = isCheck && !isInteger && !pattern && !format
  // A provider may refuse a format that it doesn't know, and `uri` has a pattern that says the same.
  return isBoundAlone
    ? facts
    : { isInteger, pattern, format: format === 'uri' ? undefined : format }
}

const forEncoder = (facts: Facts, { isBeforeCleanUp, mayRespell }: Options): Facts => {
  const { format, sampleFormat } = facts
  if (isBeforeCleanUp) return { format }
  if (sampleFormat && !mayRespell) return { format: sampleFormat }
  return format ? { ...facts, pattern: undefined } : facts
}

export const factsShown = (
  { kind, facts = {} }: Check | Mapping | Parsing,
  options: Options,
): Facts => {
  if (options.profile === 'structured-output') return forModel(facts, kind === 'check')
  if (options.profile === 'encoded') return forEncoder(facts, options)
  return (options.mayBeUnsent && facts.native && SENT_AS[facts.native]) ?? facts
}

export const literalsShown = (values: readonly Literal[], options: Options): Schema => {
  if (options.mayBeUnsent) return literals(values.filter((value) => value !== null))
  if (!options.isBeforeCleanUp) return literals(values)
  const others = values.filter((value) => typeof value !== 'string')
  const text = others.length < values.length ? [constraint({ type: 'string' })] : []
  return anyOf(...text, literals(others))
}
