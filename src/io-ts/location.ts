import type { Path } from '../failure/reason.js'
import type { Key } from '../error/issue.js'

/** A place in the input that io-ts has an error at, or inside. There is one object for each place. */
export interface Location {
  /** How its parent leads to it. The root has none. */
  readonly step?: Omit<Path, 'rest'> & { readonly parent: Location }
  readonly children: Map<Key, Location>
}

export const createRoot = (): Location => ({ children: new Map() })

export const locationAt = (parent: Location, key: Key, source?: Path['source']): Location => {
  if (!parent.children.has(key)) {
    parent.children.set(key, { step: { parent, key, source }, children: new Map() })
  }
  return parent.children.get(key)!
}

/** The path to a location, and on from there by `rest`. */
export const pathTo = ({ step }: Location, rest?: Path): Path | undefined => {
  for (; step; step = step.parent.step) rest = { key: step.key, source: step.source, rest }
  return rest
}

/** As in `object`, a key that holds `undefined` counts as absent. */
export const isMissing = ({ step }: Location, value: unknown): boolean =>
  value === undefined && typeof step?.key === 'string'
