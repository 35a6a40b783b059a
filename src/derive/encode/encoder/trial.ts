import { isFailed } from '../../../core/failure/signal.js'
import type { Node } from '../../../core/node/description.js'
import { alike } from '../../../core/util/equal.js'
import { isPlain } from '../../../core/util/values.js'
import { respell } from '../../../formats/respell.js'
import type { Place } from '../../shared/place.js'
import { coverage, includes } from '../coverage.js'
import { areEqual } from '../eq.js'
import { fits, gives } from '../membership.js'
import type { Memo } from '../solve.js'
import { branchFor, readBack } from './branches.js'
import { begin, type Steps } from './pending.js'
import {
  cannotEncode,
  type Draft,
  draft,
  type Encode,
  endsTrial,
  raise,
  type Scope,
} from './scope.js'

// A value doesn't say which branch gave it. For `oneOf(intFromString, number)`, 1 may have come from '1'
// or from 1. For `withDefault(() => '')(email)`, '' can only have come from an absent key. So the encoder
// holds a **trial**: it writes the value in each **way**, decodes that, and takes the first way that
// gives the value back. A user's inverse may round or redact, so that none does. Then the trial settles
// for a way that is read by the branch that wrote it.

export interface Way {
  readonly encode: Encode
  /** The branch that is meant to read the encoding. A way with none is a guess, and must give the value back. */
  readonly branch?: Node | undefined
}

/** A way whose encoding is made already. */
export const drafted = ({ encoded, doubt }: Draft, branch?: Node): Way => ({
  encode: (_, scope) => {
    if (doubt) raise(doubt, scope)
    return encoded
  },
  branch,
})

/** One of these should bring about a fallback, or reach a member that takes what the others refuse. */
const anyInputs = (): unknown[] => ['', false, {}, null, undefined]

/** A way for each of those inputs. */
export const guesses = (): Way[] => anyInputs().map((_, at) => ({ encode: () => anyInputs()[at] }))

/** A way that didn't give the value back. `back` is what it did give. */
interface Attempt extends Draft {
  readonly back: unknown
  readonly branch: Node | undefined
}

/** Those that keep the most of the value come first, and then those with the most keys. */
const ranked = (attempts: readonly Attempt[], value: unknown): readonly Attempt[] => {
  if (attempts.length < 2) return attempts
  const scored = attempts.map((attempt) => ({
    attempt,
    kept: alike(value, attempt.back) ? Number.MAX_VALUE : coverage(value, attempt.back),
    size: isPlain(attempt.encoded) ? Object.keys(attempt.encoded).length : 0,
  }))
  return scored.sort((a, b) => b.kept - a.kept || b.size - a.size).map(({ attempt }) => attempt)
}

/** Whether a decode has given the value back, by the node's Eq. */
export const cameBack = (node: Node, value: unknown, back: unknown, memo: Memo): boolean =>
  !isFailed(back) && areEqual(node, value, back, memo)

/**
 * Makes a function that chooses among the ways to write a node's value. `problem` is what its error says
 * if another branch would read each of them.
 */
export const trial = (
  node: Node,
  place: Place,
  problem = 'no input gives this value',
): ((ways: readonly Way[], value: unknown, scope: Scope) => unknown) => {
  const { kind } = node.description

  /** An encoding that every branch refuses is not misread. Its value fails a check, and is written as it is. */
  const isMisread = (encoded: unknown, branch: Node, value: unknown, memo: Memo): boolean => {
    const meant = kind === 'fallback' && !fits(branch, value, memo) ? node : branch
    return (branchFor(node, encoded, memo, meant) ?? meant) !== meant
  }

  /** Chooses where no way has given the value back. */
  const settle = (attempts: readonly Attempt[], value: unknown, memo: Memo): Draft | undefined => {
    // A member is shadowed if it would read the value back, but an earlier member takes its encoding, here
    // or in a union inside it. No member that refuses the value may then write it, as if it only failed a check.
    const isShadowed = ({ branch, encoded, doubt }: Attempt): boolean => {
      if (kind !== 'union' || !branch) return false
      if (doubt) return gives(branch, value, memo)
      return (
        isMisread(encoded, branch, value, memo) &&
        coverage(value, readBack(branch, encoded, memo)) > 0
      )
    }
    const hasShadowed = attempts.length > 1 && attempts.some(isShadowed)
    const isSound = ({ encoded, back, branch, doubt }: Attempt): boolean => {
      if (alike(value, back)) return true
      if (doubt) return isFailed(back) && !gives(node, value, memo)
      if (isFailed(back) && hasShadowed) return false
      return !!branch && !isMisread(encoded, branch, value, memo)
    }
    const sound = attempts.filter(isSound)
    const readable = sound.filter(({ back }) => !isFailed(back))
    const isRefusedOrMisread = ({ encoded }: Attempt): boolean =>
      !readable.some((one) => alike(one.encoded, encoded))
    // A guessed input bypasses the user's inverse, which may be there to redact the value. So one is
    // tried only if an encoding was refused or misread.
    if (hasShadowed || readable.length === 0 || attempts.some(isRefusedOrMisread)) {
      for (const encoded of [...attempts.flatMap((one) => respell(one.encoded)), ...anyInputs()])
        if (cameBack(node, value, readBack(node, encoded, memo), memo)) return { encoded }
    }
    const [best, ...others] = ranked(attempts, value)
    // Another member may write the value in place of the best one. But any object fits a member such as
    // `partial(object({ a }))`, which must not write `{ b: 1 }` as `{}`.
    const canStandIn = (one: Attempt): boolean =>
      readable.includes(one) && (coverage(value, one.back) > 0 || !includes(value, one.back))
    return best && sound.includes(best) ? best : others.find(canStandIn)
  }

  function* choose(given: readonly Way[], value: unknown, scope: Scope): Steps {
    const memo = scope.memo ?? new Map()
    const ways =
      kind === 'union' ? given.filter(({ branch }) => !branch || fits(branch, value, memo)) : given
    const attempts: Attempt[] = []
    let failure: unknown
    for (const { encode, branch } of ways) {
      try {
        const { encoded, doubt } = yield* draft(encode, value, scope, memo)
        const isOnlyWay = ways.length === 1 && branch && !doubt
        if (isOnlyWay && !isMisread(encoded, branch, value, memo)) return encoded
        const back = readBack(node, encoded, memo)
        if (cameBack(node, value, back, memo)) return encoded
        if (branch || doubt || alike(value, back)) attempts.push({ encoded, back, branch, doubt })
      } catch (error) {
        if (endsTrial(error)) throw error
        failure ??= error
      }
    }
    const settled = settle(attempts, value, memo)
    if (settled) return settled.encoded
    const [first] = attempts
    if (!first) throw failure ?? cannotEncode(place)
    raise(first.doubt ?? cannotEncode(place, problem), scope)
    return first.encoded
  }

  return (ways, value, scope) => begin(choose(ways, value, scope))
}
