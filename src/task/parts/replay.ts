import type { Key } from '../../core/error/issue.js'
import { failWith, gather, isFailed } from '../../core/failure/signal.js'
import type { AtKey } from '../../core/failure/trail.js'
import { toNode } from '../../core/node/decoder.js'
import type {
  ArrayOf,
  Context,
  FlatMap,
  Mapping,
  Node,
  ObjectOf,
  RecordOf,
} from '../../core/node/description.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { getOrCreate, memoised } from '../../core/util/cache.js'
import { read } from '../../core/util/properties.js'
import { isStruct, type Struct } from '../../core/util/values.js'
import { expectObject } from '../../decoders/object/fields.js'
import { takenKeys } from '../../decoders/object/rest.js'
import { unknown } from '../../decoders/primitives.js'
import { keysOfRecord } from '../../decoders/record/record.js'
import { failReworded } from '../../decoders/reword.js'
import { memberFor } from './member.js'
import { isOptionCase } from './shape.js'

// A decode gives one value or one failure, and keeps no record of how it got there. When
// `array(object({ sku: string }))` fails on `[{ sku: 'a' }, {}]`, nothing says that the first `sku` was
// good. And when a form's `rows[5]` has become item 1, nothing says that it was row 5.
//
// A **replay** finds that out afterwards. It is a node with its input, and can be asked for the replays
// of the node's parts. It does only the work that it is asked for, so that a list of a million items
// never has a million replays at once.

/** The items of a list or the entries of an object, by their names in the decoded value. */
export interface Container<Part> {
  /** A list's names are numbers. Any other name is a string. */
  readonly isList: boolean
  size(): number
  names(): Iterable<Key>
  /** Makes the part anew, and doesn't keep it. */
  partAt(name: Key): Part | undefined
}

/** How a node comes by its value for one input. */
export type Inside =
  /** The node hands on the value of one part, or in an `allOf` the merged values of several. */
  | { readonly is: 'passed'; readonly from: readonly Replay[] }
  | { readonly is: 'container'; readonly container: Container<Replay> }
  /** A function makes the node's value from that of one part, as in `map`. */
  | { readonly is: 'transformed'; readonly from: Replay }
  /** No part gives the value: the node is a leaf, makes a default, or refuses the input outright. */
  | { readonly is: 'opaque' }

const OPAQUE: Inside = { is: 'opaque' }

export class Replay {
  private outcome: { readonly value: unknown } | undefined
  private known: Inside | undefined
  private keptParts: Map<Key, Replay | undefined> | undefined

  constructor(
    readonly node: Node,
    readonly input: unknown,
    readonly context: Context,
    readonly parent?: Replay,
    /** Does to the context's failure what the parent does when this node fails, such as add a key. */
    readonly leave?: () => void,
    /** The key of the parent's input that has this one's, if the parent is a container. */
    readonly key?: Key,
  ) {}

  /** The node's value, or `FAILED`. The first use runs the node. */
  get value(): unknown {
    return (this.outcome ??= { value: this.node.run(this.input, this.context, true) }).value
  }

  get inside(): Inside {
    try {
      return (this.known ??= lookInside(this))
    } catch {
      // A getter or a user's function has thrown. Running the node meets the same throw, and fails.
      return (this.known = OPAQUE)
    }
  }

  /** A container's part, kept for the next to ask. All the checks under `body` then share one parse of it. */
  keptPartAt(name: Key): Replay | undefined {
    const { inside } = this
    if (inside.is !== 'container') return undefined
    return getOrCreate((this.keptParts ??= new Map()), name, () => inside.container.partAt(name))
  }

  /** The replay of a part that adds no key to a path. */
  to(node: Node, input: unknown, leave?: () => void): Replay {
    return new Replay(node, input, this.context, this, leave)
  }

  /** The replay of the part that reads one key of the input. */
  at(key: Key, node: Node, input: unknown, namedBy?: AtKey['namedBy']): Replay {
    const { context } = this
    const leave = (): unknown => failWith(context, gather(undefined, context, key, namedBy))
    return new Replay(node, input, context, this, leave, key)
  }

  /** This node as a container of one part. That is what `apS('a', d)` or `bind('a', f)` adds to a value. */
  holding(name: string, part: Replay): Replay {
    const holder = this.to(this.node, this.input)
    holder.known = entries(
      () => [name],
      (asked) => (asked === name ? part : undefined),
    )
    return holder
  }
}

const passed = (...from: Replay[]): Inside => (from.length > 0 ? { is: 'passed', from } : OPAQUE)

const entries = (names: () => string[], partAt: (name: string) => Replay | undefined): Inside => ({
  is: 'container',
  container: { isList: false, size: () => names().length, names, partAt },
})

const insideArray = (array: Replay, description: ArrayOf): Inside => {
  const { input } = array
  if (!Array.isArray(input)) return OPAQUE
  const partAt = (index: Key): Replay | undefined => {
    if (typeof index !== 'number' || !Number.isInteger(index)) return undefined
    const node = description.items[index] ?? restNodeOf(description)
    const isThere = index >= 0 && index < input.length
    return node && isThere ? array.at(index, node, input[index]) : undefined
  }
  return {
    is: 'container',
    container: { isList: true, size: () => input.length, names: () => input.keys(), partAt },
  }
}

const insideRecord = (record: Replay, description: RecordOf): Inside => {
  const { input, context } = record
  const keys = keysOfRecord(input, context)
  if (isFailed(keys) || !isStruct(input)) return OPAQUE
  const keysByName = new Map<string, string>()
  for (const key of keys) {
    const name = description.key ? description.key.run(key, context, true) : key
    if (!isFailed(name) && !keysByName.has(String(name))) keysByName.set(String(name), key)
  }
  return entries(
    () => [...keysByName.keys()],
    (name) => {
      const key = keysByName.get(name)
      return key === undefined ? key : record.at(key, description.value, input[key], 'input')
    },
  )
}

const fieldsByName = /* @__PURE__ */ memoised(
  ({ fields }: ObjectOf) => new Map(fields.map((field) => [field.name, field])),
)

const keysOutsideRest = /* @__PURE__ */ memoised(
  (object: ObjectOf) => new Set([...takenKeys(object), ...(object.tolerated ?? [])]),
)

const insideObject = (object: Replay, description: ObjectOf): Inside => {
  if (expectObject(object.input, object.context)) return OPAQUE
  const input = object.input as Struct
  const [fields, rest] = [fieldsByName(description), restNodeOf(description)]
  const isOfRest = (key: string): boolean =>
    !keysOutsideRest(description).has(key) && {}.propertyIsEnumerable.call(input, key)

  const partAt = (name: string): Replay | undefined => {
    const field = fields.get(name)
    if (!field)
      return rest && isOfRest(name) ? object.at(name, rest, input[name], 'input') : undefined
    const part = read(input, field.key)
    // An absent `optionalKey` gives `undefined`, and still has the sender's name for `reportAt`.
    return object.at(
      field.key,
      field.optional && part === undefined ? toNode(unknown) : field.node,
      part,
    )
  }
  if (isOptionCase(description)) {
    const content = fields.has('value') && partAt('value')
    return content ? passed(content) : OPAQUE
  }
  const names = (): string[] => [
    ...description.fields.flatMap(({ key, name, optional }) =>
      optional && read(input, key) === undefined ? [] : name,
    ),
    ...(rest ? Object.keys(input).filter(isOfRest) : []),
  ]
  return entries(names, partAt)
}

/** The replays of all the parts of the containers that a replay hands on. */
const partsOf = ({ inside }: Replay): Replay[] => {
  if (inside.is === 'passed') return inside.from.flatMap(partsOf)
  if (inside.is !== 'container') return []
  return [...inside.container.names()].flatMap((name) => inside.container.partAt(name) ?? [])
}

const transformed = (replay: Replay, inner: Node): Inside => ({
  is: 'transformed',
  from: replay.to(inner, replay.input, () => failedInStep(replay.context)),
})

const insideMap = (replay: Replay, { inner, adds, variant }: Mapping): Inside => {
  const onInput = (part: Node): Replay => replay.to(part, replay.input)
  if (adds?.by === 'bind') return passed(replay.holding(adds.name, onInput(inner)))
  if (adds?.by === 'apS') {
    const [before, added] = inner.parts as [Node, Node]
    return passed(onInput(before), replay.holding(adds.name, onInput(added)))
  }
  switch (variant) {
    case 'identity':
      return passed(onInput(inner))
    case 'field':
      return passed(...partsOf(onInput(inner)))
    case 'constant':
      return OPAQUE
    case undefined:
      return transformed(replay, inner)
  }
}

const insideFlatMap = (replay: Replay, description: FlatMap): Inside => {
  const { input, context } = replay
  const { inner, choose, isBind } = description
  const before = replay.to(inner, input)
  if (isFailed(before.value)) return isBind ? passed(before) : OPAQUE
  const next = choose(before.value)
  const chosen = replay.to(next, input, () => failedInStep(context, description, next))
  return isBind ? passed(before, chosen) : passed(chosen)
}

const lookInside = (replay: Replay): Inside => {
  const { node, input, context } = replay
  const { description } = node
  const onInput = (part: Node, leave?: () => void): Replay => replay.to(part, input, leave)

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
      return insideArray(replay, description)
    case 'record':
      return insideRecord(replay, description)
    case 'object':
      return insideObject(replay, description)
    case 'check':
      return passed(onInput(description.inner))
    case 'sensitive':
      return passed(onInput(description.inner, () => failedInStep(context, description)))
    case 'reword':
      return passed(onInput(description.inner, () => failReworded(description, input, context)))
    case 'lazy':
      return passed(onInput(description.resolve().target))
    case 'option': {
      const isAbsent = input === undefined || (input === null && description.absent.includes(null))
      return isAbsent ? OPAQUE : passed(onInput(description.inner))
    }
    case 'default':
      return input === undefined ? OPAQUE : passed(onInput(description.inner))
    case 'getOrElse': {
      const inner = onInput(description.inner)
      return isStruct(inner.value) && inner.value._tag === 'None' ? OPAQUE : passed(inner)
    }
    case 'fallback': {
      const inner = onInput(description.inner)
      return isFailed(inner.value) ? OPAQUE : passed(inner)
    }
    case 'map':
      return insideMap(replay, description)
    case 'parse':
      return transformed(replay, description.inner)
    case 'compose': {
      const { inner, next } = description
      const { value } = onInput(inner)
      if (isFailed(value)) return OPAQUE
      return passed(replay.to(next, value, () => failedInStep(context, description, next)))
    }
    case 'flatMap':
      return insideFlatMap(replay, description)
    case 'union': {
      const member = memberFor(description, input, context)
      return member ? passed(onInput(member)) : OPAQUE
    }
    case 'intersection':
      return description.merges
        ? passed(...description.shared().map((member) => onInput(member)))
        : OPAQUE
  }
}
