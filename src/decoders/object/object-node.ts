import type { Context, Field, Node, ObjectOf } from '../../core/description.js'
import { createNode } from '../../core/node.js'
import { type Reason, stating } from '../../failure/reason.js'
import { fail, FAILED, failWith, gather, isFailed } from '../../failure/signal.js'
import { threw } from '../../failure/thrown.js'
import { type Failure, isFull } from '../../failure/tree.js'
import { write } from '../../util/properties.js'
import type { Struct } from '../../util/values.js'
import { runCheckedFields } from './checked-fields.js'
import { expectObject, fieldsNode } from './fields.js'

const UNKNOWN_KEY: Reason = /* @__PURE__ */ stating('unknown_key', 'unknown key')

/** Deals with the keys that no field declares. It is given the fields' result, and gives the object's. */
export type Finish = (input: Struct, result: unknown, context: Context) => unknown

/** The keys that `strict` lets by. */
export const knownKeys = ({ fields, tolerated = [] }: ObjectOf): Set<string> =>
  new Set([...fields.map(({ key }) => key), ...tolerated])

/** A renamed field owns both its names: an unknown key must not pass for its decoded value. */
export const takenKeys = ({ fields }: ObjectOf): Set<string> =>
  new Set(fields.flatMap(({ key, name }) => [key, name]))

/** Tests the input's key at `index`. Most inputs have their keys in the declared order, which spares a look-up. */
const among = (keys: ReadonlySet<string>): ((key: string, index: number) => boolean) => {
  const inOrder = [...keys]
  return (key, index) => (index < inOrder.length && key === inOrder[index]) || keys.has(key)
}

const refuseUnknown = (description: ObjectOf): Finish => {
  const isKnown = among(knownKeys(description))
  return (input, result, context) => {
    let failure = isFailed(result) ? context.failure : undefined
    const keys = Object.keys(input)
    for (let index = 0; index < keys.length; index++) {
      if (isKnown(keys[index]!, index)) continue
      if (failure && isFull(failure)) break
      fail(context, UNKNOWN_KEY)
      failure = gather(failure, context, keys[index]!, 'input')
    }
    return failure ? failWith(context, failure) : result
  }
}

const keepUnknown = (description: ObjectOf): Finish => {
  const isTaken = among(takenKeys(description))
  return (input, result, context) => {
    if (isFailed(result)) return FAILED
    let failure: Failure | undefined
    const keys = Object.keys(input)
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!
      if (isTaken(key, index)) continue
      try {
        const value = input[key]
        if (result) write(result as Struct, key, value)
      } catch (cause) {
        threw(context, cause)
        if (isFull((failure = gather(failure, context, key, 'input')))) break
      }
    }
    return failure ? failWith(context, failure) : result
  }
}

export const finisher = (description: ObjectOf): Finish => {
  if (!description.unknownKeys) return (_, result) => result
  const finish = (description.unknownKeys === 'strict' ? refuseUnknown : keepUnknown)(description)
  return (input, result, context) => {
    try {
      return finish(input, result, context)
    } catch (cause) {
      return threw(context, cause)
    }
  }
}

/** Any object. */
export const objectNode = (description: ObjectOf): Node => {
  const { parts, run: runFields } = fieldsNode(description.fields)
  const run = description.checks?.length ? runCheckedFields(description) : runFields
  if (!description.unknownKeys) return createNode(description, parts, run)
  const finish = finisher(description)
  return createNode(
    description,
    parts,
    (input, context, builds) =>
      expectObject(input, context) ?? finish(input as Struct, run(input, context, builds), context),
  )
}

/** One object in place of several. It has all their checks, and is strict if any is, or else loose. */
export const joinedNode = (objects: readonly ObjectOf[], fields: readonly Field[]): Node => {
  const unknownKeys = (['strict', 'loose'] as const).find((mode) =>
    objects.some((object) => object.unknownKeys === mode),
  )
  const checks = [...new Set(objects.flatMap((object) => object.checks ?? []))]
  return objectNode({ kind: 'object', fields, checks, unknownKeys })
}
