import type { Issue } from '../error/issue.js'
import { show } from '../util/text.js'
import { type Literal, once } from '../util/values.js'
import { type Choice, expecting, type Reason } from './reason.js'

const MAX_LISTED = 12

/** `a, b or c`, without repeats and cut short when it is long. */
export const listOptions = (options: readonly string[]): string => {
  const distinct = [...new Set(options)]
  if (distinct.length === 0) return 'nothing'
  const listed =
    distinct.length > MAX_LISTED + 1
      ? [...distinct.slice(0, MAX_LISTED), `one of ${distinct.length - MAX_LISTED} more`]
      : distinct
  const last = listed.pop()!
  return listed.length ? `${listed.join(', ')} or ${last}` : last
}

export const expectingOneOf = (
  code: Issue['code'],
  options: Choice['options'],
  namesValues: boolean,
): Choice => {
  const spell = once(() => {
    const wanted = listOptions(options())
    return expecting(code, wanted, { expected: wanted })
  })
  return { kind: 'choice', code, options, spell, namesValues }
}

/** What a reason would have accepted, so that a union inside a union makes one list. */
export const optionsOf = (reason: Reason): readonly string[] =>
  reason.kind === 'choice' ? reason.options() : reason.kind === 'expectation' ? [reason.wanted] : []

export const showLiteral = (value: Literal): string =>
  typeof value === 'bigint' ? `${value}n` : show(value)

/** The choice of a literal. A union lists its `values` together with those of its other members. */
export interface ChoiceOfValues extends Choice {
  readonly values: readonly Literal[]
  /** The values tell the members of a union apart, as one alone is likely to. */
  readonly isTag: boolean
}

export const expectingValues = (values: readonly Literal[], isTag: boolean): ChoiceOfValues => {
  const { options, spell } = expectingOneOf('literal', () => values.map(showLiteral), true)
  return { kind: 'choice', code: 'literal', options, spell, namesValues: true, values, isTag }
}
