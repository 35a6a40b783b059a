import type { Node } from '../../core/node/description.js'
import { getOrCreate } from '../../core/util/cache.js'

// How much work a node must do before it gets generated code.
//
// Most decoders are defined once and used for good, so the sooner the better. But one that a handler
// builds for each request, as in `(rows) => array(object({ id: int }))(rows)`, would pay for new code
// every time, and drop it unused. The sign of that is a stream of nodes that look alike. So the first
// few of a like get code on trust, and the others only once it is cheap beside the work they have done.

const TRUSTED = 16

const RUNS_ON_TRUST = 1000

/** Writing an object's code, and running it until the engine has optimised it, costs a fraction of this many runs. */
const RUNS_TO_EARN = 64_000

export interface Price {
  /** In runs of watched nodes. */
  work: number
  /** Notes that a node has got its code at this price. */
  readonly pay: () => void
}

const startPrice = (size: number): Price => {
  let paid = 0
  const price: Price = {
    work: RUNS_ON_TRUST * size,
    pay: () => {
      if (++paid === TRUSTED) price.work = RUNS_TO_EARN * size
    },
  }
  return price
}

const prices = /* @__PURE__ */ new Map<string, Price>()

/**
 * Nodes are alike if they have as many parts, and as many watched nodes, which is their `size`. Keys and
 * literals don't count, since a handler may take those from its request.
 */
export const priceOf = ({ parts }: Node, size: number): Price =>
  getOrCreate(prices, `${parts.length} ${size}`, () => startPrice(size))
