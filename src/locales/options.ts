import type { Issue } from '../core/error/issue.js'
import { hasOwn } from '../core/util/properties.js'
import { clip, printable } from '../core/util/text.js'
import type { Grammar } from './grammar.js'
import type { Noun, Phrases } from './phrases.js'

// The words for an issue that names what would have been accepted: kinds, formats or values.

const MAX_LISTED = 10

/** Kinds that differ only to a programmer. */
const SYNONYMS: Readonly<Record<string, Noun>> = {
  bigint: 'integer',
  Date: 'date',
  form: 'object',
  headers: 'object',
  table: 'array',
  prefix: 'pattern',
  suffix: 'pattern',
}

/** A kind that the user has named, such as a class, has no noun. */
const nounsFor = (kind: string, { nouns }: Phrases): string[] => {
  const name = kind.startsWith('/') ? 'pattern' : hasOwn(SYNONYMS, kind) ? SYNONYMS[kind]! : kind
  return hasOwn(nouns, name) ? [nouns[name as Noun]] : []
}

export const quoted = (text: string, { quote }: Phrases): string => quote(printable(clip(text, 20)))

const showValue = (value: unknown, phrases: Phrases): string => {
  if (typeof value === 'boolean') return value ? phrases.yes : phrases.no
  return typeof value === 'string' ? quoted(value, phrases) : String(value)
}

export const askForOptions = (issue: Issue, phrases: Phrases, { anyOf }: Grammar): string => {
  const { expected, values = [] } = issue
  // Beside `values`, `expected` is only those in English.
  const kinds = issue.kinds ?? (expected && !issue.values ? [expected] : [])
  const nouns = [...new Set(kinds.flatMap((kind) => nounsFor(kind, phrases)))]
  const all = new Set(kinds.includes('boolean') ? [true, false, ...values] : values)
  const choices = [...all].filter((value) => value !== null && value !== '')
  const listed = choices.length > MAX_LISTED ? [] : choices.map((one) => showValue(one, phrases))

  if (nouns.length > 0) return phrases.enter(anyOf([...nouns, ...listed]))
  if (choices.length === 1 && choices[0] === true) return phrases.confirm
  if (listed.length > 0) return phrases.choose(anyOf(listed))
  if (choices.length > 0) return phrases.chooseAllowed
  if (kinds.includes('File') || kinds.includes('Blob')) return phrases.chooseFile
  const takesOnlyEmpty =
    values.length + kinds.length > 0 && kinds.every((kind) => kind === 'undefined')
  return takesOnlyEmpty ? phrases.leaveEmpty : phrases.invalid
}
