import { expectingOneOf, listOptions, optionsOf, showLiteral } from '../../failure/choice.js'
import { type Expectation, expectationOf, expecting, type Reason } from '../../failure/reason.js'
import { withArticle } from '../../util/text.js'
import { type Alternative, partsOf } from './alternatives.js'
import type { Member } from './plan.js'

// The lists of what a union would have accepted.

const wantedBy = (alternative: Alternative): string[] => {
  switch (alternative.kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return [withArticle(alternative.kind)]
    case 'literal':
      return alternative.values.map(showLiteral)
    case 'array':
      return ['an array']
    case 'record':
    case 'object':
      return ['an object']
    case 'all':
      return (
        alternative.members.map((member) => member.flatMap(wantedBy)).find((w) => w.length) ?? []
      )
    case 'anything':
      return []
  }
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
  const wantedByMember = (member: Member): string[] => {
    const isOpaque = member.alternatives.some(({ kind }) => kind === 'anything')
    const own = isOpaque && said.has(member) ? optionsOf(said.get(member)!) : []
    return [...own, ...member.alternatives.flatMap(wantedBy)]
  }
  const namesValues = members.some(({ alternatives }) => partsOf(alternatives).some(mayNameValues))
  return expectingOneOf('type', () => members.flatMap(wantedByMember), namesValues)
}

/** "an IPv4 address or an IPv6 address", with the code of the first. Each reason has an expectation. */
export const expectingAnyOf = (reasons: readonly Reason[]): Reason => {
  const { code } = reasons[0]!
  const options = (): string[] => reasons.flatMap(optionsOf)
  const spell = (): Expectation => {
    const all = reasons.map((reason) => expectationOf(reason)!.details)
    const details = reasons.every((reason) => reason.code === 'format')
      ? { expected: listOptions(all.map(({ expected }) => expected!)) }
      : all[0]!
    return expecting(code, listOptions(options()), details)
  }
  const namesValues = reasons.some((reason) => reason.kind === 'choice' && reason.namesValues)
  return { kind: 'choice', code, options, spell, namesValues }
}
