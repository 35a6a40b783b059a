import type { Intersection, Node } from '../../core/node/description.js'
import { isLoose } from '../../core/questions/rest.js'
import { mapParts, remade, type Role } from '../../core/questions/rewrite.js'
import { isTransform } from '../../core/questions/values.js'
import { explore, objectsAmong, partsAt, partsOnInput, peel } from '../../core/questions/walk.js'
import { givesInput, unwrap } from '../../core/questions/wrappers.js'
import { joinObjects } from './join-objects.js'
import { notingOrigin } from './origins.js'
import { intersectionNode } from './run-members.js'

// Members of an `allOf` that can't become one object are each run, and their results merged. For that to
// come to the same as one object would, each member is copied with what it must know of the others. In
// `allOf(strict(object({ a })), oneOf(object({ b }), object({ c })))`, the copy of the strict object
// tolerates `b` and `c`. "The others" are always the nodes that read the same part of the input.

const isSameStep = (a: Node, b: Node): boolean => unwrap(a).description === unwrap(b).description

/** The others that a part of `node` shares its input with. */
const othersFor = (node: Node, role: Role, others: readonly Node[]): readonly Node[] => {
  const { description: own } = node
  if (role.is === 'part') return peel(partsAt(others, role.key))
  if (role.is === 'key') return []
  if (role.is === 'input' || own.kind !== 'compose' || givesInput(own.inner)) return others
  // After the same first step, as in two `fromJson`, the value is the same too.
  return peel(
    others.flatMap(({ description: other }) =>
      other.kind === 'compose' && isSameStep(other.inner, own.inner) ? [other.next] : [],
    ),
  )
}

/** The copies of each lazy node, so that a copy of a cycle is a cycle too. */
const copies = /* @__PURE__ */ new WeakMap<Node, { others: Set<Node>; copy: Node }[]>()

/** Whether a node neither reads its input nor reshapes a value, so that its parts say all there is. */
const onlyHandsOn = (node: Node): boolean =>
  !isTransform(node.description) &&
  (node.description.kind === 'lazy' || partsOnInput(node).length > 0)

const shareLazy = (node: Node, given: readonly Node[]): Node => {
  // Members often have one recursive part in common, which has nothing to learn from itself.
  const own = new Set(peel([node]))
  const others = given.filter((other) => !own.has(other) && !onlyHandsOn(other))
  if (others.length === 0) return node

  const known = copies.get(node) ?? []
  const same = known.find(
    (one) => one.others.size === others.length && others.every((other) => one.others.has(other)),
  )
  const copy = same?.copy ?? mapParts(node, (target) => share(target, others))
  if (!same) copies.set(node, [...known, { others: new Set(others), copy }])
  return copy
}

const copyOf = (node: Node, others: readonly Node[]): Node => {
  const { description } = node
  if (description.kind === 'lazy') return shareLazy(node, others)
  if (description.kind === 'intersection' && description.merges) {
    return sharing(description.members, others)
  }
  const copy = mapParts(node, (part, role) => share(part, othersFor(node, role, others)))
  if (
    copy.description.kind !== 'object' ||
    copy.description.rest === 'drop' ||
    isLoose(copy.description)
  )
    return copy
  const tolerated = objectsAmong(others).flatMap(({ fields }) => fields.map(({ key }) => key))
  return remade(copy, { ...copy.description, tolerated })
}

/** A strict object in the copy tolerates the others' keys, and every object tells the merge its own. */
const share = (node: Node, others: readonly Node[]): Node => {
  if (others.length === 0) return node
  const copy = notingOrigin(copyOf(node, others), node)
  // A copy may accept more than the original, so it can't go by the same name.
  return copy === node ? node : { ...copy, metadata: { overrides: node.metadata?.overrides } }
}

/** `outside` are those that an enclosing intersection shares the input with. */
const sharing = (members: readonly Node[], outside: readonly Node[]): Node => {
  let settled: readonly Node[] | undefined
  const shared: Intersection['shared'] = () => {
    if (settled) return settled
    const copies = members.map((member) => {
      const others = peel(members.filter((other) => other !== member))
      return share(member, [...new Set([...outside, ...others])])
    })
    // A member that is still to be defined has keys that the others must yet learn of.
    if (explore(members, partsOnInput).isSettled) settled = copies
    return copies
  }
  return intersectionNode({ kind: 'intersection', members, shared, merges: true, join: intersect })
}

export const intersect = (given: readonly Node[]): Node => {
  const members = [...new Set(given)]
  return members.length === 1
    ? members[0]!
    : (joinObjects(members, intersect) ?? sharing(members, []))
}
