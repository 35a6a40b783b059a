import type { Context, Description, Node, Run, Runner } from './description.js'
import { createError } from '../error/create-error.js'
import { isFailed } from '../failure/failure.js'
import type { Result } from './result.js'

export const createNode = (description: Description, parts: readonly Node[], run: Run): Node => ({
  description,
  parts,
  run,
  conceal: parts.find((part) => part.conceal)?.conceal,
})

/** Only a value that is itself `FAILED` can make a node seem to fail, and leave no faults of its own. */
const RESERVED = [{ code: 'type', reason: { code: 'type', message: 'a reserved symbol' } }] as const

export const createContext = (root: Node, input: unknown): Context => ({
  root,
  input,
  faults: RESERVED,
})

/** Runs one decode with a context of its own. */
export const interpreter: Runner = {
  decode: (input, root) => {
    const context = createContext(root, input)
    const value = root.run(input, context, true)
    return isFailed(value)
      ? { _tag: 'Left', left: createError(root.conceal?.(context) ?? context.faults) }
      : { _tag: 'Right', right: value }
  },
  is: (input, root) => !isFailed(root.run(input, createContext(root, input), false)),
}

/** Where `fp-decode/auto` puts its runner, for either build and in any order of imports. */
export type AutoHost = { '~fp-decode/auto'?: Runner }

/** The one place where a decoder that is called hands over to its current way of running. */
export const runnerOf = (node: Node): Runner =>
  node.runner ?? (globalThis as AutoHost)['~fp-decode/auto'] ?? interpreter

export const decodeWith = (node: Node, input: unknown): Result => runnerOf(node).decode(input, node)

export const accepts = (node: Node, input: unknown): boolean => runnerOf(node).is(input, node)
