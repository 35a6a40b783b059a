import type { Description, FlatMap, Node, Union } from '../../core/node/description.js'
import { checkedRestOf } from '../../core/questions/rest.js'
import { mapParts, mapSharedMembers, remade, rewriting } from '../../core/questions/rewrite.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { isJson } from '../definition/receivers.js'
import { membersWithRivals } from '../definition/rivals.js'
import { settle } from '../empty/settle.js'
import { isIndex } from '../sent/groups.js'
import { readAgainFor } from '../sent/notes.js'
import type { Source } from '../source.js'
import { absenceCoercion } from './absence.js'
import { before, type Coercion } from './before.js'
import { indexesAsKeys, listCoercion } from './lists.js'
import { scalarCoercion } from './scalars.js'
import { AT_ROOT, type Surroundings } from './surroundings.js'
import { tagCoercion } from './tags.js'

// Copies a definition, with a small step before each part that can't take text. The copy is made of
// ordinary nodes, so each member of a union reads a text in its own way, and paths, secrets and
// generated code need nothing more.

const beforeAny = (node: Node, to: Coercion | undefined): Node => (to ? before(node, to) : node)

/** The names `0` and `1` make an array, which these want as an object. */
const readsIndexes = (description: Description): boolean =>
  description.kind === 'object'
    ? !!checkedRestOf(description) || description.fields.some(({ key }) => isIndex(key))
    : description.kind === 'record'

/**
 * `extensible` checks the tags of an unlisted case, and then keeps its input. Here that input is text,
 * so the checked object takes its place: `kind=3&id=7` gives `{ kind: 3, id: '7' }` where tags are numbers.
 */
const withTagsRead = (unlisted: Node): Node =>
  unlisted.description.kind === 'keepInput'
    ? unlisted.description.inner
    : mapParts(unlisted, withTagsRead)

export const coercing = (root: Node, source: Source): Node => {
  const coerce = rewriting<Surroundings>((node, around) =>
    beforeAny(withUsualSteps(node, around), source.ownCoercion?.(node.description, around)),
  )

  /** For a field or an item, which may be absent. */
  const coercePart = (node: Node, around: Surroundings): Node =>
    beforeAny(coerce(node, { ...around, isMember: false, tags: [] }), absenceCoercion(node, source))

  const copyFlatMap = (node: Node, description: FlatMap, around: Surroundings): Node => {
    const choose = (value: unknown): Node => {
      const chosen = description.choose(value)
      // The first two passes couldn't know this node, so they are done again for it.
      return before(coercePart(chosen, around), (input) =>
        settle([chosen], readAgainFor(chosen, input), source),
      )
    }
    return remade(node, { ...description, inner: coerce(description.inner, around), choose })
  }

  const copyUnion = (node: Node, description: Union, around: Surroundings): Node => {
    const rivalled = membersWithRivals(node, description)
    const unlisted = description.isExtensible && description.members[1]
    return mapParts(node, (member) =>
      coerce(member === unlisted ? withTagsRead(member) : member, {
        ...around,
        isMember: around.isMember || description.members.length > 1,
        hasRival: around.hasRival || rivalled.has(member),
      }),
    )
  }

  const copyOf = (node: Node, around: Surroundings): Node => {
    const { description } = node
    const onInput = (part: Node): Node => coerce(part, around)
    if (description.kind === 'flatMap') return copyFlatMap(node, description, around)
    if (description.kind === 'union') return copyUnion(node, description, around)
    if (description.kind === 'intersection') return mapSharedMembers(node, description, onInput)
    const passesText = description.kind === 'compose' && givesInput(description.inner)
    return mapParts(node, (part, role) => {
      if (role.is !== 'part') {
        return role.is === 'input' || (role.is === 'value' && passesText) ? onInput(part) : part
      }
      if (description.kind === 'array') return coercePart(part, { ...around, isInList: true })
      if (around.tags.some((tag) => tag === role.key)) return part
      return coercePart(part, source.ownCoercion ? { ...around, field: role.key } : around)
    })
  }

  const withCoercedParts = (node: Node, around: Surroundings): Node => {
    const [copy, overrides] = [copyOf(node, around), node.metadata?.overrides]
    return overrides ? { ...copy, metadata: { overrides } } : copy
  }

  const withUsualSteps = (node: Node, around: Surroundings): Node => {
    const { description } = node
    // After a step, `keepInput(int)` would give the text '1' under the type `number`.
    if (isJson(node) || description.kind === 'keepInput') return node
    // A source that splits every list has its own rules for the items, so `commaSeparated(d)` is `array(d)`.
    const list =
      description.kind === 'map' && description.facts?.isCommaSeparated && description.output
    if (list && source.splitList) return coerce(list, around)

    const readScalar = scalarCoercion(description, around, source)
    if (readScalar) return before(node, readScalar)
    const tag = tagCoercion(node, source)
    if (tag && !around.tags.includes(tag.key)) {
      return before(withCoercedParts(node, { ...around, tags: [...around.tags, tag.key] }), tag.to)
    }
    const copy = withCoercedParts(node, around)
    if (description.kind !== 'array') {
      return readsIndexes(description) ? before(copy, indexesAsKeys) : copy
    }
    // An index may be above its limit.
    return before(copy, listCoercion(description, around, source), { facts: { hasLimit: true } })
  }

  return coerce(root, AT_ROOT)
}
