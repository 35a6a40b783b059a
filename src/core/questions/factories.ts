import type { Description, Family, Resolved } from '../node/description.js'

// A factory, such as `tree = (d) => array(recursive(() => tree(d)))`, makes a new level whenever one is
// asked for. So whatever follows lazy nodes to their targets has to stop by itself.

/** This many levels of one factory are taken to stand for all of them. */
const MAX_LEVELS = 32

/** Counts the levels that one walk, or one compiler, has gone into. */
export class FactoryLevels {
  private readonly targets = new WeakMap<Family, Set<Description>>()

  /** Whether to follow a lazy node to this target. It says no only for the later levels of a factory. */
  admits({ target, family }: Resolved): boolean {
    const seen = this.targets.get(family) ?? new Set()
    if (!seen.has(target.description) && seen.size >= MAX_LEVELS) return false
    this.targets.set(family, seen.add(target.description))
    return true
  }
}
