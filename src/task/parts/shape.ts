import type { Key } from '../../core/error/issue.js'
import type { Node, ObjectOf } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import { left, right } from '../../core/node/result.js'
import { restNodeOf } from '../../core/questions/rest.js'
import { partsGivingValue } from '../../core/questions/values.js'
import { explore, keyedParts } from '../../core/questions/walk.js'
import { underChecks } from '../../core/questions/wrappers.js'
import { getOrCreate, memoised } from '../../core/util/cache.js'
import { same } from '../../core/util/call.js'
import { hasOwn } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'
import { keeping, keptPartsAt, receiversOf } from './kept-input.js'

// A path goes through Options, and a value alone can't tell whether it is one. `optional(string)` gives
// `{ _tag: 'None' }` for an absent input, and there a check has nothing to test. But `record(string)`
// gives the same to whoever sends it, and that must not get the sender past a check.
//
// So each value is taken with its **shape**: the nodes that may have given it.

/** Stands for a value that a user's function has made, of which a definition says nothing. */
const UNTOLD = /* @__PURE__ */ createNode({ kind: 'function' }, [], same)

const isUntold = (node: Node): boolean =>
  ['function', 'flatMap', 'map', 'parse'].includes(node.description.kind) &&
  partsGivingValue(node).length === 0

const isOptionTag = (node: Node): boolean => {
  const { description } = underChecks(node)
  return (
    description.kind === 'literal' &&
    description.values.every((value) => value === 'Some' || value === 'None')
  )
}

/** Whether an object decodes a Some or a None as fp-ts writes it, as those of `option` do. */
export const isOptionCase = ({ fields, isFpTsData }: ObjectOf): boolean =>
  fields.every(({ name }) => name === '_tag' || name === 'value') &&
  (!!isFpTsData || fields.some(({ name, node }) => name === '_tag' && isOptionTag(node)))

/** The nodes that give what is inside a node's Some. There are none if it gives no Some. */
const contentsOf = (node: Node): Node[] => {
  const { description } = node
  if (description.kind === 'option') return [description.inner]
  if (description.kind === 'keepInput') {
    const objects = receiversOf(node).filter((one) => one.description.kind === 'object')
    return objects.flatMap(contentsOf).map(keeping)
  }
  if (description.kind !== 'object' || !isOptionCase(description)) return []
  return description.fields.flatMap((field) => (field.name === 'value' ? field.node : []))
}

/** Whether a sender can make a node give `{ _tag: 'None' }` as plain data. */
const takesAnyTag = (node: Node): boolean => {
  const { description } = node
  if (description.kind === 'keepInput') {
    const others = receiversOf(node).filter((one) => one.description.kind !== 'keepInput')
    return contentsOf(node).length === 0 || others.some(takesAnyTag)
  }
  if (description.kind !== 'object') return ['record', 'unknown'].includes(description.kind)
  const hasTag = description.fields.some(({ name }) => name === '_tag')
  return !isOptionCase(description) && (hasTag || !!restNodeOf(description))
}

/** `partsGivingValue`, which also knows that `getOrElse` gives what was inside an Option. */
const giversOf = (node: Node): readonly Node[] => {
  if (node.description.kind !== 'getOrElse') return partsGivingValue(node)
  const { nodes } = explore([node.description.inner], partsGivingValue)
  return nodes.flatMap((option) => (isUntold(option) ? UNTOLD : contentsOf(option)))
}

/** Which side of an Either a node puts its part's value on, as `attempt` and `extensible` do. */
export const sideOf = ({ description }: Node): 'left' | 'right' | undefined => {
  if (description.kind !== 'map') return undefined
  return description.to === right ? 'right' : description.to === left ? 'left' : undefined
}

/** The parts that a node's value is declared to have, by their decoded names. */
const declaredParts = (node: Node): (readonly [Key, Node])[] => {
  const { description } = node
  if (description.kind === 'array') return [...description.items.entries()]
  if (description.kind === 'object') return description.fields.map((one) => [one.name, one.node])
  if (description.kind === 'intersection' && !description.merges)
    return [...description.members.entries()]
  if (description.kind === 'flatMap' && description.isBind)
    return declaredParts(underChecks(description.inner))
  if (description.kind !== 'map') return []
  if (description.adds?.by === 'apS') {
    const [before, added] = description.inner.parts as [Node, Node]
    return [[description.adds.name, added], ...declaredParts(underChecks(before))]
  }
  const side = sideOf(node)
  return side ? [[side, description.inner]] : []
}

const declaredNames = (node: Node): Key[] =>
  node.description.kind === 'keepInput'
    ? receiversOf(node).flatMap((one) => keyedParts(one).flatMap(([key]) => key ?? []))
    : declaredParts(node).map(([name]) => name)

/** The nodes that may give one part of a node's value. */
const giversAt = (node: Node, name: Key): Node | Node[] => {
  const { description } = node
  const declared = declaredParts(node).find(([own]) => own === name)
  if (declared) return declared[1]
  if (description.kind === 'array' || description.kind === 'object')
    return restNodeOf(description) ?? []
  if (description.kind === 'record') return description.value
  if (description.kind === 'keepInput') return keptPartsAt(node, name)
  if (description.kind === 'unknown') return node
  return isUntold(node) ? UNTOLD : []
}

export class Shape {
  readonly nodes: readonly Node[]
  /** The names of the parts that the nodes declare. */
  readonly names: ReadonlySet<Key>
  /**
   * What a value with the form of an Option is here. It is `unclear` behind a user's function, and in a
   * union such as `oneOf(optional(int), record(string))`.
   */
  readonly optionsAre: 'options' | 'data' | 'unclear'
  private readonly givesOptions: boolean
  private readonly parts = new Map<Key | undefined, Shape>()
  private content: Shape | undefined

  constructor(roots: readonly Node[]) {
    const { nodes, isCut } = explore(roots, giversOf)
    this.nodes = isCut ? [...nodes, UNTOLD] : nodes
    this.names = new Set(nodes.flatMap(declaredNames))
    this.givesOptions = nodes.some((node) => contentsOf(node).length > 0)
    const givesData = nodes.some(takesAnyTag)
    const isUnclear = this.nodes.some(isUntold) || (givesData && this.givesOptions)
    this.optionsAre = isUnclear ? 'unclear' : givesData ? 'data' : 'options'
  }

  at(name: Key): Shape {
    // All undeclared names share one entry, or senders could fill the map.
    const entry = this.names.has(name) ? name : undefined
    const create = (): Shape => new Shape(this.nodes.flatMap((node) => giversAt(node, name)))
    return getOrCreate(this.parts, entry, create)
  }

  /** Whether the value is an input as it came, as that of `unknown` is, and no function has made it. */
  get isLetThrough(): boolean {
    const kinds = this.nodes.map(({ description }) => description.kind)
    return (kinds.includes('unknown') || kinds.includes('keepInput')) && !this.nodes.some(isUntold)
  }

  /** The shape of what is inside a Some. */
  get inSome(): Shape {
    return (this.content ??= new Shape(
      this.nodes.flatMap((node) => (isUntold(node) ? UNTOLD : contentsOf(node))),
    ))
  }

  /** A declared Option may have more keys, as `keepInput(option(int))` lets a sender add them. */
  mayTakeForOption(value: unknown): value is Struct {
    if (this.optionsAre === 'data' || !isPlain(value)) return false
    return this.givesOptions ? hasOptionTag(value) : hasFormOfOption(value)
  }
}

const hasOptionTag = ({ _tag }: Struct): boolean => _tag === 'Some' || _tag === 'None'

export const hasFormOfOption = (value: Struct): boolean =>
  value._tag === 'None'
    ? Object.keys(value).length === 1
    : value._tag === 'Some' && hasOwn(value, 'value') && Object.keys(value).length === 2

export const shapeOf = /* @__PURE__ */ memoised((node: Node) => new Shape([node]))

/** The shape of what `parse` of `fp-decode/task` has made. */
export const untoldShape = (): Shape => shapeOf(UNTOLD)
