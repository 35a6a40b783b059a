import type { Field, Node, ObjectOf, Rest } from '../../core/node/description.js'
import { checkedRestOf, isLoose } from '../../core/questions/rest.js'
import { objectsAmong } from '../../core/questions/walk.js'
import { objectNode } from '../object/object-node.js'

// Objects under one `allOf` become one object, when it is defined.

/** Makes the node for what all of several nodes accept. */
type Intersect = (nodes: readonly Node[]) => Node

/** One strict object makes the whole strict. Otherwise the other keys are decoded as each object asks. */
const joinRests = (objects: readonly ObjectOf[], intersect: Intersect): Rest => {
  if (objects.some(({ rest }) => rest === 'refuse')) return 'refuse'
  const checked = objects.flatMap((object) => checkedRestOf(object) ?? [])
  return checked.length > 0 ? intersect(checked) : (objects.find(isLoose)?.rest ?? 'drop')
}

/** One object in place of several, with these fields and with the checks of them all. */
export const joinedNode = (
  objects: readonly ObjectOf[],
  fields: readonly Field[],
  intersect: Intersect,
): Node => {
  const checks = [...new Set(objects.flatMap((object) => object.checks ?? []))]
  return objectNode({ kind: 'object', fields, checks, rest: joinRests(objects, intersect) })
}

/** The fields of all the objects, unless two that share a key or a name are not one field. */
const joinFields = (objects: readonly ObjectOf[], intersect: Intersect): Field[] | undefined => {
  const byKey = new Map<string, Field[]>()
  const names = new Set<string>()
  for (const field of objects.flatMap(({ fields }) => fields)) {
    const sharing = byKey.get(field.key) ?? []
    const [first] = sharing
    const fits = first
      ? first.name === field.name && first.optional === field.optional
      : !names.has(field.name)
    if (!fits) return undefined
    byKey.set(field.key, [...sharing, field])
    names.add(field.name)
  }
  return [...byKey.values()].map((sharing) => ({
    ...sharing[0]!,
    node: intersect(sharing.map(({ node }) => node)),
  }))
}

/** Gives nothing unless all the members are objects whose fields fit together. */
export const joinObjects = (members: readonly Node[], intersect: Intersect): Node | undefined => {
  // An encoder or a schema that a user gave for one member says nothing of the whole.
  const objects = objectsAmong(members.filter(({ metadata }) => !metadata?.overrides))
  const fields = objects.length === members.length && joinFields(objects, intersect)
  return fields ? joinedNode(objects, fields, intersect) : undefined
}
