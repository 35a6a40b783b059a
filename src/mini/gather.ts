import { type Fault, isLimit, isRight, left, type Result, right } from './fault.js'
import { MAX_ISSUES } from './limits.js'
import { objectFor, write } from './properties.js'
import { run, type Step } from './run.js'

/** What a part gives to be left out of its container. */
export const ABSENT: Result = /* @__PURE__ */ right(null)

/**
 * The one loop of every container. It decodes `count` parts, and gives their values in an array, or in
 * an object if it has `keys` for them. If any part fails, it gives the faults, each under its key.
 */
export const gather = (
  count: number,
  decodeAt: Step<unknown, number>,
  keys?: readonly string[],
): Result => {
  const output = keys ? objectFor(keys) : Array(count)
  const faults: Fault[] = []
  for (let index = 0; index < count && faults.length < MAX_ISSUES; index++) {
    const key = keys ? keys[index]! : index
    const result = run(decodeAt, index)
    if (isRight(result)) {
      if (result !== ABSENT) write(output, key, result.right)
    } else if (isLimit(result.left)) return result
    else for (const fault of result.left) faults.push([key, fault])
  }
  return faults.length ? left(faults) : right(output)
}
