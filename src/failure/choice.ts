import type { Reason } from './reason.js'
import { show } from '../util/text.js'
import type { Literal } from '../util/values.js'

const MAX_LISTED = 12

/** `a, b or c`, without repeats and cut short when it is long. */
export const listChoices = (choices: readonly string[]): string => {
  const distinct = [...new Set(choices)]
  if (distinct.length === 0) return 'nothing'
  const listed =
    distinct.length > MAX_LISTED + 1
      ? [...distinct.slice(0, MAX_LISTED), `one of ${distinct.length - MAX_LISTED} more`]
      : distinct
  const last = listed.pop()!
  return listed.length ? `${listed.join(', ')} or ${last}` : last
}

/** A choice can be long, so it is only spelled out if it ends up in an error. */
export const expectingChoice = (
  code: Reason['code'],
  choices: () => string[],
  listsValues: boolean,
): Reason => {
  // An issue's message is written before its details are read.
  const details = { expected: '' }
  const toString = (): string => (details.expected ||= listChoices(choices()))
  return { code, wanted: { toString, choices }, details, listsValues }
}

export const showLiteral = (value: Literal): string =>
  typeof value === 'bigint' ? `${value}n` : show(value)

export const expectingValues = (values: readonly Literal[], isTag: boolean): Reason => {
  const { wanted, details } = expectingChoice('literal', () => values.map(showLiteral), true)
  return { code: 'literal', wanted, details, listsValues: true, values, isTag }
}
