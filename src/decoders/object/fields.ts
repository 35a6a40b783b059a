import { expectingKind } from '../../core/failure/reason.js'
import {
  fail,
  type Failed,
  FAILED,
  failWith,
  gather,
  gatherField,
  isFailed,
} from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { type Failure, isFull } from '../../core/failure/tree.js'
import type { Context, Field, Node, ObjectOf, Run } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import { define, isInherited, isNumeric, read, write } from '../../core/util/properties.js'
import { kindOf, type Struct } from '../../core/util/values.js'

interface Accessors {
  readonly [Symbol.toStringTag]?: string
  readonly get?: unknown
  readonly entries?: unknown
  readonly then?: unknown
}

export const OBJECT = /* @__PURE__ */ expectingKind('object')

/** A Map, Headers, FormData or a Promise has its data behind methods, so every field would seem absent. */
const showUnreadable = (object: Accessors): string | undefined => {
  try {
    const tag = object[Symbol.toStringTag]
    if (tag && object.then) return `a ${tag}: await it`
    if (tag && object.get && object.entries) return `a ${tag}: use Object.fromEntries`
  } catch {
    // A Proxy may refuse to tell its class, and still give its fields.
  }
  return undefined
}

/** Fails unless the input is an object that has its fields as properties. */
export const expectObject = (input: unknown, context: Context): Failed | undefined => {
  if (kindOf(input) !== 'object') return fail(context, OBJECT, input)
  const shown = showUnreadable(input as Accessors)
  return shown ? fail(context, OBJECT, input, shown) : undefined
}

/** An empty object has a key to list only once an attack has added one to Object.prototype. */
const isPolluted = (): boolean => {
  for (const _ in {}) return true
  return false
}

const isUnusual = ({ key, name }: Field): boolean =>
  isInherited(key) || isInherited(name) || isNumeric(name)

export const writeField = (output: Struct, name: string, value: unknown): void => {
  // An assignment would call a setter that an attack has put on Object.prototype.
  if (isInherited(name)) define(output, name, value, true)
  else write(output, name, value)
}

const remake = ({ fields }: ObjectOf): Node => fieldsNode(fields)

/**
 * The usual object, which has no checks and drops its other keys. `objectNode` runs all the others, and
 * is kept apart so that a bundle without them has none of their code.
 */
export const fieldsNode = (fields: readonly Field[]): Node => {
  const hasUnusualField = fields.some(isUnusual)
  const run: Run = (input, context, builds) => {
    if (expectObject(input, context)) return FAILED

    // Plain `object[key]` is much quicker than `read` and `write`, and nearly always right.
    const needsCare = hasUnusualField || isPolluted()
    const output: Struct | undefined = builds ? {} : undefined
    let failure: Failure | undefined
    // An iterator would take more of the stack, at every level of a recursion.
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index]!
      try {
        const part = needsCare ? read(input as Struct, field.key) : (input as Struct)[field.key]
        if (field.optional && part === undefined) continue
        const value = field.node.run(part, context, builds)
        if (isFailed(value)) failure = gatherField(failure, context, field.key, part)
        else if (output && needsCare) writeField(output, field.name, value)
        else if (output) output[field.name] = value
      } catch (cause) {
        threw(context, cause)
        failure = gather(failure, context, field.key)
      }
      if (failure && isFull(failure)) break
    }
    return failure ? failWith(context, failure) : output
  }
  const parts = fields.map(({ node }) => node)
  return createNode({ kind: 'object', fields, rest: 'drop' }, parts, run, remake)
}
