import { END_OF_STACK, limitReached, namingOverflow } from '../../core/failure/limits.js'
import type { Reason } from '../../core/failure/reason.js'
import { fail, failWith, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import type { Failure } from '../../core/failure/tree.js'
import type { Context, Description, Family, Lazy, Run } from '../../core/node/description.js'
import type { HandingContext } from '../../core/node/user-functions.js'
import { isRecursion } from '../../core/questions/walk.js'
import { hasRoomFor, heightOf, stack } from './stack.js'

// Running a lazy node, for the interpreter and for generated code alike. It bounds the depth, and
// keeps the work linear.
//
// Members of a union that share a recursive field each decode it, which multiplies the work at every
// level. Remembering all results would cure that, and slow down all other recursion. So a decode only
// notes the inputs that were heavy work, and starts to remember once one of those comes back.

/** A call of a lazy node is heavy when it leads to more than this many others. */
const HEAVY = 64

/** Only a factory runs this many targets on one value. They can't share results, so the decode ends. */
const MAX_TARGETS = 256

interface Counter {
  readonly family: Family
  depth: number
}

interface Outcome {
  readonly value: unknown
  readonly failure: Failure
  readonly isBuilt: boolean
}

/** By input, and then by target. */
type Outcomes = Map<unknown, Map<Description, Outcome>>

interface Recursion {
  /** The counter last used, which nearly always is the next one too. */
  counter: Counter
  counters: Map<Family, Counter> | undefined
  /** How many calls a heavy one leads to. */
  readonly heavy: number
  /** The calls so far, where a heavy one counts as one. */
  calls: number
  heavyInputs: Set<unknown> | undefined
  outcomes: Outcomes | undefined
}

export interface RecursionContext extends HandingContext {
  /** It is there from when the first lazy node runs. */
  recursion?: Recursion
}

/** The innermost decode that is inside a lazy node. Decoding is synchronous, so they form a stack. */
let open: RecursionContext | undefined

/**
 * A bare function such as `(input) => tree(input)` starts a new decode on its own input, which goes on
 * with the same count of depth. A decode that a callback starts on some other value counts from zero.
 */
const inherited = ({ input }: Context): Recursion | undefined =>
  open && 'handedOn' in open && Object.is(open.handedOn, input) ? open.recursion : undefined

const start = (family: Family, heavy = HEAVY, outcomes?: Outcomes): Recursion => ({
  counter: { family, depth: 0 },
  counters: undefined,
  heavy,
  calls: 0,
  heavyInputs: undefined,
  outcomes,
})

const recursionOf = (context: RecursionContext, family: Family): Recursion =>
  (context.recursion ??= inherited(context) ?? start(family))

/** A state that remembers every result. Decodes that share it go over each object only once. */
export const rememberingAll = (): Recursion => start({}, 0, new Map())

const switchCounter = (recursion: Recursion, family: Family): Counter => {
  const counters = (recursion.counters ??= new Map<Family, Counter>())
  counters.set(recursion.counter.family, recursion.counter)
  return (recursion.counter = counters.get(family) ?? { family, depth: 0 })
}

const tooDeep = (limit: number): Reason =>
  limitReached(`nested deeper than the limit of ${limit} levels (maxDepth), or cyclic`, limit)

const tooMany = (limit: number): Reason =>
  limitReached(`reached the limit of ${limit} recursive decoders for one value`, limit)

/** Gives the value of a heavy call, and remembers it if the decode has begun to repeat itself. */
const endHeavyCall = (
  target: Description,
  input: unknown,
  context: RecursionContext,
  outcome: Outcome,
): unknown => {
  const recursion = context.recursion!
  if (!recursion.outcomes && !recursion.heavyInputs?.has(input)) {
    ;(recursion.heavyInputs ??= new Set()).add(input)
    return outcome.value
  }
  const outcomes = (recursion.outcomes ??= new Map())
  const known: Map<Description, Outcome> = outcomes.get(input) ?? new Map()
  outcomes.set(input, known.set(target, outcome))
  return known.size > MAX_TARGETS ? fail(context, tooMany(MAX_TARGETS)) : outcome.value
}

/** The `Run` of a lazy node, which is resolved here. `run` is that of its target. */
export const recursing = (lazy: Lazy, run: Run): Run => {
  const { resolve, maxDepth } = lazy
  const { family } = resolve()
  const target = resolve().target.description
  const levels = isRecursion(lazy) ? 1 : 0
  const height = 1 + heightOf(resolve().target)

  const knownOutcome = (
    input: unknown,
    { outcomes }: Recursion,
    builds: boolean,
  ): Outcome | undefined => {
    const known = outcomes?.get(input)?.get(target)
    return known && (known.isBuilt || !builds) ? known : undefined
  }

  /** Ends a call that doesn't run the target: it is too deep, its outcome is known, or it has no room. */
  const endEarly = (input: unknown, context: RecursionContext, builds: boolean): unknown => {
    const recursion = context.recursion!
    if (recursion.counter.depth >= maxDepth) return fail(context, tooDeep(maxDepth))
    const known = knownOutcome(input, recursion, builds)
    if (!known) return fail(context, END_OF_STACK)
    return isFailed(known.value) ? failWith(context, known.failure) : known.value
  }

  /** Ends a call that failed or may be heavy. Before it, the decode had made `calls`. */
  const end = (
    input: unknown,
    context: RecursionContext,
    isBuilt: boolean,
    value: unknown,
    calls: number,
  ): unknown => {
    const recursion = context.recursion!
    if (isFailed(value)) context.failure = namingOverflow(context.failure)
    const heavy = input && typeof input === 'object' ? recursion.heavy : HEAVY
    if (recursion.calls - calls <= heavy) return value
    recursion.calls = calls + 1
    return endHeavyCall(target, input, context, { value, failure: context.failure, isBuilt })
  }

  // It runs at every level. So all that is rare stays outside, which lets an engine inline it, and
  // keeps its frame on the stack small.
  return (input, context: RecursionContext, builds) => {
    const outer = open
    const recursion = outer === context ? context.recursion! : recursionOf(context, family)
    let { counter } = recursion
    if (counter.family !== family) counter = switchCounter(recursion, family)
    const { depth } = counter
    if (
      depth >= maxDepth ||
      (recursion.outcomes && knownOutcome(input, recursion, builds)) ||
      !hasRoomFor(height)
    ) {
      return endEarly(input, context, builds)
    }

    const above = stack.depth
    const calls = recursion.calls++
    if (outer !== context) open = context
    stack.depth = above + height
    counter.depth = depth + levels
    let value
    try {
      value = run(input, context, builds)
    } catch (cause) {
      value = threw(context, cause)
    } finally {
      if (outer !== context) open = outer
      stack.depth = above
      counter.depth = depth
    }
    if (!isFailed(value) && recursion.calls - calls <= recursion.heavy) return value
    return end(input, context, builds, value, calls)
  }
}
