import { INVALID_VALUE } from '../../core/error/author.js'
import { MAX_ISSUES } from '../../core/error/create-error.js'
import { expectingOneOf } from '../../core/failure/choice.js'
import { type Reason, remarking } from '../../core/failure/reason.js'
import { createFault, type Fault } from '../../core/failure/tree.js'
import { isConcealed } from '../../core/secrets/conceal.js'
import { getOrCreate } from '../../core/util/cache.js'
import { clip } from '../../core/util/text.js'
import type { Complaint } from './complaints.js'
import { type Location, markingAbsence, trailTo } from './location.js'

// io-ts reports every member of a union. This chooses what to say of each place.

/** A member refuses the value as a whole, and has only its name to say. */
const isMismatch = ({ isMember, fault, message }: Complaint): boolean =>
  isMember && !fault && message === undefined

/** A name may spell out literals, and an `io-ts/Decoder` may build it from the input. */
const expectingNames = (names: readonly string[]): Reason =>
  expectingOneOf('type', () => [clip([...new Set(names)].join(' | '), 60)], true)

const faultOf = ({ at, value }: Complaint, reason: Reason): Fault =>
  createFault(reason, value, undefined, trailTo(at, markingAbsence(at, value)))

const isWithin = (places: ReadonlySet<Location>, at: Location | undefined): boolean => {
  while (at && !places.has(at)) at = at.within?.parent
  return !!at
}

/** Where a `sensitive` decoder has failed, another member of its union would quote the value. */
const withoutSecrets = (complaints: readonly Complaint[]): readonly Complaint[] => {
  const secrets = new Set(
    complaints.flatMap(({ at, fault }) => (fault && isConcealed(fault) ? at : [])),
  )
  return secrets.size > 0
    ? complaints.filter(({ at, fault }) => fault || !isWithin(secrets, at))
    : complaints
}

/** The fault for a complaint, unless one of the `others` at its place stands for it. */
const faultAmong = (complaint: Complaint, others: readonly Complaint[]): Fault | undefined => {
  const { at, fault, message, expected } = complaint
  if (fault) return { ...fault, trail: trailTo(at, fault.trail) }
  if (isMismatch(complaint)) {
    // "expected null" is no help beside an issue that says more, or that lies inside the value.
    const speaksForAll =
      others[0] === complaint && at.children.size === 0 && others.every(isMismatch)
    return speaksForAll
      ? faultOf(complaint, expectingNames(others.map((one) => one.expected)))
      : undefined
  }
  const says = (one: Complaint): boolean =>
    !isMismatch(one) && !one.fault && (one.message ?? one.expected) === (message ?? expected)
  if (others.find(says) !== complaint) return undefined
  return faultOf(
    complaint,
    message === undefined ? expectingNames([expected]) : remarking(String(message)),
  )
}

export const toFaults = (all: readonly Complaint[]): Fault[] => {
  const limit = all.find(({ fault }) => fault?.severity === 'limit')
  const complaints = limit ? [limit] : withoutSecrets(all)
  const byPlace = new Map<Location, Complaint[]>()
  const allAt = ({ at }: Complaint): Complaint[] => getOrCreate(byPlace, at, () => [])
  for (const complaint of complaints) allAt(complaint).push(complaint)

  const faults: Fault[] = []
  for (const complaint of complaints) {
    const fault = faultAmong(complaint, allAt(complaint))
    if (fault && faults.push(fault) === MAX_ISSUES) break
  }
  return faults.length > 0 ? faults : [createFault(remarking(INVALID_VALUE))]
}
