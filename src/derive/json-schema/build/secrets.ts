import type { Defaulted, Node } from '../../../core/node/description.js'
import type { Annotations } from '../../../core/node/types.js'
import { explore } from '../../../core/questions/walk.js'
import { placesIn } from '../../../core/secrets/places-in-definition.js'
import { holdsSecret } from '../../../core/secrets/places.js'
import { defaultIn } from './defaults.js'

// A default or an example is a value for one place in the input. A schema shows it only if no secret
// can be at that place or under it, whichever member of a union or an `allOf` says so.

/**
 * What holds such values. `allOf` copies nodes and descriptions, and `annotate` shares a description
 * between nodes, so neither of those would tell one holder from another.
 */
export type Holder = Annotations | Defaulted['make']

const holdersIn = (node: Node): Holder[] => {
  const holders: (Holder | undefined)[] = [defaultIn(node.description)?.make]
  for (let own = node.metadata; own; own = own.named?.metadata) holders.push(own.annotations)
  return holders.filter((holder) => holder !== undefined)
}

/**
 * Tells which holders may be shown. One that is at several places must be public at all of them. One
 * that the walk didn't reach, far down a factory, may be secret.
 */
export const publicHolders = (roots: readonly Node[]): ((holder: Holder) => boolean) => {
  // Finding the places takes seconds for a thousand decoders that refer to each other.
  const { nodes, isCut } = explore(roots)
  if (!isCut && nodes.every(({ description }) => description.kind !== 'sensitive'))
    return () => true
  const isPublic = new Map<Holder, boolean>()
  for (const [node, place] of placesIn(roots)) {
    for (const holder of holdersIn(node)) {
      isPublic.set(holder, (isPublic.get(holder) ?? true) && !holdsSecret(place))
    }
  }
  return (holder) => isPublic.get(holder) ?? false
}
