import { adopt, define } from '../core/decoder.js'
import { demand, demandThunk } from '../core/demand.js'
import type { Gauge, Recursion } from '../core/description.js'
import { thrown } from '../core/failure.js'
import { limitReached, namingOverflow } from '../core/limits.js'
import type { Failure } from '../core/result.js'
import type { Decode, Decoder, DecoderLike } from '../core/types.js'
import { once } from '../core/values.js'
import { HEAVY, noteHeavy, runRemembering, walk } from '../core/walk.js'

const MAX_DEPTH = 1000

interface Resolution {
  readonly isAlt: boolean
  /** The one whose function made this one's decoder. */
  readonly parent: Resolution | undefined
  gauge: Gauge
  madeMore: boolean
}

const gauges = /* @__PURE__ */ new WeakMap<Decode<unknown>, Gauge>()
let resolving: Resolution | undefined

const nearestLike = ({ parent, isAlt }: Resolution): Resolution | undefined => {
  while (parent && parent.isAlt !== isAlt) parent = parent.parent
  return parent
}

/**
 * Depth is counted for each target, so one recursive decoder doesn't use up another's limit.
 *
 * A factory, `tree = (d) => array(recursive(() => tree(d)))`, has a new target at each level, and
 * those must share one count. They are known by this: each level was made by resolving the one
 * above, and resolving it makes another. `alt` is lazy too, and is counted apart.
 */
export const resolver = (get: () => Decode<unknown>, isAlt: boolean): Recursion['resolve'] => {
  const own: Resolution = { isAlt, parent: resolving, gauge: { depth: 0 }, madeMore: false }
  if (resolving) resolving.madeMore = true
  return once(() => {
    const outer = resolving
    resolving = own
    try {
      const made = get()
      const target = adopt(
        made,
        `the result of the function given to ${isAlt ? 'alt' : 'recursive'}`,
      )
      if (own.madeMore) own.gauge = nearestLike(own)?.gauge ?? own.gauge
      if (!isAlt) gauges.set(made, (own.gauge = gauges.get(made) ?? own.gauge))
      return { target, gauge: own.gauge }
    } finally {
      resolving = outer
    }
  })
}

const tooDeep = (limit: number): Failure =>
  limitReached(`nested deeper than the limit of ${limit} levels (maxDepth), or cyclic`, limit)

export const recursionOf = <D extends Decoder<unknown>>(description: Recursion): D => {
  const { resolve, maxDepth } = description
  return define(description, (input) => {
    try {
      const { target, gauge } = resolve()
      const { depth } = gauge
      if (depth >= maxDepth) return tooDeep(maxDepth)
      const { open, steps, memo } = walk
      gauge.depth = depth + 1
      walk.open = open + 1
      walk.steps = steps + 1
      try {
        const result = memo ? runRemembering(memo, target, input) : target(input)
        if (!memo && walk.steps - steps > HEAVY) noteHeavy(input, steps)
        return result._tag === 'Right' ? result : namingOverflow(result)
      } finally {
        // No calls here: the stack may have run out.
        gauge.depth = depth
        walk.open = open
        if (open === 0) {
          walk.steps = 0
          walk.heavyInputs = walk.memo = undefined
        }
      }
    } catch (cause) {
      return namingOverflow(thrown(cause))
    }
  })
}

/**
 * Refers to a decoder that isn't defined yet. Input that nests more than `maxDepth` levels (1,000
 * by default), or is cyclic, ends the whole decode with a Left.
 *
 * @example
 * interface Tree { children: Tree[] }
 * const tree: D.Decoder<Tree> = D.recursive(() => D.object({ children: D.array(tree) }))
 * tree({ children: [{ children: [] }] }) // => right({ children: [{ children: [] }] })
 * tree({ children: [{}] }) // => left('children[0].children: missing, expected an array')
 */
export const recursive = <A, I = unknown>(
  get: () => DecoderLike<A, I>,
  { maxDepth = MAX_DEPTH }: { readonly maxDepth?: number | undefined } = {},
): Decoder<A, I> => {
  demandThunk(get, 'recursive')
  const isDepth = maxDepth >= 1 && Math.floor(maxDepth) === maxDepth
  demand(isDepth, 'maxDepth: pass a whole number from 1', maxDepth)
  return recursionOf({ kind: 'recursive', resolve: resolver(get, false), maxDepth })
}
