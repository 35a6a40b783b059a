import { expectingChoice, expectingValues, showLiteral } from '../core/choice.js'
import { fail, failure, faultsOf, isSameTrail, thrown } from '../core/failure.js'
import type { Fault, Key, Reason } from '../core/issue.js'
import { read } from '../core/properties.js'
import type { Failure } from '../core/result.js'
import { withArticle } from '../core/text.js'
import { kindOf, type Struct } from '../core/values.js'
import { type Alternative, alternativesOf, mightAccept, objectsIn } from './alternatives.js'
import type { Member, Plan, Route, Tag } from './union-plan.js'

// Chooses what a union says when all its members fail.

interface Attempt {
  /** Absent for the attempt that stands for all the members that the tag ruled out. */
  readonly member?: Member
  readonly faults: readonly Fault[]
}

/** Whether the member refused the input as a whole, as not its kind of thing. */
const isMismatch = ({ member, faults: [fault] }: Attempt, input: unknown): boolean => {
  if (fault!.trail || !fault!.reason.wanted || !Object.is(fault!.input, input)) return false
  const kinds = member!.alternatives.filter(({ kind }) => kind !== 'literal' && kind !== 'anything')
  return (fault!.code === 'type' || fault!.code === 'literal') && !mightAccept(kinds, kindOf(input))
}

const wantedBy = (alternative: Alternative): string[] => {
  switch (alternative.kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return [withArticle(alternative.kind)]
    case 'literal':
      return alternative.values.map(showLiteral)
    case 'array':
    case 'tuple':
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

const expectingAnyMember = (plan: Plan, attempts: readonly Attempt[]): Reason =>
  expectingChoice('type', () =>
    plan.members.flatMap((member) => {
      const isOpaque = member.alternatives.some(({ kind }) => kind === 'anything')
      const reason = attempts.find((attempt) => attempt.member === member)?.faults[0]!.reason
      const said = reason && isOpaque ? [String(reason.wanted)] : []
      return [...said, ...member.alternatives.flatMap(wantedBy)]
    }),
  )

const declaredKeys = /* @__PURE__ */ new WeakMap<Member, readonly string[]>()

/** How many of the keys that the member declares the input has. */
const evidence = ({ member }: Attempt, input: unknown): number => {
  if (!member || kindOf(input) !== 'object') return 0
  let keys = declaredKeys.get(member)
  if (!keys) {
    const objects = objectsIn(alternativesOf(member.decoder, () => true))
    keys = [...new Set(objects.flatMap(({ fields }) => fields.map(({ key }) => key)))]
    declaredKeys.set(member, keys)
  }
  return keys.filter((key) => key in (input as Struct)).length
}

const closest = (attempts: readonly Attempt[], input: unknown): Attempt =>
  attempts.reduce((best, next) => {
    const lead =
      evidence(next, input) - evidence(best, input) || best.faults.length - next.faults.length
    return lead > 0 ? next : best
  })

const isAtField = ({ trail }: Fault): boolean => trail !== undefined && !trail.next

const tagFault = ({ faults }: Attempt): Fault | undefined =>
  faults.find((fault) => fault.reason.isTag && isAtField(fault))

const wrongTag = (key: Key, reason: Reason, input: unknown): Fault[] => [
  {
    code: input === undefined ? 'missing' : reason.code,
    reason,
    input,
    trail: { key, next: undefined },
  },
]

const missTag = ({ key, reason }: Tag, input: Struct): Fault[] =>
  wrongTag(key, reason, read(input, key))

/** Where all the members refuse the same literal field, lists what each would take there. */
const mergeTags = (attempts: readonly Attempt[]): readonly Fault[] | undefined => {
  const { trail, input } = tagFault(attempts[0]!)!
  const choices = attempts.map(
    ({ faults }) =>
      faults.find((fault) => isAtField(fault) && fault.trail!.key === trail!.key)?.reason.values,
  )
  if (choices.includes(undefined)) return undefined
  return wrongTag(trail!.key, expectingValues(choices.flat(), true), input)
}

const chooseAmong = (meant: readonly Attempt[], input: unknown): readonly Fault[] => {
  if (meant.length === 1) return meant[0]!.faults
  const mistagged = meant.filter(tagFault)
  const others = meant.filter((attempt) => !tagFault(attempt))
  if (others.length > 0) {
    const best = closest(others, input)
    const hasUnknownTag =
      kindOf(input) === 'object' && mistagged.some((one) => tagFault(one)!.code !== 'missing')
    if (!hasUnknownTag || evidence(best, input) > 0) return best.faults
  }
  return mergeTags(mistagged) ?? closest(mistagged, input).faults
}

/** Where one member takes a value for a secret, another's fault must not show it. */
const withSecretsOf = (
  attempts: readonly Attempt[],
  faults: readonly Fault[],
): readonly Fault[] => {
  const concealed = attempts.flatMap((attempt) =>
    attempt.faults.filter(({ reason }) => reason.isConcealed),
  )
  return faults.map((fault) =>
    fault.reason.isConcealed
      ? fault
      : (concealed.find(({ trail }) => isSameTrail(trail, fault.trail)) ?? fault),
  )
}

/** `failures` are those of the route's members, in order. */
export const explainUnion = (
  plan: Plan,
  { members, chosen }: Route,
  input: unknown,
  failures: readonly Failure[],
): Failure => {
  if (chosen?.length === 1) return failures[members.indexOf(chosen[0]!)]!
  try {
    const missedTag = chosen?.length === 0 && missTag(plan.tag!, input as Struct)
    if (missedTag && members.length === 0) return failure(missedTag)

    const attempts: Attempt[] = members.map((member, index) => ({
      member,
      faults: faultsOf(failures[index]!.left),
    }))
    const meant = attempts.filter((attempt) =>
      chosen?.length ? chosen.includes(attempt.member!) : !isMismatch(attempt, input),
    )
    if (missedTag) meant.unshift({ faults: missedTag })
    return meant.length > 0
      ? failure(withSecretsOf(attempts, chooseAmong(meant, input)))
      : fail(expectingAnyMember(plan, attempts), input)
  } catch (cause) {
    return thrown(cause)
  }
}
