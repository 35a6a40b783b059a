import type { Intersection, Node } from '../../core/node/description.js'
import { layersOf } from '../../core/questions/wrappers.js'
import { getOrCreate, memoised } from '../../core/util/cache.js'

// `allOf` makes one object of bare objects, but has to run `withMessage(object(…))` apart, to keep the
// message. That must change no encoding, Eq or guard. So those go by the one object, wherever the members
// would have made one without their wrappers.

/** What a list of members was joined into, and the same for each longer list, by its next member. */
interface Joins {
  joined?: Node
  readonly longer: WeakMap<Node, Joins>
}

const noJoins = (): Joins => ({ longer: new WeakMap() })

/** The same members come up at each level of a recursion. They get the same object, so that it ends. */
const joins = /* @__PURE__ */ noJoins()

/** A member without its wrappers, short of one that has a `withEncoder` or its like. */
const bare = (member: Node): Node => {
  const node = layersOf(member).reduce((outer, inner) =>
    outer.metadata?.overrides ? outer : inner,
  )
  const { description: own, metadata } = node
  return (own.kind === 'intersection' && !metadata?.overrides && joinedOf(own)) || node
}

export const joinedOf = /* @__PURE__ */ memoised((own: Intersection): Node | undefined => {
  if (!own.merges) return undefined
  const members = own.members.map(bare)
  const known = members.reduce((list, member) => getOrCreate(list.longer, member, noJoins), joins)
  known.joined ??= own.join(members)
  return known.joined.description.kind === 'intersection' ? undefined : known.joined
})
