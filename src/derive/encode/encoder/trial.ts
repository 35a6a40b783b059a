import { isFailed } from '../../../core/failure/signal.js'
import type { Node } from '../../../core/node/description.js'
import { alike } from '../../../core/util/equal.js'
import { isPlain } from '../../../core/util/values.js'
import { respell } from '../../../formats/respell.js'
import { type Place, Refusal, showPlace } from '../../shared/place.js'
import { coverage, includes } from '../coverage.js'
import { areEqual } from '../eq.js'
import { fits, gives } from '../membership.js'
import { type Memo, solve, within } from '../solve.js'
import { branchFor, readBack } from './branches.js'

// A value doesn't say which of two overlapping members it came from, or whether it is a default.
// There the encoder has to choose, and it checks that choice by decoding. It prefers a way that gives
// the value back. But a user's inverse may round or redact, so any way will do that its own branch
// reads.

/** It is given a `memo` inside a trial. */
export type Encode = (value: unknown, memo?: Memo) => unknown

/** An encoder, and the branch that is to read it. With no branch, only the very value will do. */
export type Way = { readonly encode: Encode; readonly branch?: Node | undefined }

/** An encoder that may be given the ways for this one value. */
export type Trial = (value: unknown, memo?: Memo, ways?: readonly Way[]) => unknown

interface Attempt {
  readonly encoded: unknown
  readonly back: unknown
  readonly branch: Node | undefined
  readonly doubt: Error | undefined
}

export const cannotEncode = (
  place: Place,
  problem = 'no member of the union gives such a value',
): TypeError => new TypeError(`at ${showPlace(place)}, ${problem}`)

/**
 * What the trials inside another one would have thrown. They go on instead, because under `allOf` the
 * keys of the other members may yet send an encoding to the right branch.
 */
export const doubtsIn = (memo: Memo): Error[] =>
  (memo.get(doubtsIn) ?? memo.set(doubtsIn, []).get(doubtsIn)) as Error[]

/** A way may be tried on a value of another type, and throw. These errors say more than that. */
export const endsAllWays = (error: unknown): boolean =>
  error instanceof RangeError || error instanceof Refusal

/** One of these should bring about a fallback, or reach a member that takes what the others refuse. */
export const anyInputs = (): unknown[] => ['', false, {}, null, undefined]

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

/** Chooses among a node's ways. `problem` says why another branch may read them all. */
export const trial = (
  node: Node,
  all: readonly Way[],
  place: Place,
  problem = 'no input gives this value',
): Trial => {
  const { description: own } = node

  const isValue = (back: unknown, value: unknown, memo: Memo): boolean =>
    !isFailed(back) && solve(areEqual, [node, value, back], memo)

  /** Where no branch reads an encoding, the value only fails a check, and is written as it is. */
  const isMisread = (encoded: unknown, branch: Node, value: unknown, memo: Memo): boolean => {
    const meant = own.kind === 'fallback' && !fits(branch, value, memo) ? node : branch
    return (branchFor(node, encoded, memo, meant) ?? meant) !== meant
  }

  /** For where no way gave the value back. It gives the encoding in a list, or an empty one. */
  const settle = (attempts: readonly Attempt[], value: unknown, memo: Memo): unknown[] => {
    const isSound = ({ encoded, back, branch, doubt }: Attempt): boolean => {
      if (alike(value, back)) return true
      if (doubt) return isFailed(back) && !gives(node, value, memo)
      return !!branch && !isMisread(encoded, branch, value, memo)
    }
    const sound = attempts.filter(isSound)
    const readable = sound.filter(({ back }) => !isFailed(back))
    // Other inputs would pass over a user's inverse, so they are only for an encoding that went astray.
    const isAstray = ({ encoded }: Attempt): boolean =>
      !readable.some((one) => alike(one.encoded, encoded))
    if (readable.length === 0 || attempts.some(isAstray)) {
      const others = [...attempts.flatMap(({ encoded }) => respell(encoded)), ...anyInputs()]
      const at = others.findIndex((other) => isValue(readBack(node, other, memo), value, memo))
      if (at >= 0) return [others[at]]
    }
    const [best, ...rest] = ranked(attempts, value)
    // An object of optional keys fits any value, and is no stand-in if it keeps none of this one.
    const standsIn = (one: Attempt): boolean =>
      readable.includes(one) && (coverage(value, one.back) > 0 || !includes(value, one.back))
    const chosen = sound.includes(best!) ? best : rest.find(standsIn)
    return chosen ? [chosen.encoded] : []
  }

  return (value, outer, given = all) => {
    const memo = outer ?? new Map()
    const ways =
      own.kind === 'union' ? given.filter((way) => fits(way.branch!, value, memo)) : given
    const doubts = doubtsIn(memo)
    const before = doubts.length
    const attempts: Attempt[] = []
    let failure: unknown
    for (let index = 0; index < ways.length; index++) {
      const { encode, branch } = ways[index]!
      try {
        const encoded = encode(value, memo)
        const doubt = doubts[before]
        const isOnlyWay = ways.length === 1 && branch && !doubt
        if (isOnlyWay && !isMisread(encoded, branch, value, memo)) return encoded
        const back = readBack(node, encoded, memo)
        if (isValue(back, value, memo)) return encoded
        if (branch || doubt || alike(value, back)) attempts.push({ encoded, back, branch, doubt })
      } catch (error) {
        if (endsAllWays(error)) throw error
        failure ??= error
      } finally {
        doubts.length = before
      }
    }
    const found = settle(attempts, value, memo)
    if (found.length > 0) return found[0]
    if (!attempts[0]) throw failure ?? cannotEncode(place)
    const error = attempts[0].doubt ?? cannotEncode(place, problem)
    if (!outer) throw error
    doubts.push(error)
    return attempts[0].encoded
  }
}

/** A way whose encoding is made already, with the doubt that came up as it was. */
export const written = (encoded: unknown, doubt?: Error, branch?: Node): Way => ({
  encode: (_, memo) => (doubt && doubtsIn(memo!).push(doubt), encoded),
  branch,
})

type Outcome =
  { readonly encoded: unknown; readonly doubt: Error | undefined } | { readonly error: unknown }

/**
 * Within a trial, encodes each value once: ways that share a recursive part would each redo it. A way
 * may be tried on a value of another type, such as a letter, whose only item is itself.
 */
export const remembering =
  (getEncode: () => Encode, place: Place): Encode =>
  (value, memo) => {
    const encode = getEncode()
    if (!memo) return encode(value)
    const known = within(memo, encode) as Map<unknown, Outcome | undefined>
    const doubts = doubtsIn(memo)
    if (!known.has(value)) {
      known.set(value, undefined)
      const before = doubts.length
      try {
        known.set(value, { encoded: encode(value, memo), doubt: doubts.splice(before)[0] })
      } catch (error) {
        known.set(value, { error })
      }
    }
    const outcome = known.get(value)
    if (!outcome) throw cannotEncode(place, 'the value contains itself')
    if ('error' in outcome) throw outcome.error
    if (outcome.doubt) doubts.push(outcome.doubt)
    return outcome.encoded
  }
