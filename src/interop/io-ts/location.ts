import type { Key } from '../../core/error/issue.js'
import { type AtKey, keyLink, MISSING, type Trail } from '../../core/failure/trail.js'
import { getOrCreate } from '../../core/util/cache.js'

/** A place in the input that io-ts has an error at, or inside. There is one object for each place. */
export interface Location {
  /** The location that it is inside, and its key there. The root has none. */
  readonly within?: { readonly parent: Location; readonly link: AtKey }
  readonly children: Map<Key, Location>
}

export const createRoot = (): Location => ({ children: new Map() })

export const locationAt = (parent: Location, key: Key, namedBy?: AtKey['namedBy']): Location =>
  getOrCreate(parent.children, key, () => ({
    within: { parent, link: keyLink(key, namedBy) },
    children: new Map(),
  }))

/** The trail to a location, and on from there by `rest`. */
export const trailTo = ({ within }: Location, rest?: Trail): Trail => {
  for (; within; within = within.parent.within) rest = { link: within.link, rest }
  return rest
}

/** Marks a fault about `value` as missing. As in `object`, a key that holds `undefined` is absent. */
export const markingAbsence = ({ within }: Location, value: unknown, rest?: Trail): Trail =>
  value === undefined && typeof within?.link.key === 'string' ? { link: MISSING, rest } : rest
