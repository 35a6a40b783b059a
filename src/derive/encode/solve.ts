import type { Node } from '../../core/node/description.js'
import type { Comparison } from '../../core/util/equal.js'

// Answers a question about decoded values in a loop, so that it goes as deep as any of them.

/** What one call has found out about the recursive parts of its values, so that each is visited once. */
export type Memo = Map<unknown, unknown>

export const within = (memo: Memo, key: unknown): Memo =>
  (memo.get(key) ?? memo.set(key, new Map()).get(key)) as Memo

interface Group {
  readonly items: readonly unknown[]
  readonly test: (item: never, index: number) => Verdict
  readonly isSome: boolean
  readonly onAnswer?: (answer: boolean) => void
  next: number
}

/** The answer, or the same question about a part, or several verdicts to put together. */
export type Verdict = boolean | [node: Node, x: unknown, y?: unknown] | Group | Search

/** Asks its next question only once it has the answer to the last. */
interface Search {
  readonly comparison: Comparison<Verdict>
}

export type Question = (node: Node, x: unknown, y: unknown, memo: Memo) => Verdict

type Grouping = <A>(items: readonly A[], test: (item: A, index: number) => Verdict) => Group

export const every: Grouping = (items, test) => ({ items, test, isSome: false, next: 0 })
export const some: Grouping = (items, test) => ({ items, test, isSome: true, next: 0 })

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
      const known =
        node.description.kind === 'lazy'
          ? within(within(within(memo, question), node), y)
          : undefined
      if (known?.has(x)) verdict = known.get(x) as boolean
      else {
        known?.set(x, ifCircular)
        if (known)
          groups.push({ ...every([], Boolean), onAnswer: (answer) => known.set(x, answer) })
        verdict = question(node, x, y, memo)
      }
    } else if (typeof verdict !== 'boolean') {
      groups.push(verdict)
      verdict = 'comparison' in verdict || !verdict.isSome
    } else if (!group) return verdict
    else if ('comparison' in group) {
      const step: IteratorResult<Verdict, boolean> = group.comparison.next(verdict)
      if (step.done) groups.pop()
      verdict = step.value
    } else if (verdict === group.isSome || group.next === group.items.length)
      (groups.pop() as Group).onAnswer?.(verdict)
    else verdict = group.test(group.items[group.next] as never, group.next++)
  }
}
