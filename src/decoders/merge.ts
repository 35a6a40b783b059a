import { alike } from '../core/equal.js'
import { fail, failure, gather, gatherAtDataKey, isFull, thrown } from '../core/failure.js'
import type { Fault, Reason } from '../core/issue.js'
import { write } from '../core/properties.js'
import { type Result, right, some } from '../core/result.js'
import { classOf, isPlain, kindOf, type Struct } from '../core/values.js'

const CONFLICT: Reason = {
  code: 'conflict',
  message: 'the members of allOf decode this to different values',
  isDiscreet: true,
}

const optionTag = (value: Struct): unknown => {
  const tag = value._tag
  if (tag !== 'None' && tag !== 'Some') return undefined
  const size = Object.keys(value).length
  return (tag === 'None' ? size === 1 : size === 2 && 'value' in value) ? tag : undefined
}

const mergeArrays = (xs: readonly unknown[], ys: readonly unknown[]): Result<unknown[]> => {
  // The shorter one, if they differ, is a cropped tuple.
  const output = [...(xs.length < ys.length ? ys : xs)]
  let faults: Fault[] | undefined
  for (let index = 0; index < xs.length && index < ys.length; index++) {
    const merged = merge(xs[index], ys[index])
    if (merged._tag === 'Right') output[index] = merged.right
    else if (isFull((faults = gather(faults, merged, index)))) break
  }
  return faults ? failure(faults) : right(output)
}

const mergeStructs = (x: Struct, y: Struct): Result<Struct> => {
  const output = { ...x }
  let faults: Fault[] | undefined
  for (const key of Object.keys(y)) {
    const merged = Object.hasOwn(output, key) ? merge(output[key], y[key]) : right(y[key])
    if (merged._tag === 'Right') write(output, key, merged.right)
    else if (isFull((faults = gatherAtDataKey(faults, merged, key)))) break
  }
  return faults ? failure(faults) : right(output)
}

const mergePlain = (x: Struct, y: Struct): Result => {
  const tag = optionTag(x)
  if (tag !== optionTag(y)) return fail(CONFLICT)
  if (tag !== 'Some') return mergeStructs(x, y)
  const merged = merge(x.value, y.value)
  return merged._tag === 'Right' ? right(some(merged.right)) : merged
}

/** An instance can't be rebuilt, so it stands only if it already has all that the struct says. */
const mergeIntoInstance = (instance: Struct, struct: Struct): Result => {
  const seen = Object.fromEntries(Object.keys(struct).map((key) => [key, instance[key]]))
  const merged = mergeStructs(seen, struct)
  if (merged._tag === 'Left') return merged
  return alike(merged.right, seen) ? right(instance) : fail(CONFLICT)
}

const mergeCollections = (x: Set<unknown> | Map<unknown, unknown>, y: typeof x): Result => {
  if (x.size !== y.size) return fail(CONFLICT)
  const merged = mergeArrays([...x], [...y])
  if (merged._tag === 'Left') return merged
  return right(
    classOf(x) === 'Set' ? new Set(merged.right) : new Map(merged.right as [unknown, unknown][]),
  )
}

const merge = (x: unknown, y: unknown): Result => {
  if (x === y) return right(x)
  if (Array.isArray(x) && Array.isArray(y)) return mergeArrays(x, y)
  if (isPlain(x) && isPlain(y)) return mergePlain(x, y)
  if (alike(x, y)) return right(x)
  if (kindOf(x) !== 'object' || kindOf(y) !== 'object') return fail(CONFLICT)
  if (isPlain(y)) return mergeIntoInstance(x as Struct, y)
  if (isPlain(x)) return mergeIntoInstance(y as Struct, x)
  const areCollections = classOf(x) === classOf(y) && ['Set', 'Map'].includes(classOf(x))
  return areCollections ? mergeCollections(x as Set<unknown>, y as Set<unknown>) : fail(CONFLICT)
}

/** Merges deeply, and changes none of the values. */
export const mergeAll = (values: readonly unknown[]): Result => {
  try {
    let merged: Result = right(values[0])
    for (let index = 1; index < values.length && merged._tag === 'Right'; index++) {
      merged = merge(merged.right, values[index])
    }
    return merged
  } catch (cause) {
    return thrown(cause)
  }
}
