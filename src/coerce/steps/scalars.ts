import { expectationOf, expecting } from '../../core/failure/reason.js'
import { fail, isFailed } from '../../core/failure/signal.js'
import { faultsOf } from '../../core/failure/tree.js'
import { toNode } from '../../core/node/decoder.js'
import type { Description, Parsing } from '../../core/node/description.js'
import type { Decoder } from '../../core/node/types.js'
import { withArticle } from '../../core/util/text.js'
import { classOf, type Literal } from '../../core/util/values.js'
import { dateFromIso } from '../../formats/dates/dates.js'
import { writeIso } from '../../formats/dates/iso-date.js'
import { bigintFromString, intFromString, numberFromString } from '../../formats/numbers.js'
import { booleanFromString } from '../../formats/strings.js'
import { isRepeated } from '../sent/groups.js'
import type { Source } from '../source.js'
import type { Coercion } from './before.js'
import { decimalCoercion, inAnyNotation } from './numerals.js'
import type { Surroundings } from './surroundings.js'

// What a text stands for, by the rules of the wire formats.

const formatFor = (description: Description): Decoder<unknown> | undefined => {
  if (description.kind === 'number') return numberFromString
  if (description.kind === 'boolean') return booleanFromString
  if (description.kind !== 'check') return undefined
  const { facts, inner } = description
  if (facts?.isInteger && inner.description.kind === 'number') return intFromString
  if (facts?.native === 'bigint') return bigintFromString
  return facts?.native === 'date' ? dateFromIso : undefined
}

/** The format that reads a node's text: `intFromString` for `int`, and also for `intFromString` itself. */
export const formatReading = (description: Description): Decoder<unknown> | undefined =>
  formatFor(description) ??
  [numberFromString, intFromString, bigintFromString, booleanFromString, dateFromIso].find(
    (format: Decoder<unknown>) => toNode(format).description === description,
  )

export const isDecimal = (description: Description): boolean =>
  description.kind === 'check' && !!description.facts?.isDecimal

const spells = (text: unknown, value: boolean): boolean => {
  const result = booleanFromString(text)
  return result._tag === 'Right' && result.right === value
}

/**
 * A hidden field before a checkbox, under the same name, is what a form sends when the box is not ticked.
 * So `a=0&a=on` is a ticked box. A flag needs no value of its own, and `a=0&a` raises it.
 */
const isTicked = (input: unknown, isFlag = false): boolean =>
  isRepeated(input) &&
  input.length === 2 &&
  (input[0] === undefined || spells(input[0], false)) &&
  (input[1] === undefined ? isFlag : spells(input[1], true))

/** Whether a literal, such as 2 or true, has to be read from its text. */
export const needsReading = (value: unknown): boolean =>
  typeof value !== 'string' && value !== undefined && value !== null

/** Gives the literal that the input spells, or else the input, for the decoder to refuse. */
export const literalCoercion = (values: readonly Literal[]): ((input: unknown) => unknown) => {
  const known = new Set<unknown>(values)
  return (input) => {
    if (known.has(true) && isTicked(input)) return true
    if (typeof input !== 'string' || known.has(input)) return input
    for (const format of [numberFromString, bigintFromString, booleanFromString]) {
      const result = format(input)
      if (result._tag === 'Right' && known.has(result.right)) return result.right
    }
    return input
  }
}

/**
 * The coercion for a decoder of numbers, booleans, dates or literals. A member of a union refuses a
 * text as the wrong type, so that `oneOf(int, literal('auto'))` lists both in its issue.
 */
export const scalarCoercion = (
  description: Description,
  { isMember, hasRival }: Surroundings,
  source: Source,
): Coercion | undefined => {
  if (description.kind === 'literal') {
    return description.values.some(needsReading) ? literalCoercion(description.values) : undefined
  }
  if (isDecimal(description)) return decimalCoercion(source)
  const format = formatFor(description)
  if (!format) return undefined
  const { to: exactly } = toNode(format).description as Parsing
  const isWhole = format === intFromString || format === bigintFromString
  const to = isWhole && !hasRival ? inAnyNotation(exactly, source) : exactly
  return (input, context) => {
    if (typeof input !== 'string')
      return description.kind === 'boolean' && isTicked(input, description.isFlag) ? true : input
    const value = to(input, context)
    if (!isFailed(value) || !isMember) return value
    const [expected] = faultsOf(context.failure).map(({ reason }) => expectationOf(reason))
    return expected
      ? fail(context, expecting('type', expected.wanted, expected.details), input)
      : value
  }
}

/** The text for a value that is no array or object. An absent one is an empty field. */
export const toText = (value: unknown): string => {
  if (value === undefined || value === null) return ''
  if (classOf(value) === 'Date') return writeIso(value as Date)
  if (Object(value) === value)
    throw new TypeError(`toEncoder: there is no text for ${withArticle(classOf(value))}`)
  return Object.is(value, -0) ? '-0' : String(value)
}
