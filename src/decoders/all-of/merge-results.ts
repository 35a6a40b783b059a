import { fail, FAILED, failWith, gather, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { type Failure, isFull } from '../../core/failure/tree.js'
import { some } from '../../core/node/result.js'
import { alike } from '../../core/util/equal.js'
import { copySymbols, fromEntries, hasOwn, write } from '../../core/util/properties.js'
import { classOf, isPlain, isStruct, type Struct } from '../../core/util/values.js'
import { CONFLICT, OPTION, type OriginsContext, PASSES_ALL } from './origins.js'

// Makes one value of the results of an intersection's members, and changes none of them.

const mergeArrays = (
  xs: readonly unknown[],
  ys: readonly unknown[],
  context: OriginsContext,
): unknown => {
  const [shorter, longer] = xs.length < ys.length ? [xs, ys] : [ys, xs]
  // A tuple leaves its further items to the other members. But where a step has filtered a list, as in
  // `allOf(unknown, map(A.filter(isString))(d))`, the raw input must not bring the dropped items back.
  const isFiltered = context.origins?.get(longer) === PASSES_ALL && context.mayCrop?.() === false
  const output = [...(isFiltered ? shorter : longer)]
  let failure: Failure | undefined
  for (let index = 0; index < xs.length && index < ys.length; index++) {
    output[index] = merge(xs[index], ys[index], context)
    if (isFailed(output[index]) && isFull((failure = gather(failure, context, index)))) break
  }
  return failure ? failWith(context, failure) : output
}

const mergeStructs = (x: Struct, y: Struct, context: OriginsContext): unknown => {
  const [ofX, ofY] = [x, y].map((side) => context.origins?.get(side))
  // A key that is only passed through gives way to a field, and to any decoded value.
  const yields = (key: string, own: typeof ofX, other: Struct, ofOther: typeof ofX): boolean =>
    !!own?.passes(key) &&
    (!!ofOther?.declares(key) || (hasOwn(other, key) && !ofOther?.passes(key)))
  const keeps = (key: string, side: Struct): boolean =>
    hasOwn(side, key) && !(side === x ? yields(key, ofX, y, ofY) : yields(key, ofY, x, ofX))

  const output: Struct = {}
  let failure: Failure | undefined
  for (const key of new Set([...Object.keys(x), ...Object.keys(y)])) {
    const [inX, inY] = [keeps(key, x), keeps(key, y)]
    const value = inX && inY ? merge(x[key], y[key], context) : (inX ? x : y)[key]
    if (isFailed(value)) {
      if (isFull((failure = gather(failure, context, key, 'callback')))) break
    } else if (inX || inY) write(output, key, value)
  }
  if (failure) return failWith(context, failure)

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
const mergeOptions = (x: Struct, y: Struct, context: OriginsContext): unknown => {
  const isSameCase = x._tag === y._tag && alike(Object.keys(x).sort(), Object.keys(y).sort())
  if (!isSameCase) return fail(context, CONFLICT)
  if (x._tag === 'None') return x
  const value = merge(x.value, y.value, context)
  if (isFailed(value)) return FAILED
  const merged = some(value)
  context.origins!.set(merged, OPTION)
  return merged
}

const mergePlain = (x: Struct, y: Struct, context: OriginsContext): unknown => {
  const isOption = (side: Struct): boolean => !!context.origins?.get(side)?.isOption
  return (isOption(x) || isOption(y) ? mergeOptions : mergeStructs)(x, y, context)
}

/** An instance can't be rebuilt, so it stands only if it already has all that the struct says. */
const mergeIntoInstance = (instance: Struct, struct: Struct, context: OriginsContext): unknown => {
  const seen = fromEntries(Object.keys(struct).map((key) => [key, instance[key]]))
  const merged = mergeStructs(seen, struct, context)
  if (isFailed(merged)) return FAILED
  return alike(merged, seen) ? instance : fail(context, CONFLICT)
}

const mergeCollections = (x: Set<unknown>, y: Set<unknown>, context: OriginsContext): unknown => {
  if (x.size !== y.size) return fail(context, CONFLICT)
  const items = mergeArrays([...x], [...y], context)
  if (isFailed(items)) return FAILED
  return classOf(x) === 'Set' ? new Set(items as []) : new Map(items as [])
}

const merge = (x: unknown, y: unknown, context: OriginsContext): unknown => {
  if (x === y) return x
  if (Array.isArray(x) && Array.isArray(y)) return mergeArrays(x, y, context)
  if (isPlain(x) && isPlain(y)) return mergePlain(x, y, context)
  if (alike(x, y)) return x
  if (!isStruct(x) || !isStruct(y)) return fail(context, CONFLICT)
  if (isPlain(x) || isPlain(y)) {
    return isPlain(y) ? mergeIntoInstance(x, y, context) : mergeIntoInstance(y, x, context)
  }
  const areCollections = classOf(x) === classOf(y) && ['Set', 'Map'].includes(classOf(x))
  return areCollections ? mergeCollections(x, y, context) : fail(context, CONFLICT)
}

export const mergeAll = (values: readonly unknown[], context: OriginsContext): unknown => {
  try {
    return values.reduce((sum, value) => (isFailed(sum) ? FAILED : merge(sum, value, context)))
  } catch (cause) {
    return threw(context, cause)
  }
}
