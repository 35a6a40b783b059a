import type { Context, Description, Family, Lazy, Run } from './description.js'
import { fail, FAILED, failWith, threw } from './failure.js'
import type { Fault, Reason } from './fault.js'
import { limitReached, namingOverflow } from './limits.js'

// Running a lazy node, for the interpreter and for generated code alike. It bounds the depth, and
// keeps the work linear.
//
// Members of a union that share a recursive field each decode it, which multiplies the work at every
// level. Remembering all results would cure that, and slow down all other recursion. So a decode only
// notes the inputs that were heavy work, and starts to remember once one of those comes back.

/** A call of a lazy node is heavy when it leads to more than this many others. */
const HEAVY = 64

/** Only a factory has this many targets for one value, and none can reuse another's result. */
const MAX_TARGETS = 256

interface Counter {
  readonly family: Family
  depth: number
}

interface Outcome {
  readonly value: unknown
  readonly faults: readonly Fault[]
  readonly isBuilt: boolean
}

interface Recursion {
  /** The counter last used, which nearly always is the next one too. */
  counter: Counter
  counters: Map<Family, Counter> | undefined
  /** How many calls a heavy one leads to. */
  readonly heavy: number
  /** The calls so far, where a heavy one counts as one. */
  calls: number
  heavyInputs: Set<unknown> | undefined
  outcomes: Map<unknown, Map<Description, Outcome>> | undefined
}

/** The innermost decode that is inside a lazy node. Decoding is synchronous, so they form a stack. */
let open: Context | undefined

/** A bare function that hands its input on is a link in the same recursion. A callback is not. */
const inherited = ({ input }: Context): unknown =>
  open && 'handedOn' in open && Object.is(open.handedOn, input) ? open.recursion : undefined

const start = (family: Family, heavy = HEAVY, outcomes?: Recursion['outcomes']): Recursion => ({
  counter: { family, depth: 0 },
  counters: undefined,
  heavy,
  calls: 0,
  heavyInputs: undefined,
  outcomes,
})

/** For decodes that share it as their `recursion`: none of them goes over an object a second time. */
export const rememberingAll = (): unknown => start({}, 0, new Map())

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
  context: Context,
  outcome: Outcome,
): unknown => {
  const recursion = context.recursion as Recursion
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
export const recursing = ({ resolve, maxDepth, isAlternative }: Lazy, run: Run): Run => {
  const { family } = resolve()
  const target = resolve().target.description
  return (input, context, builds) => {
    const recursion = (context.recursion ??= inherited(context) ?? start(family)) as Recursion
    const { calls, outcomes } = recursion
    let { counter } = recursion
    if (counter.family !== family) counter = switchCounter(recursion, family)
    const { depth } = counter
    if (depth >= maxDepth) return fail(context, tooDeep(maxDepth))

    const known = outcomes?.get(input)?.get(target)
    if (known && (known.isBuilt || !builds)) {
      return known.value === FAILED ? failWith(context, known.faults) : known.value
    }

    if (!isAlternative) counter.depth = depth + 1
    recursion.calls = calls + 1
    const outer = open
    if (outer !== context) open = context
    let value
    try {
      value = run(input, context, builds)
    } catch (cause) {
      value = threw(context, cause)
    } finally {
      // No calls here: the stack may have run out.
      if (outer !== context) open = outer
      counter.depth = depth
    }
    if (value === FAILED) context.faults = namingOverflow(context.faults)
    if (recursion.calls - calls <= (input && typeof input === 'object' ? recursion.heavy : HEAVY))
      return value

    recursion.calls = calls + 1
    return endHeavyCall(target, input, context, { value, faults: context.faults, isBuilt: builds })
  }
}
