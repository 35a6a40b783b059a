import { getOrCreate } from '../../../core/util/cache.js'
import { type Declaration, partsOf, type Shape } from '../shape.js'
import { isRecord } from './decoders.js'
import { checksKeys, fieldsIn, type Form, isDate, renamesOf, type Style } from './scope.js'

/** A declaration in one form: a type and a decoder of the module. */
export interface Item {
  readonly declaration: Declaration
  readonly form: Form
}

/** The shapes of an item, down to its references. */
const shapesIn = (shape: Shape, form: Form, found: Shape[] = []): Shape[] => {
  found.push(shape)
  const visible = shape.kind === 'object' ? { ...shape, fields: fieldsIn(shape, form) } : shape
  for (const part of partsOf(visible)) shapesIn(part, form, found)
  return found
}

const differsAsRequest = (shape: Shape, { isPlain }: Style): boolean =>
  shape.kind === 'object' &&
  shape.fields.some(
    ({ isRequired, notes }) => notes.isReadOnly || notes.isWriteOnly || !(isRequired || isPlain),
  )

/** Whether the decoded type of this shape, its parts aside, is other than its input's. */
const converts = (shape: Shape, form: Form, style: Style): boolean => {
  switch (shape.kind) {
    case 'any':
    case 'null':
    case 'union':
    case 'ref':
      return false
    case 'json':
      return true
    case 'nullable':
      return !style.isPlain
    case 'boolean':
    case 'number':
    case 'string':
      return (!!shape.known && !shape.values) || (shape.kind === 'string' && isDate(shape, style))
    case 'array':
      return shape.unique === 'input' || shape.isCommaSeparated
    case 'object': {
      const fields = fieldsIn(shape, form)
      // Even a plain optional key differs: its input may be `undefined`.
      const hasOptional = fields.some(({ isRequired }) => !isRequired)
      return (
        hasOptional || renamesOf(fields, style).size > 0 || (checksKeys(shape) && !isRecord(shape))
      )
    }
  }
}

/** The nodes that pass a test, and all those that lead to one. */
const leadingTo = <Node>(
  nodes: readonly Node[],
  targetsOf: (node: Node) => readonly Node[],
  test: (node: Node) => boolean,
): Set<Node> => {
  const sources = new Map<Node, Node[]>()
  for (const node of nodes) {
    for (const target of targetsOf(node)) getOrCreate(sources, target, () => []).push(node)
  }
  const found = new Set(nodes.filter(test))
  for (const node of found) for (const source of sources.get(node) ?? []) found.add(source)
  return found
}

/** Each node after those that it leads to, as far as cycles allow. It keeps its own stack, for long chains. */
const inOrder = <Node>(
  roots: readonly Node[],
  targetsOf: (node: Node) => readonly Node[],
): Node[] => {
  const seen = new Set<Node>()
  const ordered: Node[] = []
  const stack: { node?: Node; rest: Iterator<Node, undefined> }[] = [{ rest: roots.values() }]
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { value: node } = top.rest.next()
    if (node === undefined) {
      stack.pop()
      if (top.node) ordered.push(top.node)
    } else if (!seen.has(node)) {
      seen.add(node)
      stack.push({ node, rest: targetsOf(node).values() })
    }
  }
  return ordered
}

const referredTo = (declaration: Declaration, form: Form): Declaration[] =>
  shapesIn(declaration.shape, form).flatMap((shape) =>
    shape.kind === 'ref' ? [shape.declaration] : [],
  )

/** Which declarations the module has, in which forms, and in what order. */
export class Plan {
  readonly items: readonly Item[]
  private readonly known = {
    request: new Map<Declaration, Item>(),
    response: new Map<Declaration, Item>(),
  }
  private readonly withRequestForm: ReadonlySet<Declaration>
  private readonly withWireType: ReadonlySet<Item>

  constructor(wanted: readonly Item[], style: Style) {
    const sent = wanted
      .filter(({ form }) => form === 'request')
      .map(({ declaration }) => declaration)
    const sentTargets = (declaration: Declaration) => referredTo(declaration, 'request')
    this.withRequestForm = leadingTo(inOrder(sent, sentTargets), sentTargets, ({ shape }) =>
      shapesIn(shape, 'request').some((part) => differsAsRequest(part, style)),
    )
    const targetsOf = ({ declaration, form }: Item) =>
      referredTo(declaration, form).map((target) => this.itemOf(target, form))
    const roots = wanted.map(({ declaration, form }) => this.itemOf(declaration, form))
    this.items = inOrder(roots, targetsOf)
    this.withWireType = leadingTo(this.items, targetsOf, ({ declaration, form }) =>
      shapesIn(declaration.shape, form).some((shape) => converts(shape, form, style)),
    )
  }

  /** The request form is the response form, unless the two would differ. */
  itemOf(declaration: Declaration, wanted: Form): Item {
    const form =
      wanted === 'request' && this.withRequestForm.has(declaration) ? 'request' : 'response'
    return getOrCreate(this.known[form], declaration, () => ({ declaration, form }))
  }

  hasWireType(item: Item): boolean {
    return this.withWireType.has(item)
  }
}
