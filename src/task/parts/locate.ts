import type { Key } from '../../core/error/issue.js'
import { failWith } from '../../core/failure/signal.js'
import { type AtKey, type Link, linksOf, toTrail } from '../../core/failure/trail.js'
import { type Failure, failureOf, faultsOf, through } from '../../core/failure/tree.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { indexInInput } from './moved-items.js'
import { decoded } from './find.js'
import type { Reading } from './replay.js'
import { type Decoded, partOf } from './shape.js'

// A check knows its part by the names of the decoded value, and the sender knows it by those of the
// input. So a check's failure starts at the node that read the part, and leaves the definition as that
// node's own would. Renamed keys, the rows of a form and secrets then need nothing more.

/** A place in the input, on the way to a part. */
export interface Position {
  readonly reading: Reading
  /** Behind a transform: what that has made of this place. */
  readonly made?: Decoded | undefined
}

const sourcesOf = ({ inside }: Reading): readonly Reading[] =>
  inside.is === 'passed' ? inside.from : inside.is === 'transformed' ? [inside.from] : []

/** A transform is taken to keep names, as `(order) => ({ ...order, total })` does. */
const stepTo = (name: Key, { reading, made }: Position): Position | undefined => {
  const { inside } = reading
  if (inside.is === 'container') {
    const key = made && typeof name === 'number' ? indexInInput(made, name, inside.parts) : name
    const part = inside.parts.get(key)
    return part && { reading: part, made: made && partOf(made, name) }
  }
  if (inside.is === 'transformed') made ??= decoded(reading)
  for (const source of sourcesOf(reading)) {
    const next = stepTo(name, { reading: source, made })
    if (next) return next
  }
  return undefined
}

/** Follows the names as far as the input has them. It gives that place, and how many it took. */
const follow = (root: Position, names: readonly AtKey[]): { reading: Reading; taken: number } => {
  let position = root
  let taken = 0
  try {
    for (; taken < names.length; taken++) {
      const next = stepTo(names[taken]!.key, position)
      if (!next) break
      position = next
    }
  } catch {
    // A getter in a transform's value has thrown. The issue keeps the names that are left.
  }
  return { reading: position.reading, taken }
}

/** A value may come from further down in the input, as that of `field` does. */
const innermost = (reading: Reading): Reading => {
  const sources = sourcesOf(reading)
  return sources.length === 1 ? innermost(sources[0]!) : reading
}

/**
 * `fromForm` may move the issue. A `withMessage` was written before the check and isn't about it, so
 * it is given a copy, and its words are dropped.
 */
const keepingWords = (link: Link): Link =>
  link.kind === 'rewording'
    ? {
        kind: 'rewording',
        revise: (issue) => ({ path: link.revise({ ...issue }).path ?? issue.path }),
      }
    : link

/** Moves the failure of a part to where the part was in the input. */
export const locate = (root: Position, names: readonly AtKey[], failure: Failure): Failure => {
  const { context } = root.reading
  const { reading, taken } = follow(root, names)
  const start = innermost(reading)

  // The input has no place for the other names: a default or a user's function made them.
  const inValue = names.slice(taken).reduceRight((inner, name) => through(name, inner), failure)
  failWith(context, inValue)
  failedInStep(context)
  for (let at: Reading | undefined = start; at; at = at.parent) at.leave?.()
  return failureOf(
    faultsOf(context.failure).map((fault) => ({
      ...fault,
      trail: toTrail(linksOf(fault.trail).map(keepingWords)),
    })),
  )
}
