import type { Context, Node } from '../../core/description.js'
import { alike } from '../../util/equal.js'
import {
  fail,
  FAILED,
  failWith,
  gather,
  gatherAtDataKey,
  isFailed,
  isFull,
  threw,
} from '../../failure/failure.js'
import type { Fault, Reason } from '../../failure/reason.js'
import { copySymbols, fromEntries, hasOwn, write } from '../../util/properties.js'
import { some } from '../../core/result.js'
import { because, checkNode } from '../steps/steps.js'
import { classOf, isPlain, kindOf, type Struct } from '../../util/values.js'
import { takenKeys } from '../object/rest.js'

// Makes one value of the results of an intersection's members, and changes none of them.

const CONFLICT: Reason = {
  code: 'conflict',
  message: 'the members of allOf decode this to different values',
  isFixed: true,
}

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

const OPTION: Origin = { isOption: true, declares: () => true, passes: () => false }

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
  const test = (value: unknown, context: Context): boolean => {
    if (typeof value === 'object') (context.origins ??= new Map()).set(value, origin)
    return true
  }
  return checkNode({ kind: 'check', inner, test, refuse: because(CONFLICT), isPure: true })
}

const mergeArrays = (xs: readonly unknown[], ys: readonly unknown[], context: Context): unknown => {
  // The shorter one, if they differ, is a cropped tuple.
  const output = [...(xs.length < ys.length ? ys : xs)]
  let faults: Fault[] | undefined
  for (let index = 0; index < xs.length && index < ys.length; index++) {
    output[index] = merge(xs[index], ys[index], context)
    if (isFailed(output[index]) && isFull((faults = gather(faults, context, index)))) break
  }
  return faults ? failWith(context, faults) : output
}

const mergeStructs = (x: Struct, y: Struct, context: Context): unknown => {
  const [ofX, ofY] = [x, y].map((side) => context.origins?.get(side) as Origin | undefined)
  // A key that is only passed through gives way to a field, and to any decoded value.
  const yields = (key: string, own: typeof ofX, other: Struct, ofOther: typeof ofX): boolean =>
    !!own?.passes(key) &&
    (!!ofOther?.declares(key) || (hasOwn(other, key) && !ofOther?.passes(key)))
  const keeps = (key: string, side: Struct): boolean =>
    hasOwn(side, key) && !(side === x ? yields(key, ofX, y, ofY) : yields(key, ofY, x, ofX))

  const output: Struct = {}
  let faults: Fault[] | undefined
  for (const key of new Set([...Object.keys(x), ...Object.keys(y)])) {
    const [inX, inY] = [keeps(key, x), keeps(key, y)]
    const value = inX && inY ? merge(x[key], y[key], context) : (inX ? x : y)[key]
    if (isFailed(value)) {
      if (isFull((faults = gatherAtDataKey(faults, context, key, 'unknown')))) break
    } else if (inX || inY) write(output, key, value)
  }
  if (faults) return failWith(context, faults)

  // No field has a symbol for a key, so such a property is a callback's, and is kept as it is.
  for (const side of [y, x]) copySymbols(side, output)
  if (ofX || ofY) {
    context.origins!.set(output, {
      declares: (key: string) => !!(ofX?.declares(key) || ofY?.declares(key)),
      passes: (key: string) =>
        (!hasOwn(x, key) || !!ofX?.passes(key)) && (!hasOwn(y, key) || !!ofY?.passes(key)),
    })
  }
  return output
}

/** One of them is an Option. The other has to be the same case of one, whatever made it. */
const mergeOptions = (x: Struct, y: Struct, context: Context): unknown => {
  const isSameCase = x._tag === y._tag && alike(Object.keys(x).sort(), Object.keys(y).sort())
  if (!isSameCase) return fail(context, CONFLICT)
  if (x._tag === 'None') return x
  const value = merge(x.value, y.value, context)
  if (isFailed(value)) return FAILED
  const merged = some(value)
  context.origins!.set(merged, OPTION)
  return merged
}

const mergePlain = (x: Struct, y: Struct, context: Context): unknown => {
  const isOption = (side: Struct): boolean => !!(context.origins?.get(side) as Origin)?.isOption
  return (isOption(x) || isOption(y) ? mergeOptions : mergeStructs)(x, y, context)
}

/** An instance can't be rebuilt, so it stands only if it already has all that the struct says. */
const mergeIntoInstance = (instance: Struct, struct: Struct, context: Context): unknown => {
  const seen = fromEntries(Object.keys(struct).map((key) => [key, instance[key]]))
  const merged = mergeStructs(seen, struct, context)
  if (isFailed(merged)) return FAILED
  return alike(merged, seen) ? instance : fail(context, CONFLICT)
}

const mergeCollections = (x: Set<unknown>, y: Set<unknown>, context: Context): unknown => {
  if (x.size !== y.size) return fail(context, CONFLICT)
  const items = mergeArrays([...x], [...y], context)
  if (isFailed(items)) return FAILED
  return classOf(x) === 'Set' ? new Set(items as []) : new Map(items as [])
}

const merge = (x: unknown, y: unknown, context: Context): unknown => {
  if (x === y) return x
  if (Array.isArray(x) && Array.isArray(y)) return mergeArrays(x, y, context)
  if (isPlain(x) && isPlain(y)) return mergePlain(x, y, context)
  if (alike(x, y)) return x
  if (kindOf(x) !== 'object' || kindOf(y) !== 'object') return fail(context, CONFLICT)
  if (isPlain(y)) return mergeIntoInstance(x as Struct, y, context)
  if (isPlain(x)) return mergeIntoInstance(y as Struct, x, context)
  const areCollections = classOf(x) === classOf(y) && ['Set', 'Map'].includes(classOf(x))
  return areCollections
    ? mergeCollections(x as Set<unknown>, y as Set<unknown>, context)
    : fail(context, CONFLICT)
}

export const mergeAll = (values: readonly unknown[], context: Context): unknown => {
  try {
    return values.reduce((sum, value) => (isFailed(sum) ? FAILED : merge(sum, value, context)))
  } catch (cause) {
    return threw(context, cause)
  }
}
