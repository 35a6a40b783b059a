import { FAILED, isFailed } from '../../core/failure/signal.js'
import type { Node, ObjectOf, Run } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import { restNodeOf } from '../../core/questions/rest.js'
import type { Struct } from '../../core/util/values.js'
import { runCheckedFields } from './checked-fields.js'
import { expectObject, fieldsNode } from './fields.js'
import { finisher } from './rest.js'

/** Any object: with checks across its fields or without, and whatever it does with its other keys. */
export const objectNode = (description: ObjectOf): Node => {
  const { parts, run: runUnchecked } = fieldsNode(description.fields)
  const runFields = description.checks?.length ? runCheckedFields(description) : runUnchecked
  if (description.rest === 'drop') return createNode(description, parts, runFields, objectNode)

  const [rest, finish] = [restNodeOf(description), finisher(description)]
  const run: Run = (input, context, builds) => {
    const result = runFields(input, context, builds)
    // What is no object has no other keys to look at.
    if (isFailed(result) && expectObject(input, context)) return FAILED
    return finish(input as Struct, result, context, builds)
  }
  return createNode(description, rest ? [...parts, rest] : parts, run, objectNode)
}
