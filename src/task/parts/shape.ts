import type { Key } from '../../core/error/issue.js'
import type { Node, ObjectOf } from '../../core/node/description.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { explore } from '../../core/questions/walk.js'
import { hasOwn, read } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'

// A path goes through Options, and a value alone can't tell whether it is one. `record(string)` gives
// `{ _tag: 'None' }` to whoever sends that, which must not get the sender past a check. Where the
// definition can't tell either, as behind a user's function, the value's form decides.

/** The nodes whose value a node gives as its own. Nothing is known of what a user's function makes. */
const giversOf = ({ description }: Node): readonly Node[] => {
  switch (description.kind) {
    case 'check':
    case 'reword':
    case 'sensitive':
    case 'default':
    case 'fallback':
      return [description.inner]
    case 'map':
      if (description.output) return [description.output]
      if (description.variant === 'field') return description.inner.parts
      return description.variant === 'identity' ? [description.inner] : []
    case 'parse':
    case 'getOrElse':
      return description.output ? [description.output] : []
    case 'compose':
      return [description.next]
    case 'union':
      return description.members
    case 'intersection':
      return description.merges ? description.members : []
    default:
      return []
  }
}

const isOptionTag = ({ description }: Node): boolean =>
  description.kind === 'literal' &&
  description.values.every((value) => value === 'Some' || value === 'None')

/** Whether an object decodes a Some or a None as fp-ts writes it, as those of `option` do. */
export const isOptionCase = ({ fields, isFpTsData }: ObjectOf): boolean =>
  fields.every(({ name }) => name === '_tag' || name === 'value') &&
  (!!isFpTsData || fields.some(({ name, node }) => name === '_tag' && isOptionTag(node)))

const letsSenderChooseTag = ({ description }: Node): boolean =>
  description.kind === 'object'
    ? !isOptionCase(description)
    : ['record', 'unknown', 'keepInput'].includes(description.kind)

const hasFormOfOption = (value: unknown): value is Struct =>
  isPlain(value) &&
  (value._tag === 'None'
    ? Object.keys(value).length === 1
    : value._tag === 'Some' && hasOwn(value, 'value') && Object.keys(value).length === 2)

const contentsOf = ({ description }: Node): Node[] => {
  if (description.kind === 'option') return [description.inner]
  if (description.kind !== 'object' || !isOptionCase(description)) return []
  return description.fields.flatMap(({ name, node }) => (name === 'value' ? node : []))
}

const declaredParts = ({ description }: Node): (readonly [Key, Node])[] => {
  if (description.kind === 'array') return [...description.items.entries()]
  if (description.kind === 'flatMap' && description.isBind) return declaredParts(description.inner)
  if (description.kind === 'map' && description.adds?.by === 'apS') {
    const [before, added] = description.inner.parts as [Node, Node]
    return [[description.adds.name, added], ...declaredParts(before)]
  }
  return description.kind === 'object' ? description.fields.map((one) => [one.name, one.node]) : []
}

const otherParts = (node: Node): Node | undefined => {
  const { description } = node
  if (description.kind === 'array' || description.kind === 'object') return restNodeOf(description)
  if (description.kind === 'record') return description.value
  return description.kind === 'unknown' || description.kind === 'keepInput' ? node : undefined
}

/** What a definition says of a decoded value: the nodes that may have given it. */
export class Shape {
  /** The names of the parts that the nodes declare. */
  readonly names: ReadonlySet<Key>
  private readonly nodes: readonly Node[]
  private readonly mayBeOption: boolean
  private readonly parts = new Map<Key | undefined, Shape>()
  private contents: Shape | undefined

  constructor(roots: readonly Node[]) {
    const nodes = (this.nodes = explore(roots, giversOf).nodes)
    this.names = new Set(nodes.flatMap(declaredParts).map(([name]) => name))
    this.mayBeOption =
      nodes.some((node) => contentsOf(node).length > 0) || !nodes.some(letsSenderChooseTag)
  }

  at(name: Key): Shape {
    // All undeclared names share one entry, or senders could fill the map.
    const key = this.names.has(name) ? name : undefined
    if (!this.parts.has(key)) {
      const nodeAt = (node: Node): Node | undefined =>
        declaredParts(node).find(([own]) => own === key)?.[1] ?? otherParts(node)
      this.parts.set(key, new Shape(this.nodes.flatMap((node) => nodeAt(node) ?? [])))
    }
    return this.parts.get(key)!
  }

  /** Takes a value out of its Options. A None gives `undefined`. */
  open(value: unknown): Decoded {
    if (!this.mayBeOption || !hasFormOfOption(value)) return { value, shape: this }
    this.contents ??= new Shape(this.nodes.flatMap(contentsOf))
    return this.contents.open(value._tag === 'Some' ? value.value : undefined)
  }
}

/** A value that is out of its Options, or `FAILED`. */
export interface Decoded {
  readonly value: unknown
  readonly shape: Shape
}

/** A value that is no container has `undefined` for every part. */
export const partOf = ({ value, shape }: Decoded, name: Key): Decoded =>
  shape
    .at(name)
    .open(typeof value === 'object' && value ? read(value as Struct, `${name}`) : undefined)

const shapes = /* @__PURE__ */ new WeakMap<Node, Shape>()

export const shapeOf = (node: Node): Shape => {
  if (!shapes.has(node)) shapes.set(node, new Shape([node]))
  return shapes.get(node)!
}
