import type { Issue, Key } from '../../core/error/issue.js'
import { type Link, linksOf, pathOf, toTrail } from '../../core/failure/trail.js'
import type { Fault } from '../../core/failure/tree.js'

/** Adds a link at the inner end of a fault's trail, so that it has its effect before any `withMessage`. */
export const withInnermost = (fault: Fault, link: Link): Fault => ({
  ...fault,
  trail: toTrail([...linksOf(fault.trail), link]),
})

/**
 * Changes the keys that lead from the source to a fault. It changes the issue and not the fault, since
 * secrets are found by following the fault's keys through the definition. An error keeps `change`, so that
 * must not hold on to the input.
 */
export const revisingPath = (fault: Fault, change: (keys: Key[]) => Key[]): Fault => {
  const count = pathOf(fault.trail).length
  const revise = ({ path }: Issue): Partial<Issue> => {
    const start = path.length - count
    return { path: [...path.slice(0, start), ...change(path.slice(start))] }
  }
  return withInnermost(fault, { kind: 'rewording', revise })
}
