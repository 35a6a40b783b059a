import type { Option } from 'fp-ts/lib/Option.js'
import type { Key } from '../../core/error/issue.js'
import { failWith, gather, isFailed } from '../../core/failure/signal.js'
import type { AtKey } from '../../core/failure/trail.js'
import type {
  ArrayOf,
  Context,
  FlatMap,
  Node,
  ObjectOf,
  RecordOf,
} from '../../core/node/description.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { read } from '../../core/util/properties.js'
import { kindOf, type Struct } from '../../core/util/values.js'
import { expectObject } from '../../decoders/object/fields.js'
import { takenKeys } from '../../decoders/object/rest.js'
import { keysOfRecord } from '../../decoders/record/record.js'
import { failReworded } from '../../decoders/reword.js'
import { memberFor } from './member.js'
import { isOptionCase } from './shape.js'

// A decode keeps no record of what it did: it gives one value, or a failure. To learn which parts of a
// bad input are good, or which row of a form an item came from, the definition is followed through the
// input again. Only the nodes along a check's path are run, and only when some issue has been found.

/** A container's parts, by their names in the decoded value. */
export type Parts = ReadonlyMap<Key, Reading>

/** How a node comes by its value for some input. */
export type Inside =
  /** It hands on the value of one part, or in an `allOf` the merged values of several. */
  | { readonly is: 'passed'; readonly from: readonly Reading[] }
  | { readonly is: 'container'; readonly parts: Parts }
  | { readonly is: 'transformed'; readonly from: Reading }
  /** Only running it can tell: it is a leaf, it makes a default, or it refuses the input outright. */
  | { readonly is: 'opaque' }

const OPAQUE: Inside = { is: 'opaque' }

/** A node, with the input that it is given. */
export class Reading {
  private outcome: { readonly value: unknown } | undefined
  private known: Inside | undefined

  constructor(
    readonly node: Node,
    readonly input: unknown,
    readonly context: Context,
    readonly parent?: Reading,
    /** Does to the context's failure what the parent does when this node fails. */
    readonly leave?: () => void,
  ) {}

  /** The node's value, or `FAILED`. */
  get value(): unknown {
    return (this.outcome ??= { value: this.node.run(this.input, this.context, true) }).value
  }

  get inside(): Inside {
    try {
      return (this.known ??= lookInside(this))
    } catch {
      // A getter or a user's function has thrown. Running the node meets the same throw.
      return (this.known = OPAQUE)
    }
  }

  /** The reading of one of the node's parts. */
  to(node: Node, input: unknown, leave?: () => void): Reading {
    return new Reading(node, input, this.context, this, leave)
  }

  at(key: Key, node: Node, input: unknown, namedBy?: AtKey['namedBy']): Reading {
    const { context } = this
    return this.to(node, input, () => failWith(context, gather(undefined, context, key, namedBy)))
  }

  /** This node as a container of one part, which is how a step of Do-notation adds to a value. */
  holding(name: string, part: Reading): Reading {
    const holder = this.to(this.node, this.input)
    holder.known = { is: 'container', parts: new Map([[name, part]]) }
    return holder
  }
}

const passed = (...from: Reading[]): Inside => (from.length > 0 ? { is: 'passed', from } : OPAQUE)

const insideArray = (array: Reading, description: ArrayOf): Inside => {
  if (kindOf(array.input) !== 'array') return OPAQUE
  const items = array.input as readonly unknown[]
  const parts = new Map<Key, Reading>()
  for (let index = 0; index < items.length; index++) {
    const node = description.items[index] ?? restNodeOf(description)
    if (!node) break
    parts.set(index, array.at(index, node, items[index]))
  }
  return { is: 'container', parts }
}

const insideRecord = (record: Reading, description: RecordOf): Inside => {
  const { input, context } = record
  const keys = keysOfRecord(input, context)
  if (isFailed(keys)) return OPAQUE
  const parts = new Map<Key, Reading>()
  for (const key of keys) {
    const name = description.key ? description.key.run(key, context, true) : key
    if (isFailed(name) || parts.has(String(name))) continue
    parts.set(String(name), record.at(key, description.value, (input as Struct)[key], 'input'))
  }
  return { is: 'container', parts }
}

const insideObject = (object: Reading, description: ObjectOf): Inside => {
  const input = object.input as Struct
  if (expectObject(input, object.context)) return OPAQUE
  const parts = new Map<Key, Reading>()
  for (const { key, name, node, optional } of description.fields) {
    const part = read(input, key)
    if (!optional || part !== undefined) parts.set(name, object.at(key, node, part))
  }
  if (isOptionCase(description)) return parts.has('value') ? passed(parts.get('value')!) : OPAQUE

  const rest = restNodeOf(description)
  if (rest) {
    const taken = new Set([...takenKeys(description), ...(description.tolerated ?? [])])
    for (const key of Object.keys(input)) {
      if (!taken.has(key)) parts.set(key, object.at(key, rest, input[key], 'input'))
    }
  }
  return { is: 'container', parts }
}

const partsOf = ({ inside }: Reading): Reading[] => {
  if (inside.is === 'passed') return inside.from.flatMap(partsOf)
  return inside.is === 'container' ? [...inside.parts.values()] : []
}

const insideFlatMap = (reading: Reading, description: FlatMap): Inside => {
  const { input, context } = reading
  const { inner, choose, isBind } = description
  const before = reading.to(inner, input)
  if (isFailed(before.value)) return isBind ? passed(before) : OPAQUE
  const next = choose(before.value)
  const chosen = reading.to(next, input, () => failedInStep(context, description, next))
  return isBind ? passed(before, chosen) : passed(chosen)
}

const lookInside = (reading: Reading): Inside => {
  const { node, input, context } = reading
  const { description } = node
  const onInput = (part: Node, leave?: () => void): Reading => reading.to(part, input, leave)
  const transformed = (inner: Node): Inside => ({
    is: 'transformed',
    from: onInput(inner, () => failedInStep(context)),
  })

  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
    case 'keepInput':
      return OPAQUE
    case 'array':
      return insideArray(reading, description)
    case 'record':
      return insideRecord(reading, description)
    case 'object':
      return insideObject(reading, description)
    case 'check':
      return passed(onInput(description.inner))
    case 'sensitive':
      return passed(onInput(description.inner, () => failedInStep(context, description)))
    case 'reword':
      return passed(onInput(description.inner, () => failReworded(description, input, context)))
    case 'lazy':
      return passed(onInput(description.resolve().target))
    case 'option':
      if (input === undefined || description.absent.includes(input as null)) return OPAQUE
      return passed(onInput(description.inner))
    case 'default':
      return input === undefined ? OPAQUE : passed(onInput(description.inner))
    case 'getOrElse': {
      const inner = onInput(description.inner)
      const isNone = !isFailed(inner.value) && (inner.value as Option<unknown>)._tag === 'None'
      return isNone ? OPAQUE : passed(inner)
    }
    case 'fallback': {
      const inner = onInput(description.inner)
      return isFailed(inner.value) ? OPAQUE : passed(inner)
    }
    case 'map':
      if (description.adds?.by === 'bind')
        return passed(reading.holding(description.adds.name, onInput(description.inner)))
      if (description.adds?.by === 'apS') {
        const [before, added] = description.inner.parts as [Node, Node]
        return passed(onInput(before), reading.holding(description.adds.name, onInput(added)))
      }
      if (description.variant === 'identity') return passed(onInput(description.inner))
      if (description.variant === 'field') return passed(...partsOf(onInput(description.inner)))
      return description.variant === 'constant' ? OPAQUE : transformed(description.inner)
    case 'parse':
      return transformed(description.inner)
    case 'compose': {
      const { inner, next } = description
      const { value } = onInput(inner)
      if (isFailed(value)) return OPAQUE
      return passed(reading.to(next, value, () => failedInStep(context, description, next)))
    }
    case 'flatMap':
      return insideFlatMap(reading, description)
    case 'union': {
      const member = memberFor(description, input, context)
      return member ? passed(onInput(member)) : OPAQUE
    }
    case 'intersection':
      return description.merges
        ? passed(...description.shared().map((one) => onInput(one)))
        : OPAQUE
  }
}
