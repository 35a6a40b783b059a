import { isFailed } from '../failure/signal.js'
import { createContext, resultOf } from './context.js'
import type { Description, Node, Run, Runner } from './description.js'
import type { Result } from './result.js'

export const createNode = (
  description: Description,
  parts: readonly Node[],
  run: Run,
  remake?: Node['remake'],
): Node => ({
  description,
  parts,
  run,
  remake,
  conceal: parts.find((part) => part.conceal)?.conceal,
})

/** Runs one decode with a context of its own. */
export const interpreter: Runner = {
  decode: (input, root) => {
    const context = createContext(root, input)
    return resultOf(root.run(input, context, true), context)
  },
  is: (input, root) => !isFailed(root.run(input, createContext(root, input, true), false)),
}

/** Where `fp-decode/auto` puts its runner, for either build and in any order of imports. */
export type AutoHost = { '~fp-decode/runner'?: Runner }

/** The one place where a decoder that is called hands over to its current way of running. */
export const runnerOf = (node: Node): Runner =>
  node.runner ?? (globalThis as AutoHost)['~fp-decode/runner'] ?? interpreter

export const decodeWith = (node: Node, input: unknown): Result => runnerOf(node).decode(input, node)

export const accepts = (node: Node, input: unknown): boolean => runnerOf(node).is(input, node)
