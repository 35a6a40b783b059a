import type { Key } from '../../core/error/issue.js'
import { type ChoiceOfValues, expectingValues } from '../../core/failure/choice.js'
import { fail, type Failed, failWith, UNEXPLAINED } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { keyLink, linksOf, MISSING, skipTo, toTrail } from '../../core/failure/trail.js'
import {
  createFault,
  type Failure,
  failureOf,
  type Fault,
  faultsOf,
} from '../../core/failure/tree.js'
import type { Context } from '../../core/node/description.js'
import { keepingConcealed } from '../../core/secrets/conceal.js'
import { memoised } from '../../core/util/cache.js'
import { read } from '../../core/util/properties.js'
import { show } from '../../core/util/text.js'
import { isStruct, kindOf, type Struct } from '../../core/util/values.js'
import { mightAccept, objectsIn, resolvedAlternativesOf } from './alternatives.js'
import type { Member, Plan, Route, Tag } from './plan.js'
import { expectingAnyMember, expectingAnyOf } from './wanted.js'

// Chooses what a union says when all its members fail. A list of every complaint would bury the one
// that matters, so it looks for the member that the input was meant for.

interface Attempt {
  /** Absent for the attempt that stands for all the members that the tag ruled out. */
  readonly member?: Member
  readonly faults: readonly Fault[]
}

/** Whether a fault says what was wanted in place of the input as a whole. */
const wantsOther = (fault: Fault, input: unknown): boolean =>
  (fault.reason.kind === 'expectation' || fault.reason.kind === 'choice') &&
  !skipTo('key', fault.trail) &&
  (fault.shown ? fault.shown === show(input) : Object.is(fault.input, input))

/** Whether the member refused the input as not its kind of thing, as `string` does a number. */
const isMismatch = ({ member, faults: [fault] }: Attempt, input: unknown): boolean => {
  const { code } = fault!.reason
  if (!wantsOther(fault!, input) || (code !== 'type' && code !== 'literal')) return false
  const kinds = member!.alternatives.filter(({ kind }) => kind !== 'literal' && kind !== 'anything')
  return !mightAccept(kinds, kindOf(input))
}

/** Whether the member only wanted another format or range, in the library's own words. */
const onlyWants = ({ faults: [fault, another] }: Attempt, input: unknown): boolean =>
  !another && wantsOther(fault!, input) && !skipTo('rewording', fault!.trail)

const declaredKeys = /* @__PURE__ */ memoised(({ node }: Member): readonly string[] => {
  const objects = objectsIn(resolvedAlternativesOf(node))
  return [...new Set(objects.flatMap(({ fields }) => fields.map(({ key }) => key)))]
})

/** How many of the keys that the member declares the input has. */
const evidence = ({ member }: Attempt, input: unknown): number => {
  if (!member || !isStruct(input)) return 0
  return declaredKeys(member).filter((key) => key in input).length
}

/** The attempt with the most evidence, and of those the one with the fewest faults. */
const closest = (attempts: readonly Attempt[], input: unknown): Attempt =>
  attempts.reduce((best, next) => {
    const lead =
      evidence(next, input) - evidence(best, input) || best.faults.length - next.faults.length
    return lead > 0 ? next : best
  })

/** The key of the field that a fault is at, unless it is at none or further in. */
const fieldOf = ({ trail }: Fault): Key | undefined => {
  const first = skipTo('key', trail)
  return first && !skipTo('key', first.rest) ? first.link.key : undefined
}

const literalsIn = (fault: Fault | undefined): Partial<ChoiceOfValues> =>
  fault?.reason.kind === 'choice' ? fault.reason : {}

const tagFault = ({ faults }: Attempt): Fault | undefined =>
  faults.find((fault) => literalsIn(fault).isTag && fieldOf(fault) !== undefined)

const missTag = ({ key, reason }: Tag, object: Struct): Fault => {
  const input = read(object, key)
  const links = input === undefined ? [keyLink(key), MISSING] : [keyLink(key)]
  return createFault(reason, input, undefined, toTrail(links))
}

/** Where all the members refuse the same literal field, lists what each would take there. */
const mergeTags = (attempts: readonly Attempt[]): readonly Fault[] | undefined => {
  const first = tagFault(attempts[0]!)!
  const values = attempts.map(
    ({ faults }) => literalsIn(faults.find((fault) => fieldOf(fault) === fieldOf(first))).values,
  )
  if (values.includes(undefined)) return undefined
  // One member's own words would not fit the list of all.
  const links = linksOf(first.trail).filter(({ kind }) => kind === 'key' || kind === 'step')
  const isMissing = first.shown ? first.shown === 'undefined' : first.input === undefined
  const trail = toTrail(isMissing ? [...links, MISSING] : links)
  return [{ ...first, reason: expectingValues(values.flat(), true), trail }]
}

const chooseAmong = (meant: readonly Attempt[], input: unknown): readonly Fault[] => {
  if (meant.length === 1) return meant[0]!.faults
  if (meant.every((attempt) => onlyWants(attempt, input))) {
    const firsts = meant.map(({ faults }) => faults[0]!)
    return [{ ...firsts[0]!, reason: expectingAnyOf(firsts.map(({ reason }) => reason)) }]
  }
  const mistagged = meant.filter(tagFault)
  const others = meant.filter((attempt) => !tagFault(attempt))
  if (others.length > 0) {
    const best = closest(others, input)
    const hasUnknownTag =
      isStruct(input) && mistagged.some((one) => !skipTo('missing', tagFault(one)!.trail))
    if (!hasUnknownTag || evidence(best, input) > 0) return best.faults
  }
  return mergeTags(mistagged) ?? closest(mistagged, input).faults
}

/** `failures` are those of the route's members, in order. */
export const failUnion = (
  plan: Plan,
  { members, chosen }: Route,
  input: unknown,
  failures: readonly Failure[],
  context: Context,
): Failed => {
  if (context.stopsEarly) return failWith(context, UNEXPLAINED)
  if (chosen?.length === 1) return failWith(context, failures[members.indexOf(chosen[0]!)]!)
  try {
    const missedTag = chosen?.length === 0 && missTag(plan.tag!, input as Struct)
    if (missedTag && members.length === 0) return failWith(context, missedTag)

    const attempts = members.map((member, at): Attempt => ({
      member,
      faults: faultsOf(failures[at]!),
    }))
    const meant = attempts.filter((attempt) =>
      chosen?.length ? chosen.includes(attempt.member!) : !isMismatch(attempt, input),
    )
    if (missedTag) meant.unshift({ faults: [missedTag] })
    if (meant.length === 0) {
      const said = new Map(attempts.map(({ member, faults }) => [member!, faults[0]!.reason]))
      return fail(context, expectingAnyMember(plan.members, said), input)
    }
    const rivals = attempts.flatMap(({ faults }) => faults)
    return failWith(context, failureOf(keepingConcealed(chooseAmong(meant, input), rivals)))
  } catch (cause) {
    return threw(context, cause)
  }
}
