import type { Fault, Reason } from '../failure/reason.js'
import type { Issue, Key } from '../error/issue.js'

export const keysOf = ({ path }: Fault): Key[] => {
  const keys: Key[] = []
  for (; path; path = path.rest) keys.push(path.key)
  return keys
}

/**
 * Changes the issue that a reason will make, a secret's too, before `withMessage` has its say. The
 * reason outlives the decode, so `change` must not hold on to the input.
 */
export const revising = (reason: Reason, change: (issue: Issue) => Partial<Issue>): Reason => {
  const then =
    (next: Reason['revise']) =>
    (draft: Issue): Issue => {
      const issue = { ...draft, ...change(draft) }
      return next?.(issue) ?? issue
    }
  return { ...reason, revise: then(reason.revise), reword: then(reason.reword) }
}

/** Changes the last `count` keys of the issue's path. Those before them lead to the source. */
export const revisingPath = (
  reason: Reason,
  count: number,
  change: (keys: Key[]) => Key[],
): Reason =>
  revising(reason, ({ path }) => {
    const start = path.length - count
    return { path: [...path.slice(0, start), ...change(path.slice(start))] }
  })
