import { type Reason, stating } from '../../core/failure/reason.js'
import { fail, failWith, gather, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { isFatal, isFull } from '../../core/failure/tree.js'
import type { Context, Node, ObjectOf, Run } from '../../core/node/description.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { write } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'

// What an object does with the keys that no field declares. Generated code shares these functions.

const UNKNOWN_KEY: Reason = /* @__PURE__ */ stating('unknown_key', 'unknown key')

/**
 * Is given the result of the fields, or `FAILED`, and gives that of the whole object. Generated code
 * passes its own `runRest`, in place of that of the node for the other keys.
 */
export type Finish = (
  input: Struct,
  result: unknown,
  context: Context,
  builds: boolean,
  runRest?: Run,
) => unknown

/** The keys that `strict` lets by. */
export const knownKeys = ({ fields, tolerated = [] }: ObjectOf): Set<string> =>
  new Set([...fields.map(({ key }) => key), ...tolerated])

/** A renamed field owns both its names: another key must not pass for its decoded value. */
export const takenKeys = ({ fields }: ObjectOf): Set<string> =>
  new Set(fields.flatMap(({ key, name }) => [key, name]))

/** Tests the input's key at `index`. Most inputs have their keys in the declared order, which spares a look-up. */
const among = (keys: ReadonlySet<string>): ((key: string, index: number) => boolean) => {
  const inOrder = [...keys]
  return (key, index) => (index < inOrder.length && key === inOrder[index]) || keys.has(key)
}

const refuseRest = (description: ObjectOf): Finish => {
  const isKnown = among(knownKeys(description))
  return (input, result, context) => {
    let failure = isFailed(result) ? context.failure : undefined
    const keys = Object.keys(input)
    for (let index = 0; index < keys.length && !(failure && isFull(failure)); index++) {
      if (isKnown(keys[index]!, index)) continue
      fail(context, UNKNOWN_KEY)
      failure = gather(failure, context, keys[index]!, 'input')
    }
    return failure ? failWith(context, failure) : result
  }
}

const decodeRest = (description: ObjectOf, rest: Node): Finish => {
  const isTaken = among(takenKeys(description))
  const tolerated = new Set(description.tolerated)
  return (input, result, context, builds, runRest = rest.run) => {
    // A tolerated key may fail, unless that is with a limit.
    if (tolerated.size > 0) context.stopsEarly = false
    let failure = isFailed(result) ? context.failure : undefined
    const keys = Object.keys(input)
    for (let index = 0; index < keys.length && !(failure && isFull(failure)); index++) {
      const key = keys[index]!
      if (isTaken(key, index)) continue
      let value
      try {
        value = runRest(input[key], context, builds)
      } catch (cause) {
        value = threw(context, cause)
      }
      if (!isFailed(value)) {
        if (builds && !failure) write(result as Struct, key, value)
      } else if (!tolerated.has(key) || isFatal(context.failure)) {
        failure = gather(failure, context, key, 'input')
      }
    }
    return failure ? failWith(context, failure) : result
  }
}

/** For an object that doesn't drop its other keys. */
export const finisher = (description: ObjectOf): Finish => {
  const rest = restNodeOf(description)
  const finish = rest ? decodeRest(description, rest) : refuseRest(description)
  return (input, result, context, builds, runRest) => {
    try {
      return finish(input, result, context, builds, runRest)
    } catch (cause) {
      // A Proxy may refuse to list its keys.
      return threw(context, cause)
    }
  }
}
