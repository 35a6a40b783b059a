import type { Field, Node, ObjectOf, Run } from '../core/description.js'
import { fail, FAILED, failWith, gather, isFull, threw } from '../core/failure.js'
import { expectingKind, type Fault, type Reason } from '../core/fault.js'
import { createNode } from '../core/node.js'
import { define, isInherited, read } from '../core/properties.js'
import { kindOf, type Struct } from '../core/values.js'

export const OBJECT = /* @__PURE__ */ expectingKind('object')

/** These keep their data elsewhere than in properties, so every field would seem to be absent. */
const HOLDERS = /^(Map|Headers|FormData|URLSearchParams|Promise)$/

/** Why the fields of an input can't be read, if they can't. */
export const refuseNonObject = (input: unknown): Reason | undefined => {
  if (kindOf(input) !== 'object') return OBJECT
  try {
    const tag = (input as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
    if (tag && HOLDERS.test(tag)) {
      const wayOut = tag === 'Promise' ? 'await it' : 'use Object.fromEntries'
      return { ...OBJECT, message: `expected an object, got a ${tag}: ${wayOut}` }
    }
  } catch {
    // A Proxy may refuse to tell its class, and still give its fields.
  }
  return undefined
}

export const runFields = (given: readonly Field[]): Run => {
  const fields = given.map((field) => ({
    ...field,
    isSpecial: isInherited(field.key) || isInherited(field.name),
  }))
  return (input, context, builds) => {
    const refusal = refuseNonObject(input)
    if (refusal) return fail(context, refusal, input)
    let isPolluted = false
    // An empty object has a key to list only once an attack has added one to Object.prototype.
    for (const _ in {}) isPolluted = true

    const output: Struct | undefined = builds ? {} : undefined
    let faults: Fault[] | undefined
    for (let index = 0; index < fields.length && !(faults && isFull(faults)); index++) {
      const { key, name, node, optional, isSpecial } = fields[index]!
      const needsCare = isSpecial || isPolluted
      try {
        const part = needsCare ? read(input as Struct, key) : (input as Struct)[key]
        if (optional && part === undefined) continue
        const value = node.run(part, context, builds)
        if (value === FAILED) faults = gather(faults, context, key, part === undefined)
        else if (output && needsCare) define(output, name, value, true)
        else if (output) output[name] = value
      } catch (cause) {
        threw(context, cause)
        faults = gather(faults, context, key)
      }
    }
    return faults ? failWith(context, faults) : output
  }
}

/** An object that drops unknown keys. `objectNode` has the others, which a small bundle does without. */
export const fieldsNode = (description: ObjectOf, run = runFields(description.fields)): Node =>
  createNode(
    description,
    description.fields.map(({ node }) => node),
    run,
  )
