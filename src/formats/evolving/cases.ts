import { read } from '../../core/util/properties.js'
import { kindOf, type Literal, type Struct } from '../../core/util/values.js'
import {
  type Alternative,
  mightAccept,
  resolvedAlternativesOf,
} from '../../decoders/union/alternatives.js'
import { literalsOf } from '../../decoders/union/plan.js'

// Which objects are cases that a union doesn't list. Take these members:
//
//   { type: 'created', version: 1, id: int }
//   { type: 'created', version: 2, id: uuid }
//   { type: 'deleted', version: 1, why: literalUnion('spam', 'asked') }
//
// `type` and `version` are their tags. So `{ type: 'created', version: 3 }` is an unlisted case, and
// `{ type: 'deleted', version: 1, why: 'old' }` is a listed one with a bad field.

/** One member of a union: for each key that takes only literals, those literals. */
export type Case = ReadonlyMap<string, readonly Literal[]>

/** A key that both sides of an `allOf` have takes only what both do. */
const merge = (first: Case, second: Case): Case =>
  new Map([
    ...first,
    ...[...second].map(([key, values]): [string, Literal[]] => [
      key,
      values.filter((value) => first.get(key)?.includes(value) ?? true),
    ]),
  ])

const casesOfOne = (alternative: Alternative): Case[] => {
  if (alternative.kind === 'all') {
    return alternative.members
      .map(casesOf)
      .reduce((all, next) => all.flatMap((one) => next.map((other) => merge(one, other))))
  }
  const fields = alternative.kind === 'object' ? alternative.fields : []
  const literals = fields.flatMap(({ key, node }) => {
    const values = literalsOf(resolvedAlternativesOf(node))
    return values ? [[key, values] as const] : []
  })
  return [new Map(literals)]
}

export const casesOf = (alternatives: readonly Alternative[]): Case[] =>
  alternatives.filter((one) => mightAccept([one], 'object')).flatMap(casesOfOne)

/** The values that some case has at a key. `null` and `undefined` name no case. */
export const valuesAt = (cases: readonly Case[], key: string): Literal[] =>
  cases.flatMap((one) => one.get(key) ?? []).filter((value) => value != null)

/**
 * The keys that say which case an object is. Those are the keys where each case has one literal. If
 * they don't tell the cases apart, a key where a case has several, such as `'put' | 'post'`, counts too.
 */
export const tagsOf = (cases: readonly Case[]): string[] => {
  const shared = [...(cases[0]?.keys() ?? [])].filter((key) =>
    cases.every((one) => valuesAt([one], key).length > 0),
  )
  const differs = (key: string): boolean => {
    const all = new Set(valuesAt(cases, key))
    return cases.some((one) => new Set(valuesAt([one], key)).size < all.size)
  }
  const single = shared.filter((key) => cases.every((one) => valuesAt([one], key).length === 1))
  if (single.some(differs)) return single
  return shared.filter((key) => single.includes(key) || differs(key))
}

/**
 * Makes the test of whether an object's tags are there, are of the right kind, and match no case. Where
 * they match several, those may have tags of their own, as when only `issues` events have an `action`.
 */
export const unlistedAmong = (
  cases: readonly Case[],
  tags: readonly string[],
): ((object: Struct) => boolean) => {
  const kinds = tags.map((key) => new Set(valuesAt(cases, key).map(kindOf)))
  return (object) => {
    const sent = tags.map((key) => read(object, key) as Literal)
    if (!sent.every((value, at) => kinds[at]!.has(kindOf(value)))) return false
    const matching = cases.filter((one) =>
      tags.every((key, at) => one.get(key)!.includes(sent[at])),
    )
    if (matching.length === 0) return true
    const isNarrowed = matching.length > 1 && matching.length < cases.length
    return isNarrowed && unlistedAmong(matching, tagsOf(matching))(object)
  }
}
