import { type Reason, stating } from '../../core/failure/reason.js'
import type { Context, Description, Node, ObjectOf } from '../../core/node/description.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { unwrap } from '../../core/questions/wrappers.js'
import { takenKeys } from '../object/rest.js'
import { because, checkNode } from '../steps/check.js'

// A merge has only values to go by, and `{ _tag: 'None' }` may be an Option or a record. So the members'
// nodes note what their descriptions say of the objects that they give.

export interface OriginsContext extends Context {
  origins?: Map<unknown, Origin>
  /** Whether the members that are being merged may have a tuple among their parts. */
  mayCrop?: () => boolean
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
  /** Whether the key, if the object has it, gives way to another member's field or decoded value. */
  readonly passes: (key: string) => boolean
}

export const PASSES_ALL: Origin = { declares: () => false, passes: () => true }

export const OPTION: Origin = { isOption: true, declares: () => true, passes: () => false }

const isUnknown = (node: Node): boolean => unwrap(node).description.kind === 'unknown'

const originOf = ({ description }: Node, copy: Description): Origin | undefined => {
  if (description.kind === 'option') return OPTION
  if (description.kind === 'unknown' || description.kind === 'keepInput') return PASSES_ALL
  if (description.kind === 'record' && isUnknown(description.value)) return PASSES_ALL
  if (description.kind !== 'object') return undefined
  const taken = takenKeys(description)
  // A rest that decodes gives way only at the keys that another member declares.
  const rest = restNodeOf(description)
  const tolerated = rest && !isUnknown(rest) && new Set((copy as ObjectOf).tolerated)
  const passes = (key: string): boolean => !taken.has(key) && (!tolerated || tolerated.has(key))
  return { declares: (key) => taken.has(key), passes }
}

/** A copy of the `original` node, made to also note the origin of its result for the merge. */
export const notingOrigin = (inner: Node, original: Node): Node => {
  const origin = originOf(original, inner.description)
  if (!origin) return inner
  const test = (value: unknown, context: OriginsContext): boolean => {
    if (typeof value === 'object') (context.origins ??= new Map()).set(value, origin)
    return true
  }
  return checkNode({ kind: 'check', inner, test, refuse: because(CONFLICT), isPure: true })
}
