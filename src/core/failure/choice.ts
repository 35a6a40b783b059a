import type { Issue } from '../error/issue.js'
import { show } from '../util/text.js'
import { type Literal, once } from '../util/values.js'
import { type Choice, type Details, expecting, type Reason } from './reason.js'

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

/** What a choice accepts, as data. */
export interface Accepted {
  readonly values?: readonly Literal[] | undefined
  readonly kinds?: readonly string[] | undefined
}

const toJson = (value: Exclude<Literal, undefined>): string | number | boolean | null =>
  typeof value === 'bigint' || value === Infinity || value === -Infinity ? String(value) : value

/** The lists are frozen, since every issue of one reason has the same two. */
export const detailsOfAccepted = (all: readonly Accepted[]): Details => {
  const [values, kinds] = [new Set<ReturnType<typeof toJson>>(), new Set<string>()]
  for (const accepted of all) {
    for (const kind of accepted.kinds ?? []) kinds.add(kind)
    for (const value of accepted.values ?? []) {
      // In an array, JSON would write it as null.
      if (value === undefined) kinds.add('undefined')
      else values.add(toJson(value))
    }
  }
  return {
    ...(values.size > 0 && { values: Object.freeze([...values]) }),
    ...(kinds.size > 0 && { kinds: Object.freeze([...kinds]) }),
  }
}

export const expectingOneOf = (
  code: Issue['code'],
  options: Choice['options'],
  namesValues: boolean,
  accepted: () => readonly Accepted[] = () => [],
): Choice => {
  const spell = once(() => {
    const wanted = listOptions(options())
    return expecting(code, wanted, { expected: wanted, ...detailsOfAccepted(accepted()) })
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
  const { options, spell } = expectingOneOf(
    'literal',
    () => values.map(showLiteral),
    true,
    () => [{ values }],
  )
  return { kind: 'choice', code: 'literal', options, spell, namesValues: true, values, isTag }
}
