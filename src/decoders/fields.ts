import type { Field, Node } from '../core/description.js'
import { fail, failWith, gather, isFailed, isFull, threw } from '../core/failure.js'
import { expectingKind, type Fault } from '../core/fault.js'
import { createNode } from '../core/node.js'
import { define } from '../core/properties.js'
import { kindOf, type Struct } from '../core/values.js'

interface Holder {
  readonly [Symbol.toStringTag]?: string
  readonly get?: unknown
  readonly entries?: unknown
  readonly then?: unknown
}

export const OBJECT = /* @__PURE__ */ expectingKind('object')

/** An object that drops unknown keys. `objectNode` has the others, which a small bundle does without. */
export const fieldsNode = (fields: readonly Field[]): Node => {
  const hasInheritedKey = fields.some(({ key, name }) => key in {} || name in {})
  return createNode(
    { kind: 'object', fields },
    fields.map((field) => field.node),
    (input, context, builds) => {
      if (kindOf(input) !== 'object') return fail(context, OBJECT, input)
      try {
        // A Map, Headers, FormData or a Promise hands its data out, so every field would seem absent.
        const holder = input as Holder
        const tag = holder[Symbol.toStringTag]
        if (tag && ((holder.get && holder.entries) || holder.then)) {
          return fail(context, {
            ...OBJECT,
            message: `expected an object, got a ${tag}: ${holder.then ? 'await it' : 'use Object.fromEntries'}`,
          })
        }
      } catch {
        // A Proxy may refuse to tell its class, and still give its fields.
      }

      const output = (builds && {}) as Struct
      let faults: Fault[] | undefined
      let needsCare = hasInheritedKey
      // An empty object has a key to list only once an attack has added one to Object.prototype.
      for (const _ in {}) needsCare = true

      // An iterator would take more of the stack, at every level of a recursion.
      for (let index = 0; index < fields.length; index++) {
        const { key, name, node, optional } = fields[index]!
        try {
          const part =
            needsCare && key in {} && !{}.hasOwnProperty.call(input, key)
              ? undefined
              : (input as Struct)[key]
          if (optional && part === undefined) continue
          const value = node.run(part, context, builds)
          if (isFailed(value)) faults = gather(faults, context, key, part === undefined)
          else if (builds && needsCare && name in {}) define(output, name, value, true)
          else if (builds) output[name] = value
        } catch (cause) {
          threw(context, cause)
          faults = gather(faults, context, key)
        }
        if (faults && isFull(faults)) break
      }
      return faults ? failWith(context, faults) : output
    },
  )
}
