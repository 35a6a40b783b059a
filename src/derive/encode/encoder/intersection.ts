import { isFailed } from '../../../core/failure/signal.js'
import type { Intersection, Node } from '../../../core/node/description.js'
import { tryCall } from '../../../core/util/call.js'
import { alike } from '../../../core/util/equal.js'
import { once } from '../../../core/util/values.js'
import { overlay } from '../../shared/overlay.js'
import type { Place } from '../../shared/place.js'
import { includes } from '../coverage.js'
import { type View, viewsOf } from '../shares.js'
import { type Memo, tableIn } from '../solve.js'
import { diverts, readBack } from './branches.js'
import { ignoresInput, mayInterfere } from './interference.js'
import {
  hasUsersInverse,
  lostFrom,
  narrowings,
  otherOverlays,
  withLostKeys,
} from './other-wholes.js'
import { begin, type Steps } from './pending.js'
import {
  cannotEncode,
  type Derive,
  type Draft,
  draft,
  type Encode,
  endsTrial,
  type Scope,
} from './scope.js'
import { cameBack, drafted, trial } from './trial.js'

// Each member of an intersection encodes its share of the value, and those encodings are laid over one
// another to make a **whole**. There are several wholes to choose from if the result depends on which
// member is on top, or on the view that shares out the value.

const MISREAD = 'a member of the intersection would misread what another one writes'

/** A member's index, and its copy that keeps to its share. */
interface Member {
  readonly at: number
  readonly share: Node
}

type Writer = Member & { readonly encode: Encode }

/** What one member wrote. */
type Part = Member & Draft

interface Whole extends Draft {
  readonly parts: readonly Part[]
}

export const intersectionEncoder = (
  node: Node,
  own: Intersection,
  place: Place,
  derive: Derive,
): Encode => {
  const ignoring = own.members.every(ignoresInput) ? [] : own.members.map(ignoresInput)
  const writersOf = (view: View): Writer[] =>
    view
      .map((share, at) => ({ at, share, encode: derive(share, place) }))
      .filter(({ at }) => !ignoring[at])
  const usual = viewsOf(own).map(writersOf)
  const isChecked = mayInterfere(own)
  const mayRestore = isChecked && !hasUsersInverse(node)
  const narrowed = once(() => narrowings(own).map(writersOf))
  const choose = trial(node, place)

  /** The different wholes that the views give. A view that throws gives none, and adds to `errors`. */
  function* wholesOf(
    views: readonly Writer[][],
    value: unknown,
    scope: Scope,
    memo: Memo,
    errors: unknown[] = [],
  ): Steps<Whole[]> {
    const wholes: Whole[] = []
    for (const writers of views) {
      try {
        const parts: Part[] = []
        for (const writer of writers) {
          const { encoded, doubt } = yield* draft(writer.encode, value, scope, memo)
          parts.push({ at: writer.at, share: writer.share, encoded, doubt })
        }
        for (const { encoded: top } of parts) {
          const encoded = parts.reduce(
            (sum, part) => (part.encoded === top ? sum : overlay(sum, part.encoded)),
            top,
          )
          if (wholes.some((known) => alike(known.encoded, encoded))) continue
          const isDiverted = parts.some((one) =>
            diverts(own.shared()[one.at] ?? one.share, one.encoded, encoded, memo),
          )
          const doubt =
            parts.find((one) => one.doubt)?.doubt ??
            (isDiverted ? cannotEncode(place, MISREAD) : undefined)
          wholes.push({ encoded, doubt, parts })
        }
      } catch (error) {
        if (endsTrial(error)) throw error
        errors.push(error)
      }
    }
    return wholes
  }

  /** Looks for an input that decodes to the very value: among the usual wholes, and then further. */
  function* findExact(
    wholes: readonly Whole[],
    value: unknown,
    scope: Scope,
    memo: Memo,
  ): Steps<Draft | undefined> {
    const isExact = ({ encoded }: Draft): boolean => {
      const back = readBack(node, encoded, memo)
      return alike(value, back) && cameBack(node, value, back, memo)
    }
    // For `allOf(unknown, imap(…)(object({ a: nullish(int) })))` on `{}`, `unknown` would give back the `null`
    // that the other member writes. A terse encoding has none. It differs from the usual one, and so has
    // a memo of its own.
    const terseMemo = scope.isTerse ? memo : tableIn(memo, 'terse')
    const among = (found: readonly Whole[]): Draft | undefined =>
      found.find(isExact) ?? found.flatMap(({ parts }) => otherOverlays(parts, value)).find(isExact)
    const restored = ({ encoded }: Whole): Draft[] =>
      withLostKeys(encoded, value, readBack(node, encoded, memo))
    return (
      among(wholes) ??
      among(yield* wholesOf(usual, value, { ...scope, isTerse: true }, terseMemo)) ??
      among(yield* wholesOf(narrowed(), value, scope, memo)) ??
      (mayRestore ? wholes.flatMap(restored).find(isExact) : undefined)
    )
  }

  /**
   * Where no whole is exact, this doubts those that the members have spoilt for each other. It trusts one
   * whose fault lies with the value:
   *
   * - A value that was edited may have shares that disagree. The first member then has its way.
   * - A value that was made by hand may lack keys that an open member gives. Then more comes back, but
   *   that is written as the same whole.
   * - Such a value may also have a key that the decoder never gives, as the old name of a renamed field.
   *   That key is written, and only the decoder drops it.
   */
  function* doubting(wholes: Whole[], value: unknown, scope: Scope, memo: Memo): Steps<Whole[]> {
    const isFaithful = ({ at, share, encoded }: Part): boolean =>
      cameBack(
        share,
        value,
        readBack((own.merges && own.members[at]) || share, encoded, memo),
        memo,
      )
    // If no view has members that each read their own share back, a check or an inverse is the cause.
    if (!wholes.some(({ parts }) => tryCall(() => parts.every(isFaithful)))) return wholes
    function* isSpoilt({ encoded }: Whole): Steps<boolean> {
      const back = readBack(node, encoded, memo)
      if (isFailed(back)) return true
      if (wholes.length > 1) return false
      const lost = lostFrom(value, back)
      if (lost && includes(encoded, lost) && includes(value, back)) return false
      if (!includes(back, value)) return true
      const again = yield* wholesOf(usual, back, scope, memo)
      return !again.some((whole) => alike(whole.encoded, encoded))
    }
    const judged: Whole[] = []
    for (const whole of wholes) {
      const isDoubted = !whole.doubt && (yield* isSpoilt(whole))
      judged.push(isDoubted ? { ...whole, doubt: cannotEncode(place, MISREAD) } : whole)
    }
    return judged
  }

  function* encodeAll(value: unknown, scope: Scope): Steps {
    const memo = scope.memo ?? new Map()
    const errors: unknown[] = []
    const wholes = yield* wholesOf(usual, value, scope, memo, errors)
    if (wholes.length === 0) throw errors.pop()
    const exact = isChecked && (yield* findExact(wholes, value, scope, memo))
    if (exact) return exact.encoded
    const ways = (isChecked ? yield* doubting(wholes, value, scope, memo) : wholes).map(
      (whole, at) => drafted(whole, at === 0 ? node : undefined),
    )
    return choose(ways, value, scope)
  }

  return (value, scope) => begin(encodeAll(value, scope))
}
