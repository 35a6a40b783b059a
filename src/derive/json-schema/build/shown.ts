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
 * Some providers refuse every bound, and long patterns. So a model gets the bounds that the user asked
 * for, as with `min(1)`, and not those that come with a format, such as the safe range of `int`. No
 * provider lists the keywords for `unique` and `minKeys`.
 */
const forModel = (facts: Facts, isCheck: boolean): Facts => {
  const { isInteger, pattern, sampleFormat, format = sampleFormat } = facts
  // OpenAI has every format of ours but this one.
  if (format && format !== 'uri') return { format }
  const { isUnique: _, minKeys: __, maxKeys: ___, ...bounds } = facts
  return isCheck && !isInteger && !pattern ? bounds : { isInteger, pattern }
}

/** A published document names a format, and leaves out its pattern. */
const forDocument = (facts: Facts, { profile, isBeforeCleanUp, mayRespell }: Options): Facts => {
  const { format, sampleFormat, isInteger } = facts
  if (isBeforeCleanUp) return { format }
  if (sampleFormat && !mayRespell) return { format: sampleFormat }
  if (isInteger && profile === 'request') return { isInteger, format: 'int64' }
  return format ? { ...facts, pattern: undefined } : facts
}

export const factsShown = (facts: Facts, isCheck: boolean, options: Options): Facts => {
  const sentAs = options.mayBeUnsent && facts.native && SENT_AS[facts.native]
  if (sentAs) return sentAs
  if (options.profile === 'structured-output') return forModel(facts, isCheck)
  return options.profile ? forDocument(facts, options) : facts
}

export const literalsShown = (values: readonly Literal[], options: Options): Schema => {
  if (options.mayBeUnsent) return literals(values.filter((value) => value !== null))
  if (!options.isBeforeCleanUp) return literals(values)
  const others = values.filter((value) => typeof value !== 'string')
  const text = others.length < values.length ? [constraint({ type: 'string' })] : []
  return anyOf(...text, literals(others))
}
