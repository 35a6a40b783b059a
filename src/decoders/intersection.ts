import { adopt, define } from '../core/decoder.js'
import { failure, faultsOf, isFull, isSameTrail } from '../core/failure.js'
import type { Fault } from '../core/issue.js'
import { MAX_ISSUES } from '../core/lazy-error.js'
import { type Failure, right } from '../core/result.js'
import { keepingSecrets } from '../core/secrecy.js'
import type { Decode, Decoder, Input, Output } from '../core/types.js'
import { once } from '../core/values.js'
import { mergeAll } from './merge.js'
import { shareKeys } from './share-keys.js'

const isSameFault = (a: Fault, b: Fault): boolean =>
  a.reason === b.reason && isSameTrail(a.trail, b.trail)

/** Adds a member's faults. Members see one input, so they often find the same thing wrong. */
export const gatherDistinct = (faults: readonly Fault[] = [], member: Failure): Fault[] => {
  const found = faultsOf(member.left)
  if (found[0]!.code === 'limit') return [...found]
  const added = found.filter((fault) => !faults.some((known) => isSameFault(known, fault)))
  return [...faults, ...added].slice(0, MAX_ISSUES)
}

/** Runs every member on the same input. Unless it `merges`, it gives the results as a tuple. */
export const intersectionOf = <D extends Decoder<unknown>>(
  members: readonly Decoder<unknown>[],
  merges: boolean,
): D => {
  const shared = merges ? once(() => shareKeys(members, intersectionOf)) : () => members
  return define({ kind: 'intersection', members, shared, merges }, (input) => {
    const values: unknown[] = []
    let faults: Fault[] | undefined
    for (const member of shared()) {
      const result = member(input)
      if (result._tag === 'Right') values.push(result.right)
      else if (isFull((faults = gatherDistinct(faults, result)))) break
    }
    if (faults) return failure(faults)
    return merges ? mergeAll(values) : right(values)
  })
}

type Outputs<Members> = Members extends readonly [infer First, ...infer Rest]
  ? Output<First> & Outputs<Rest>
  : Members extends readonly []
    ? unknown
    : Output<Members[number & keyof Members]>

type Inputs<Members> = Members extends readonly [infer First, ...infer Rest]
  ? Input<First> & Inputs<Rest>
  : unknown

/**
 * Accepts what every member does, and merges the results deeply. Members that disagree on a value
 * give a Left.
 *
 * @example
 * const post = D.allOf(D.object({ id: D.number }), D.object({ title: D.string }))
 * post({ id: 1, title: 'Hi' }) // => right({ id: 1, title: 'Hi' })
 * post({ id: 1 }) // => left('title: missing, expected a string')
 */
export const allOf = <Members extends readonly Decode<unknown>[]>(
  ...decoders: Members
): Decoder<Outputs<Members>, Inputs<Members>> => {
  if (decoders.length === 0) throw new TypeError('allOf: pass at least one decoder')
  const members = decoders.map((decoder, index) => adopt(decoder, `allOf member ${index}`))
  return keepingSecrets(members, intersectionOf(members, true))
}
