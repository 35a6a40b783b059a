import type { DecoderError } from './error.js'
import type { Fault, Key, Reason, Trail } from './issue.js'
import { LazyError, MAX_ISSUES } from './lazy-error.js'
import type { Failure } from './result.js'
import { withArticle } from './text.js'

export const expecting = (
  code: Reason['code'],
  wanted: string,
  details?: Reason['details'],
): Reason => ({ code, wanted, details })

export const expectingKind = (kind: string): Reason => ({
  code: 'type',
  wanted: withArticle(kind),
  details: { expected: kind },
})

export const failure = (faults: readonly Fault[]): Failure => ({
  _tag: 'Left',
  left: new LazyError(faults),
})

export const fail = (reason: Reason, input?: unknown): Failure =>
  failure([{ code: reason.code, reason, input }])

export const faultsOf = (error: DecoderError): readonly Fault[] =>
  (error as LazyError | undefined)?.['~faults'] as Fault[]

/** Turns whatever user code threw into a failure. */
export const thrown = (cause: unknown): Failure => {
  try {
    const faults = faultsOf(cause as DecoderError)
    if (faults) return failure(faults)
    return fail({
      code: 'thrown',
      message: String((cause as Error | undefined)?.message ?? cause),
      revise: (issue) => Object.defineProperty(issue, 'cause', { value: cause }),
    })
  } catch (unreadable) {
    return thrown(unreadable)
  }
}

/** Adds the faults of a container's part, under `key`, to those before it. A limit replaces them. */
export const gather = (
  faults: Fault[] = [],
  part: Failure,
  key: Key,
  isAbsent?: boolean,
): Fault[] => {
  for (const { code, reason, input, trail } of faultsOf(part.left)) {
    const fault = { code, reason, input, trail: { key, next: trail } }
    if (code === 'limit') return [fault]
    if (isAbsent) fault.code = 'missing'
    if (faults.length < MAX_ISSUES) faults.push(fault)
  }
  return faults
}

/** The same failure, one level down. */
export const failureAt = (key: Key, part: Failure): Failure => failure(gather([], part, key))

/** Like `gather`, for a key that came from the input, and which `sensitive` therefore hides. */
export const gatherAtDataKey = (
  faults: Fault[] | undefined,
  part: Failure,
  key: string,
): Fault[] => {
  const before = faults?.length ?? 0
  const gathered = gather(faults, part, key)
  for (let index = before; index < gathered.length; index++) {
    const fault = gathered[index]!
    gathered[index] = { ...fault, trail: { ...fault.trail!, isData: true } }
  }
  return gathered
}

export const isFull = (faults: readonly Fault[]): boolean | undefined =>
  faults.length >= MAX_ISSUES || faults[0]!.reason.isLast

export const isSameTrail = (a: Trail | undefined, b: Trail | undefined): boolean => {
  while (a && b && a !== b && a.key === b.key) [a, b] = [a.next, b.next]
  return a === b
}
