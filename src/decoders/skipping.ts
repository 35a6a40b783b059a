import { MAX_ISSUES } from '../core/error/create-error.js'
import type { DecoderError } from '../core/error/decoder-error.js'
import { faultsIn } from '../core/failure/to-error.js'
import type { Fault } from '../core/failure/tree.js'
import { faultsToReport } from '../core/node/context.js'
import type { ArrayOf, Context, Fallback, Node, Run } from '../core/node/description.js'
import { createNode } from '../core/node/node.js'
import { listNode } from './array.js'
import { fallbackNode } from './recovery.js'

// An array that goes on past its bad items. It is an array of fallbacks, as `array(attempt(d))` is, but
// it makes no error for an item. A megabyte can hold half a million bad items, and only the first 100
// issues are ever reported.

/** Stands in an array for an item that was refused. */
export class Skipped {
  constructor(
    /** How many faults the item has. */
    readonly size: number,
    readonly faults: () => readonly Fault[],
    /** The decode that skipped it. */
    readonly context?: Context,
  ) {}
}

const UNREPORTED = /* @__PURE__ */ new Skipped(0, () => [])

/** Makes a function for the items of one array. It lets go of the faults that no error has room for. */
const thinning = (): ((item: unknown) => unknown) => {
  let room = MAX_ISSUES
  return (item) => {
    if (!(item instanceof Skipped)) return item
    if (room <= 0) return UNREPORTED
    room -= item.size
    return item
  }
}

const skippingItem = (inner: Node): Node =>
  fallbackNode({
    kind: 'fallback',
    inner,
    make: (error: DecoderError) => new Skipped(error.issues.length, () => faultsIn(error)),
    skip: (context, fallback: Fallback) => {
      const { failure } = context
      return new Skipped(
        failure.size,
        () => faultsToReport({ ...context, failure }, fallback),
        context,
      )
    },
  })

const thinningList = (description: ArrayOf): Node => {
  const item = description.rest as Node
  const run: Run = (input, context, builds) => {
    const thin = thinning()
    const runItem: Run = (...given) => thin(item.run(...given))
    return listNode({ ...item, run: runItem }).run(input, context, builds)
  }
  return createNode(description, [item], run, thinningList)
}

/** Gives an array with a `Skipped` in the place of each item that the node refuses. */
export const skippingList = (item: Node): Node =>
  thinningList({ kind: 'array', items: [], rest: skippingItem(item), thinning })
