import { isFailed } from '../../core/failure/signal.js'
import type { Context, Field, Node, ObjectOf, RecordOf } from '../../core/node/description.js'
import { createNode, interpreter } from '../../core/node/node.js'
import { listedKeysOf } from '../../core/questions/listed-keys.js'
import { mapParts, mapSharedMembers, rewriting } from '../../core/questions/rewrite.js'
import { fieldsOnInput, peel } from '../../core/questions/walk.js'
import { tryCall } from '../../core/util/call.js'
import { fromEntries, read } from '../../core/util/properties.js'
import { isPlain, once } from '../../core/util/values.js'
import { optionNode } from '../../decoders/option.js'
import { lazyNode } from '../../decoders/recursive/lazy.js'
import { goesByTag } from '../../decoders/union/plan.js'
import { mayBeAbsent } from './build/absence.js'
import { passesInputOn } from './build/passing.js'
import { type JsonSchema, listAt } from './json.js'

// Under `structured-output` a model must send every key, so it needs null to say that it has no value.
// The schema offers null at just the keys where the copy that is made here reads it as absent.

const allowsNull = (schema: JsonSchema): boolean =>
  schema.nullable === true ||
  [schema.type].flat().includes('null') ||
  [schema.const, schema.enum].flat().includes(null) ||
  [...listAt(schema, 'anyOf'), ...listAt(schema, 'oneOf')].some(allowsNull)

/** A null that the node has a meaning for, as under `nullable`, keeps that meaning. */
const namesNull = (node: Node): boolean =>
  peel([node]).some(
    ({ description: own, metadata }) =>
      allowsNull({ ...metadata?.overrides?.jsonSchema }) ||
      (own.kind === 'option' && own.absent.includes(null)) ||
      (own.kind === 'literal' && own.values.includes(null)),
  )

/** The keys that may be absent, and for which null can stand in. */
export const keysForNull = (description: ObjectOf | RecordOf): string[] => {
  if (description.kind === 'record')
    return namesNull(description.value) ? [] : (listedKeysOf(description) ?? [])
  const suits = ({ node, optional }: Field): boolean =>
    (optional || mayBeAbsent(node)) && !namesNull(node)
  return description.fields.filter(suits).map(({ key }) => key)
}

/** With `dropped`, a decode lists each object whose nulls it has read as absent, with the keys to look at. */
export interface NullsContext extends Context {
  readonly dropped?: (readonly [object: unknown, keys: readonly string[]])[]
}

export const withoutNulls = (input: unknown, keys: readonly string[]): unknown => {
  try {
    if (!isPlain(input)) return input
    const nulls = keys.filter((key) => read(input, key) === null)
    if (nulls.length === 0) return input
    return fromEntries(Object.entries(input).filter(([key]) => !nulls.includes(key)))
  } catch {
    // The object's own node meets the same throw, and reports it.
    return input
  }
}

/**
 * Makes a node that drops the nulls at these keys, and then runs the given one. It is described as an
 * object that takes those nulls, because a union reads its members' descriptions to choose among them.
 */
const droppingNulls = ({ description, parts, run }: Node, keys: readonly string[]): Node => {
  const orNull = (field: Field): Field =>
    keys.includes(field.key) ? { ...field, node: optionNode(field.node, [null, undefined]) } : field
  return createNode(
    description.kind === 'object'
      ? { ...description, fields: description.fields.map(orNull) }
      : description,
    parts,
    (input, context: NullsContext, builds) => {
      const rest = withoutNulls(input, keys)
      if (!Object.is(rest, input)) context.dropped?.push([input, keys])
      return run(rest, context, builds)
    },
  )
}

/** What a union's member dropped before it failed may be a value for the next member. */
const forgettingOnFailure = (member: Node): Node => ({
  ...member,
  run: (input, context: NullsContext, builds) => {
    const count = context.dropped?.length ?? 0
    const value = member.run(input, context, builds)
    if (isFailed(value)) context.dropped?.splice(count)
    return value
  },
})

/**
 * Keeps the copy of a union's member from taking an input that is another member's. Of
 * `{ error: optional(string) }` and `{ error: null, data }`, the first would take both and lose the data.
 * So the member runs as it is on an input that has both a key and a null that only the others declare.
 */
const deferringTo = (others: readonly Node[], member: Node, copy: Node): Node => {
  const [own, theirs] = [fieldsOnInput([member]), fieldsOnInput(others)]
  const foreign = theirs.filter(({ key }) => !own.some((field) => field.key === key))
  const nullable = theirs.filter(
    ({ key, node }) =>
      namesNull(node) && own.some((field) => field.key === key && !namesNull(field.node)),
  )
  if (foreign.length === 0 || nullable.length === 0) return copy
  const isTheirs = (input: unknown): boolean =>
    isPlain(input) &&
    foreign.some(({ key }) => read(input, key) !== undefined) &&
    nullable.some(({ key }) => read(input, key) === null)
  return createNode(copy.description, copy.parts, (input, context, builds) =>
    (tryCall(isTheirs, input) === true ? member : copy).run(input, context, builds),
  )
}

const copyOf: (node: Node) => Node = /* @__PURE__ */ rewriting((node) => {
  const { description: own, metadata } = node
  // A user's schema offers what it likes, and `keepInput` would hand the null on.
  if (metadata?.overrides?.jsonSchema || own.kind === 'keepInput') return node
  if (own.kind === 'intersection') return mapSharedMembers(node, own, copyOf)
  if (own.kind === 'union') {
    const rivals = (member: Node): Node[] =>
      goesByTag(own) ? [] : own.members.slice(own.members.indexOf(member) + 1)
    return mapParts(node, (member) =>
      forgettingOnFailure(deferringTo(rivals(member), member, copyOf(member))),
    )
  }
  const changesInput = own.kind === 'compose' && !passesInputOn(own.inner)
  const copy = mapParts(node, (part, { is }) =>
    is === 'value' && changesInput ? part : copyOf(part),
  )
  const keys = own.kind === 'object' || own.kind === 'record' ? keysForNull(own) : []
  return keys.length > 0 ? droppingNulls(copy, keys) : copy
})

/** A copy of a definition that reads null as an absent key. Only the interpreter can run it. */
export const readingNullAsAbsent = (root: Node): Node => {
  // The copy is made on first use, by when the targets of recursive parts are defined.
  const resolve = once(() => ({ target: copyOf(root), family: {} }))
  const copy = lazyNode({ kind: 'lazy', resolve, maxDepth: Infinity, variant: 'deferred' })
  return { ...copy, runner: interpreter }
}
