import { expectingChoice, expectingValues, listChoices, showLiteral } from '../../failure/choice.js'
import type { Context } from '../../core/description.js'
import { fail, type Failed, failWith, threw } from '../../failure/failure.js'
import { type Fault, isSamePath, type Reason } from '../../failure/reason.js'
import { read } from '../../util/properties.js'
import { show, withArticle } from '../../util/text.js'
import { kindOf, type Struct } from '../../util/values.js'
import {
  type Alternative,
  alternativesOf,
  mightAccept,
  objectsIn,
  partsOf,
} from './alternatives.js'
import type { Member, Plan, Route, Tag } from './plan.js'

// Chooses what a union says when all its members fail.

interface Attempt {
  /** Absent for the attempt that stands for all the members that the tag ruled out. */
  readonly member?: Member
  readonly faults: readonly Fault[]
}

const isAbout = (fault: Fault, input: unknown): boolean =>
  fault.shown ? fault.shown === show(input) : Object.is(fault.input, input)

/** Whether the member refused the input as a whole, as not its kind of thing. */
const isMismatch = ({ member, faults: [fault] }: Attempt, input: unknown): boolean => {
  if (fault!.path || !fault!.reason.wanted || !isAbout(fault!, input)) return false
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

const mayListValues = (alternative: Alternative): boolean =>
  alternative.kind === 'anything' ||
  (alternative.kind === 'literal' && alternative.values.some((value) => value != null))

const expectingAnyMember = ({ members }: Plan, attempts: readonly Attempt[]): Reason => {
  // The reason outlives the decode, so it holds on to no fault, and with that to no input.
  const said = new Map(attempts.map(({ member, faults }) => [member, faults[0]!.reason.wanted]))
  return expectingEach(members, said)
}

/** So that a union inside a union makes one list. */
const choicesIn = (wanted: Reason['wanted']): string[] => wanted?.choices?.() ?? [String(wanted)]

const expectingEach = (members: Plan['members'], said: Map<unknown, Reason['wanted']>): Reason => {
  const wantedByMember = (member: Member): string[] => {
    const isOpaque = member.alternatives.some(({ kind }) => kind === 'anything')
    const own = isOpaque && said.has(member) ? choicesIn(said.get(member)) : []
    return [...own, ...member.alternatives.flatMap(wantedBy)]
  }
  const listsValues = members.some(({ alternatives }) => partsOf(alternatives).some(mayListValues))
  return expectingChoice('type', () => members.flatMap(wantedByMember), listsValues)
}

const declaredKeys = /* @__PURE__ */ new WeakMap<Member, readonly string[]>()

/** How many of the keys that the member declares the input has. */
const evidence = ({ member }: Attempt, input: unknown): number => {
  if (!member || kindOf(input) !== 'object') return 0
  let keys = declaredKeys.get(member)
  if (!keys) {
    const objects = objectsIn(alternativesOf(member.node, () => true))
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

const isAtField = ({ path }: Fault): boolean => path !== undefined && !path.rest

const tagFault = ({ faults }: Attempt): Fault | undefined =>
  faults.find((fault) => fault.reason.isTag && isAtField(fault))

const missTag = ({ key, reason }: Tag, object: Struct): Fault[] => {
  const input = read(object, key)
  return [{ code: input === undefined ? 'missing' : reason.code, reason, input, path: { key } }]
}

/** Where all the members refuse the same literal field, lists what each would take there. */
const mergeTags = (attempts: readonly Attempt[]): readonly Fault[] | undefined => {
  const first = tagFault(attempts[0]!)!
  const choices = attempts.map(
    ({ faults }) =>
      faults.find((fault) => isAtField(fault) && fault.path!.key === first.path!.key)?.reason
        .values,
  )
  if (choices.includes(undefined)) return undefined
  const isMissing = first.shown ? first.shown === 'undefined' : first.input === undefined
  const reason = expectingValues(choices.flat(), true)
  return [{ ...first, code: isMissing ? 'missing' : reason.code, reason }]
}

/** Whether a member only says what it wanted in the input's place, such as a format or a bound. */
const onlyWants = ({ faults }: Attempt, input: unknown): boolean => {
  const { path, reason } = faults[0]!
  const isPlain = !!reason.wanted && !reason.message && !reason.revise
  return faults.length === 1 && !path && isPlain && isAbout(faults[0]!, input)
}

/** The first member's fault, with what each of them wanted: "an IPv4 address or an IPv6 address". */
const mergeWants = (attempts: readonly Attempt[]): Fault[] => {
  const reasons = attempts.map(({ faults }) => faults[0]!.reason)
  const first = attempts[0]!.faults[0]!
  const wanted = listChoices(reasons.flatMap((one) => choicesIn(one.wanted)))
  const details = reasons.every(({ code }) => code === 'format')
    ? { expected: listChoices(reasons.map((one) => one.details!.expected!)) }
    : first.reason.details
  const listsValues = reasons.some((one) => one.listsValues)
  return [{ ...first, reason: { code: first.reason.code, wanted, details, listsValues } }]
}

const chooseAmong = (meant: readonly Attempt[], input: unknown): readonly Fault[] => {
  if (meant.length === 1) return meant[0]!.faults
  if (meant.every((attempt) => onlyWants(attempt, input))) return mergeWants(meant)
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

/** A bare function's error has already lost its secrets, which no description can tell of. */
const withSecretsOf = (attempts: readonly Attempt[], faults: readonly Fault[]): Fault[] => {
  const concealed = attempts.flatMap((one) => one.faults.filter(({ reason }) => reason.isConcealed))
  return faults.map((fault) => concealed.find(({ path }) => isSamePath(path, fault.path)) ?? fault)
}

/** `failures` are those of the route's members, in order. */
export const failUnion = (
  plan: Plan,
  { members, chosen }: Route,
  input: unknown,
  failures: readonly (readonly Fault[])[],
  context: Context,
): Failed => {
  if (chosen?.length === 1) return failWith(context, failures[members.indexOf(chosen[0]!)]!)
  try {
    const missedTag = chosen?.length === 0 && missTag(plan.tag!, input as Struct)
    if (missedTag && members.length === 0) return failWith(context, missedTag)

    const attempts = members.map((member, index): Attempt => ({ member, faults: failures[index]! }))
    const meant = attempts.filter((attempt) =>
      chosen?.length ? chosen.includes(attempt.member!) : !isMismatch(attempt, input),
    )
    if (missedTag) meant.unshift({ faults: missedTag })
    return meant.length > 0
      ? failWith(context, withSecretsOf(attempts, chooseAmong(meant, input)))
      : fail(context, expectingAnyMember(plan, attempts), input)
  } catch (cause) {
    return threw(context, cause)
  }
}
