import type { Context, Description, Node, Run, Runner } from './description.js'
import { createError } from './create-error.js'
import { isFailed } from './failure.js'
import type { Result } from './result.js'

export const createNode = (description: Description, parts: readonly Node[], run: Run): Node => ({
  description,
  parts,
  run,
  conceal: parts.find((part) => part.conceal)?.conceal,
})

/** Runs one decode with a context of its own. That has no faults until a node fails. */
export const interpreter: Runner = {
  decode: (input, root) => {
    const context = { root, input } as Context
    const value = root.run(input, context, true)
    return isFailed(value)
      ? { _tag: 'Left', left: createError(root.conceal?.(context) ?? context.faults) }
      : { _tag: 'Right', right: value }
  },
  is: (input, root) => !isFailed(root.run(input, { root, input } as Context, false)),
}

/** Where `fp-decode/auto` puts its runner, for either build and in any order of imports. */
export type AutoHost = { '~fp-decode'?: Runner }

/** The one place where a decoder that is called hands over to its current way of running. */
export const runnerOf = (node: Node): Runner =>
  node.runner ?? (globalThis as AutoHost)['~fp-decode'] ?? interpreter

export const decodeWith = (node: Node, input: unknown): Result => runnerOf(node).decode(input, node)

export const accepts = (node: Node, input: unknown): boolean => runnerOf(node).is(input, node)
