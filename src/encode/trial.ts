import type { Context, Node } from '../core/description.js'
import { equal } from '../core/equal.js'
import { isFailed } from '../core/failure.js'
import { rememberingAll } from '../core/recursion.js'
import { isPure } from '../core/walk.js'
import { type Place, showPlace } from '../derive/place.js'
import { cameBack } from './eq.js'
import { fits, gives } from './membership.js'
import { type Memo, solve, within } from './solve.js'

// A value doesn't say which of two overlapping members it came from, or whether it is a default.
// There an encoder has several ways to write it, and finds a right one by decoding them.

/** It is given a `memo` inside a trial. */
export type Encode = (value: unknown, memo?: Memo) => unknown

/** An encoder, and the member whose values it is for. */
export type Way = { readonly encode: Encode; readonly member?: Node }

export const cannotEncode = (
  place: Place,
  problem = 'no member of the union gives such a value',
): TypeError => new TypeError(`at ${showPlace(place)}, ${problem}`)

/** After `booleanFromString` in a union, the number 1 has to be "1.0". */
const respell = (text: unknown): string[] =>
  typeof text === 'string'
    ? [
        `${text}.0`,
        `+${text}`,
        `${text} `,
        ...[/\.000(?=Z$)/, /T00:00:00\.000Z$/].map((zeros) => text.replace(zeros, '')),
      ]
    : []

const readBack = (node: Node, encoded: unknown, memo: Memo): unknown => {
  if (!memo.has(readBack)) memo.set(readBack, { recursion: rememberingAll(), origins: new Map() })
  const { recursion, origins } = memo.get(readBack) as Context
  return node.run(encoded, { root: node, input: encoded, recursion, origins } as Context, true)
}

/** Takes the first of the node's ways whose encoding reads back equal. `problem` says why none may. */
export const trial = (node: Node, ways: readonly Way[], place: Place, problem?: string): Encode => {
  // With no user code and no recursion in it, a value is shallow data, and quick to compare.
  const isData = node.parts.every(isPure) && !node.metadata?.overrides?.eq
  const isRight = (encoded: unknown, value: unknown, memo: Memo): boolean => {
    const back = readBack(node, encoded, memo)
    if (isFailed(back)) return false
    return (isData && equal(value, back)) || solve(cameBack, [node, value, back], memo)
  }

  const lastResort = (written: unknown[], value: unknown, memo: Memo): unknown[] => {
    // A value that fails a check can't come back. It is enough that no other one does.
    const refused = written.filter((encoded) => isFailed(readBack(node, encoded, memo)))
    if (refused.length > 0 && !gives(node, value, memo)) return refused
    // The last of these are for a fallback, or a member that takes whatever the others refuse.
    const others = [...written.flatMap(respell), '', false, {}, null, undefined]
    const index = others.findIndex((other) => isRight(other, value, memo))
    return index < 0 ? [] : [others[index]]
  }

  return (value, outer) => {
    const memo = outer ?? new Map()
    const written: unknown[] = []
    let failure: unknown
    for (let index = 0; index < ways.length; index++) {
      try {
        if (ways[index]!.member && !fits(ways[index]!.member!, value, memo)) continue
        const encoded = ways[index]!.encode(value, memo)
        if (isRight(encoded, value, memo)) return encoded
        written.push(encoded)
      } catch (error) {
        if (error instanceof RangeError) throw error
        failure ??= error
      }
    }
    const found = lastResort(written, value, memo)
    if (found.length > 0) return found[0]
    if (written.length === 0) throw failure ?? cannotEncode(place)
    if (problem && !memo.has(cannotEncode)) memo.set(cannotEncode, [place, problem])
    // Under `allOf` a part is given more than its own value, so the outermost trial is the judge.
    if (outer) return written[0]
    if (problem) throw cannotEncode(place, problem)
    // A trial inside this one may know why.
    const complaint = memo.get(cannotEncode) ?? [place, 'no input gives this value']
    throw cannotEncode(...(complaint as [Place, string]))
  }
}

type Attempt = { readonly encoded: unknown } | { readonly error: unknown }

/**
 * Within a trial, encodes each value once: ways that share a recursive part would each redo it. A way
 * may be tried on a value of another type, such as a letter, whose only item is itself.
 */
export const remembering =
  (getEncode: () => Encode, place: Place): Encode =>
  (value, memo) => {
    const encode = getEncode()
    if (!memo) return encode(value)
    const known = within(memo, encode) as Map<unknown, Attempt | undefined>
    if (!known.has(value)) {
      known.set(value, undefined)
      try {
        known.set(value, { encoded: encode(value, memo) })
      } catch (error) {
        known.set(value, { error })
      }
    }
    const attempt = known.get(value)
    if (!attempt) throw cannotEncode(place, 'the value contains itself')
    if ('error' in attempt) throw attempt.error
    return attempt.encoded
  }
