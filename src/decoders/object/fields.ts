import type { Field, Node } from '../../core/description.js'
import { fail, failWith, gather, isFailed, isFull, threw } from '../../failure/failure.js'
import { expectingKind, type Fault } from '../../failure/reason.js'
import { createNode } from '../../core/node.js'
import { define, isInherited, isNumeric, read, write } from '../../util/properties.js'
import { kindOf, type Struct } from '../../util/values.js'

interface Holder {
  readonly [Symbol.toStringTag]?: string
  readonly get?: unknown
  readonly entries?: unknown
  readonly then?: unknown
}

export const OBJECT = /* @__PURE__ */ expectingKind('object')

/** A Map, Headers, FormData or a Promise hands its data out, so every field would seem absent. */
const showHolder = (holder: Holder): string | undefined => {
  try {
    const tag = holder[Symbol.toStringTag]
    if (tag && holder.then) return `a ${tag}: await it`
    if (tag && holder.get && holder.entries) return `a ${tag}: use Object.fromEntries`
  } catch {
    // A Proxy may refuse to tell its class, and still give its fields.
  }
  return undefined
}

/** An empty object has a key to list only once an attack has added one to Object.prototype. */
const isPolluted = (): true | undefined => {
  for (const _ in {}) return true
  return undefined
}

const shadow: typeof write = (object, key, value) => void define(object, key, value, true)

/** An object that drops unknown keys. `objectNode` has the others, which a small bundle does without. */
export const fieldsNode = (fields: readonly Field[]): Node => {
  const hasUnusualKey = fields.some(
    ({ key, name }) => isInherited(key) || isInherited(name) || isNumeric(name),
  )
  return createNode(
    { kind: 'object', fields },
    fields.map((field) => field.node),
    (input, context, builds) => {
      if (kindOf(input) !== 'object') return fail(context, OBJECT, input)
      const holder = showHolder(input as Holder)
      if (holder) return fail(context, OBJECT, input, holder)

      const output = (builds && {}) as Struct
      let faults: Fault[] | undefined
      const needsCare = hasUnusualKey || isPolluted()

      // An iterator, or a variable for each part of a field, would take more of the stack at every
      // level of a recursion.
      for (let index = 0; index < fields.length; index++) {
        const field = fields[index]!
        try {
          const part = needsCare ? read(input as Struct, field.key) : (input as Struct)[field.key]
          if (field.optional && part === undefined) continue
          const value = field.node.run(part, context, builds)
          if (isFailed(value)) faults = gather(faults, context, field.key, part === undefined)
          else if (builds && needsCare)
            (isInherited(field.name) ? shadow : write)(output, field.name, value)
          else if (builds) output[field.name] = value
        } catch (cause) {
          threw(context, cause)
          faults = gather(faults, context, field.key)
        }
        if (faults && isFull(faults)) break
      }
      return faults ? failWith(context, faults) : output
    },
  )
}
