import type { Key } from '../../core/error/issue.js'
import type { Node, Parsing } from '../../core/node/description.js'
import { checkedRestOf } from '../../core/questions/rest.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { once } from '../../core/util/values.js'
import { intersectionNode } from '../../decoders/all-of/run-members.js'
import { mapParts } from '../../core/questions/rewrite.js'
import { flatMapNode } from '../../decoders/steps/flat-map.js'
import { isJson } from '../definition/receivers.js'
import { membersWithRivals } from '../definition/rivals.js'
import { settle } from '../empty/settle.js'
import { isIndex } from '../sent/groups.js'
import { readAgainFor } from '../sent/notes.js'
import type { Source } from '../source.js'
import { absenceCoercion } from './absence.js'
import { before } from './before.js'
import { indexesAsKeys, listCoercion } from './lists.js'
import { scalarCoercion } from './scalars.js'
import { tagCoercion } from './tags.js'

// Rebuilds a definition with a small step before each part that can't take text. The result is made
// of ordinary nodes, so each member of a union reads a text in its own way, and paths, secrets and
// generated code need nothing more.

/** What the nodes around one have done with its input. */
interface Position {
  /** Whether a union tries others on the same input. */
  readonly isMember: boolean
  /** The keys that a union has read as its tag. */
  readonly tags: readonly Key[]
  /** Whether a later member of some union around it may read a text that it refuses. */
  readonly hasRival: boolean
  /** Whether it is within an item of a list. */
  readonly isInList: boolean
}

const ROOT: Position = { isMember: false, tags: [], hasRival: false, isInList: false }

const beforeAny = (node: Node, to: Parsing['to'] | undefined): Node =>
  to ? before(node, to) : node

const containerCoercion = (
  { description }: Node,
  position: Position,
  source: Source,
): Parsing['to'] | undefined => {
  switch (description.kind) {
    case 'array':
      return listCoercion(description, position, source)
    case 'record':
      return indexesAsKeys
    case 'object':
      return checkedRestOf(description) || description.fields.some(({ key }) => isIndex(key))
        ? indexesAsKeys
        : undefined
    default:
      return undefined
  }
}

export const coercing = (root: Node, source: Source): Node => {
  /** So that the copy of a cycle is a cycle too. */
  const copies = new WeakMap<Node, Map<string, Node>>()

  const coerce = (node: Node, position: Position): Node => {
    const known = copies.get(node) ?? new Map<string, Node>()
    const id = JSON.stringify(position)
    if (!known.has(id)) copies.set(node, known.set(id, build(node, position)))
    return known.get(id)!
  }

  /** A field or an item, which may be absent. */
  const coercePart = (node: Node, around: Position): Node =>
    beforeAny(coerce(node, { ...around, isMember: false, tags: [] }), absenceCoercion(node, source))

  /** The source was read with no knowledge of what a `flatMap` would choose. */
  const coerceChosen = (chosen: Node, position: Position): Node =>
    before(coercePart(chosen, position), (input) =>
      settle([chosen], readAgainFor(chosen, input), source),
    )

  const copyOf = (node: Node, position: Position): Node => {
    const { description } = node
    const onInput = (part: Node): Node => coerce(part, position)
    if (description.kind === 'flatMap') {
      const choose = (value: never): Node => coerceChosen(description.choose(value), position)
      return flatMapNode({ ...description, inner: onInput(description.inner), choose })
    }
    if (description.kind === 'intersection') {
      // The members learn of each other's keys first: they couldn't see them through the steps.
      const shared = once(() => description.shared().map(onInput))
      return intersectionNode({ ...description, members: description.members.map(onInput), shared })
    }
    if (description.kind === 'union') {
      const rivalled = membersWithRivals(description)
      const onMember = (member: Node): Node =>
        coerce(member, { ...position, hasRival: position.hasRival || rivalled.has(member) })
      return mapParts(node, onMember)
    }
    const passesText = description.kind === 'compose' && givesInput(description.inner)
    const around = description.kind === 'array' ? { ...position, isInList: true } : position
    return mapParts(node, (part, role) => {
      if (role.is === 'part')
        return position.tags.includes(role.key!) ? part : coercePart(part, around)
      return role.is === 'input' || (role.is === 'value' && passesText) ? onInput(part) : part
    })
  }

  const withParts = (node: Node, position: Position): Node => {
    const [copy, overrides] = [copyOf(node, position), node.metadata?.overrides]
    return overrides ? { ...copy, metadata: { overrides } } : copy
  }

  const build = (node: Node, position: Position): Node => {
    const { description } = node
    // `keepInput` would give the text under the type of what was read from it.
    if (isJson(node) || description.kind === 'keepInput') return node
    // Such a source splits the text of any array, and has its own rules for the items.
    if (source.listsByCommas && description.kind === 'map' && description.facts?.isCommaSeparated) {
      return coerce(description.output!, position)
    }
    const readScalar = scalarCoercion(description, position, source)
    if (readScalar) return before(node, readScalar)
    if (description.kind !== 'union') {
      const [copy, to] = [withParts(node, position), containerCoercion(node, position, source)]
      // An index may be above its limit.
      return to ? before(copy, to, { facts: { hasLimit: description.kind === 'array' } }) : copy
    }
    const tag = tagCoercion(description, source)
    const isNew = tag && !position.tags.includes(tag.key)
    const tags = isNew ? [...position.tags, tag.key] : position.tags
    return beforeAny(
      withParts(node, { ...position, isMember: true, tags }),
      isNew ? tag.to : undefined,
    )
  }

  return coerce(root, ROOT)
}
