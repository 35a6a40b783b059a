import {
  type Accepted,
  detailsOfAccepted,
  expectingOneOf,
  listOptions,
  optionsOf,
  showLiteral,
} from '../../core/failure/choice.js'
import {
  type Expectation,
  expectationOf,
  expecting,
  type Reason,
} from '../../core/failure/reason.js'
import { withArticle } from '../../core/util/text.js'
import { type Alternative, partsOf } from './alternatives.js'
import type { Member } from './plan.js'

// The lists of what a union would have accepted.

const acceptedBy = (alternative: Alternative): Accepted[] => {
  switch (alternative.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'array':
      return [{ kinds: [alternative.kind] }]
    case 'literal':
      return alternative.values.length > 0 ? [{ values: alternative.values }] : []
    case 'record':
    case 'object':
      return [{ kinds: ['object'] }]
    case 'all':
      return (
        alternative.members.map((member) => member.flatMap(acceptedBy)).find((w) => w.length) ?? []
      )
    case 'anything':
      return []
  }
}

const inWords = ({ values = [], kinds = [] }: Accepted): string[] => [
  ...kinds.map(withArticle),
  ...values.map(showLiteral),
]

const acceptedIn = (reason: Reason): Accepted[] => {
  const { values, kinds, expected } = expectationOf(reason)?.details ?? {}
  if (values ?? kinds) return [{ values, kinds }]
  // `never` has words for what it expects, and accepts nothing.
  return expected && optionsOf(reason).length > 0 ? [{ kinds: [expected] }] : []
}

const mayNameValues = (alternative: Alternative): boolean =>
  alternative.kind === 'anything' ||
  (alternative.kind === 'literal' && alternative.values.some((value) => value != null))

/**
 * "a string, an array or null". Where a description doesn't tell what its member takes, as for a bare
 * function, the list has what that member `said`.
 */
export const expectingAnyMember = (
  members: readonly Member[],
  said: ReadonlyMap<Member, Reason>,
): Reason => {
  const ownWords = (member: Member): Reason[] =>
    said.has(member) && member.alternatives.some(({ kind }) => kind === 'anything')
      ? [said.get(member)!]
      : []
  const options = (member: Member): string[] => [
    ...ownWords(member).flatMap(optionsOf),
    ...member.alternatives.flatMap(acceptedBy).flatMap(inWords),
  ]
  const accepted = (member: Member): Accepted[] => [
    ...ownWords(member).flatMap(acceptedIn),
    ...member.alternatives.flatMap(acceptedBy),
  ]
  const namesValues = members.some(({ alternatives }) => partsOf(alternatives).some(mayNameValues))
  return expectingOneOf(
    'type',
    () => members.flatMap(options),
    namesValues,
    () => members.flatMap(accepted),
  )
}

/** "an IPv4 address or an IPv6 address", with the code of the first. Each reason has an expectation. */
export const expectingAnyOf = (reasons: readonly Reason[]): Reason => {
  const { code } = reasons[0]!
  const options = (): string[] => reasons.flatMap(optionsOf)
  const spell = (): Expectation => {
    const all = reasons.map((reason) => expectationOf(reason)!.details)
    const areFormats = reasons.every((reason) => reason.code === 'format')
    const details = areFormats
      ? { expected: listOptions(all.map(({ expected }) => expected!)) }
      : all[0]!
    const hasList = areFormats || code === 'type' || code === 'literal'
    const accepted = hasList && detailsOfAccepted(reasons.flatMap(acceptedIn))
    return expecting(code, listOptions(options()), { ...details, ...accepted })
  }
  const namesValues = reasons.some((reason) => reason.kind === 'choice' && reason.namesValues)
  return { kind: 'choice', code, options, spell, namesValues }
}
