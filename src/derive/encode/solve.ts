import type { Node } from '../../core/node/description.js'
import { getOrCreate } from '../../core/util/cache.js'
import type { Comparison } from '../../core/util/equal.js'

// Eq and the guards ask a question about a node and its values, which leads to the same question about the
// node's parts. They return those further questions, and `solve` asks them in a loop. So a value may be
// deeper than the call stack.

/** What one call has found out about the recursive parts of its values, so that each is visited once. */
export type Memo = Map<unknown, unknown>

/** The table that a memo keeps under a key. It starts empty. */
export const tableIn = <A = unknown>(memo: Memo, key: unknown): Map<unknown, A> =>
  getOrCreate(memo, key, () => new Map()) as Map<unknown, A>

/** Items that are tested one by one, until the answer for all of them is known. */
interface Group {
  readonly items: readonly unknown[]
  test(item: unknown, index: number): Verdict
  /** One item with this answer settles the group: false for `every`, and true for `atLeastOne`. */
  readonly decisive: boolean
  readonly onAnswer?: (answer: boolean) => void
  next: number
}

/** The answer, or the same question about a part, or several verdicts to put together. */
export type Verdict = boolean | [node: Node, x: unknown, y?: unknown] | Group | Search

/** Chooses each question by the answer to the last, as the pairing of two Sets' items does. */
interface Search {
  readonly comparison: Comparison<Verdict>
}

export type Question = (node: Node, x: unknown, y: unknown, memo: Memo) => Verdict

type Grouping = <A>(items: readonly A[], test: (item: A, index: number) => Verdict) => Group

export const every: Grouping = (items, test) => ({ items, test, decisive: false, next: 0 })
export const atLeastOne: Grouping = (items, test) => ({ items, test, decisive: true, next: 0 })

export const both = (first: Verdict, second: Verdict): Verdict =>
  every([first, second], (one) => one)

/** `ifCircular` is the answer where a question leads back to itself, as on a cyclic value. */
export const solve = (
  question: Question,
  verdict: Verdict,
  memo: Memo,
  ifCircular = true,
): boolean => {
  const groups: (Group | Search)[] = []
  for (;;) {
    const group = groups.length > 0 ? groups[groups.length - 1] : undefined
    if (Array.isArray(verdict)) {
      const { 0: node, 1: x, 2: y }: [Node, unknown, unknown?] = verdict
      // A definition leads back to itself only through a lazy node, or the joined members of an `allOf`.
      const { kind } = node.description
      const known =
        kind === 'lazy' || kind === 'intersection'
          ? tableIn<boolean>(tableIn(tableIn(memo, question), node), y)
          : undefined
      const answer = known?.get(x)
      if (answer !== undefined) verdict = answer
      else {
        known?.set(x, ifCircular)
        if (known)
          groups.push({ ...every([], Boolean), onAnswer: (answer) => known.set(x, answer) })
        verdict = question(node, x, y, memo)
      }
    } else if (typeof verdict !== 'boolean') {
      groups.push(verdict)
      verdict = 'comparison' in verdict || !verdict.decisive
    } else if (!group) return verdict
    else if ('comparison' in group) {
      const step: IteratorResult<Verdict, boolean> = group.comparison.next(verdict)
      if (step.done) groups.pop()
      verdict = step.value
    } else if (verdict === group.decisive || group.next === group.items.length) {
      groups.pop()
      group.onAnswer?.(verdict)
    } else verdict = group.test(group.items[group.next], group.next++)
  }
}
