import type { Context, Node } from '../../core/description.js'
import { type Reason, stating } from '../../failure/reason.js'
import { takenKeys } from '../object/object-node.js'
import { because, checkNode } from '../steps/check.js'

// A merge has only values to go by, and `{ _tag: 'None' }` may be an Option or a record. So the members'
// nodes note what their descriptions say of the objects that they give.

export interface OriginsContext extends Context {
  origins?: Map<unknown, Origin>
}

export const CONFLICT: Reason = /* @__PURE__ */ stating(
  'conflict',
  'the members of allOf decode this to different values',
)

/** What the description of the node that gave an object says of its keys. */
export interface Origin {
  /** The object is an Option, which has no keys to merge: only what is inside a Some. */
  readonly isOption?: boolean
  /** Whether a field owns the key, be it in the object or absent. */
  readonly declares: (key: string) => boolean
  /** Whether the key, if the object has it, holds the input's value with no check. */
  readonly passes: (key: string) => boolean
}

const PASSES_ALL: Origin = { declares: () => false, passes: () => true }

export const OPTION: Origin = { isOption: true, declares: () => true, passes: () => false }

const originOf = ({ description }: Node): Origin | undefined => {
  if (description.kind === 'option') return OPTION
  if (description.kind === 'unknown') return PASSES_ALL
  if (description.kind === 'record' && description.value.description.kind === 'unknown') {
    return PASSES_ALL
  }
  if (description.kind !== 'object') return undefined
  const taken = takenKeys(description)
  return { declares: (key) => taken.has(key), passes: (key) => !taken.has(key) }
}

/** A copy of the `original` node, made to also note the origin of its result for the merge. */
export const notingOrigin = (inner: Node, original: Node): Node => {
  const origin = originOf(original)
  if (!origin) return inner
  const test = (value: unknown, context: OriginsContext): boolean => {
    if (typeof value === 'object') (context.origins ??= new Map()).set(value, origin)
    return true
  }
  return checkNode({ kind: 'check', inner, test, refuse: because(CONFLICT), isPure: true })
}
