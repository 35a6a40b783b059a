import type { Description, Node } from '../../core/node/description.js'
import { foldParts } from '../../core/questions/purity.js'

// No handler is safe at the end of the call stack: V8 aborts the process if it has to compile a
// regular expression there. So a recursion stops while there is still room to spare.
//
// An engine doesn't tell how much of its stack is free. The only test is to take some, which costs
// microseconds. So the recursion counts the nodes that are under way, and tests now and then.

/** Up to this many nodes deep, nothing is tested. Most inputs stay well within it. */
const SHALLOW = 512

/** After a test, the next comes this many nodes further down, or further up. */
const STRIDE = 128

/** A call with these arguments takes 16 kB of the stack. */
const SLAB = /* @__PURE__ */ Array.from({ length: 2048 })

/** Enough for two strides, and then for an engine to compile a function or a pattern. */
const SPARE_SLABS = 6

/** A node takes up to about 250 bytes. */
const NODES_IN_A_SLAB = 64

/** How deep the nodes are taken to be that a bare function or a `flatMap` goes on to. */
const UNSEEN_HEIGHT = 32

const heights = /* @__PURE__ */ new WeakMap<Description, number>()

/** How many nodes deep a definition is, down to its lazy nodes. */
export const heightOf = (root: Node): number =>
  foldParts(root, heights, ({ kind }, ofParts) => {
    const own = kind === 'function' || kind === 'flatMap' ? UNSEEN_HEIGHT : 1
    return own + ofParts.reduce((tallest, height) => Math.max(tallest, height), 0)
  })

/** `depth` adds up the heights of all the levels under way, in all decodes: a callback may start one. */
export const stack = { depth: 0 }

let testedAt = 0

const canTake = (slabs: number): boolean => {
  const take = (): unknown => slabs-- > 0 && Reflect.apply(take, undefined, SLAB)
  try {
    take()
    return true
  } catch {
    return false
  }
}

const testRoom = (depth: number, height: number): boolean => {
  const hasRoom = canTake(SPARE_SLABS + Math.floor(height / NODES_IN_A_SLAB))
  if (hasRoom) testedAt = depth
  return hasRoom
}

/** Whether the stack has room for one more level, which is `height` nodes deep. */
export const hasRoomFor = (height: number): boolean => {
  const depth = stack.depth + height
  return depth <= SHALLOW || Math.abs(depth - testedAt) <= STRIDE || testRoom(depth, height)
}
