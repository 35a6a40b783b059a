import { threw } from '../../core/failure/thrown.js'
import { ownNodeOf, toNode } from '../../core/node/decoder.js'
import type { Family, Lazy, Node, Run } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import type { Decode } from '../../core/node/types.js'
import { conceal } from '../../core/secrets/conceal.js'
import { once } from '../../core/util/values.js'
import { recursing } from './recursion.js'

/** A function that a user gave to `recursive` or `alt`. */
interface Thunk {
  readonly source: string
  /** The one that was being called when this one was given. */
  readonly parent: Thunk | undefined
  /** The sources of those that were given while this one was being called. */
  readonly made: string[]
  family: Family
}

const families = /* @__PURE__ */ new WeakMap<object, Family>()
let calling: Thunk | undefined

/**
 * A factory, `tree = (d) => array(recursive(() => tree(d)))`, has a new target at each level, and all of
 * them must count towards one depth. The only sign of one is its code: while a thunk was being called,
 * a thunk with the same source was given again. This finds the one for the level before.
 */
const earlierLevel = ({ source, parent, made }: Thunk): Thunk | undefined => {
  if (made.length === 0) return undefined
  while (parent && parent.source !== source && !made.includes(parent.source)) parent = parent.parent
  return parent
}

/** Depth is counted for each target or factory, so that none uses up the limit of another. */
export const resolver = (get: () => Decode<unknown>, operator: string): Lazy['resolve'] => {
  const thunk: Thunk = { source: String(get), parent: calling, made: [], family: {} }
  calling?.made.push(thunk.source)
  return once(() => {
    const outer = calling
    calling = thunk
    try {
      const decoder = get()
      const target = toNode(decoder, `the result of the function given to ${operator}`)
      // A bare function gets a new node each time.
      const key = ownNodeOf(decoder) ? target.description : decoder
      thunk.family = families.get(key) ?? earlierLevel(thunk)?.family ?? thunk.family
      families.set(key, thunk.family)
      return { target, family: thunk.family }
    } finally {
      calling = outer
    }
  })
}

export const lazyNode = (description: Lazy): Node => {
  let resolved: Run | undefined
  const run: Run = (input, context, builds) => {
    try {
      resolved ??= recursing(description, description.resolve().target.run)
    } catch (cause) {
      return threw(context, cause)
    }
    // From here on, a level takes one frame less of the stack, unless the node has been frozen.
    if (node.run === run) Reflect.set(node, 'run', resolved)
    return resolved(input, context, builds)
  }
  // Its target may have secrets.
  const node = { ...createNode(description, [], run, lazyNode), conceal }
  return node
}
