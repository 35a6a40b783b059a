import type { Conceal, Context, Description, Evaluate, Fallback, Node, Run } from './description.js'
import { createError } from './error.js'
import { FAILED, threw } from './failure.js'
import type { Fault } from './fault.js'
import type { Result } from './result.js'

/** `conceal` is the node's own, where it doesn't take that of a part. */
export const createNode = (
  description: Description,
  parts: readonly Node[],
  run: Run,
  conceal: Conceal | undefined = parts.find((part) => part.conceal)?.conceal,
): Node => ({ description, parts, run, conceal })

/** It has no faults until a node fails, and no one reads them before. */
export const createContext = (root: Node, input?: unknown): Context => ({ root, input }) as Context

/** The one place where faults lose their secrets, as they leave a decode or reach a fallback. */
export const faultsOf = (context: Context, fallback?: Fallback): readonly Fault[] =>
  (context.root.conceal ?? context.conceal)?.(context, fallback) ?? context.faults

/** Where `fp-decode/auto` listens, for either build and in any order of imports. */
export type AutoHost = {
  '~fp-decode'?: { readonly onUse: (root: Node) => void; readonly evaluate: Evaluate }
}

export const runRoot = (context: Context, builds: boolean): unknown => {
  try {
    ;(globalThis as AutoHost)['~fp-decode']?.onUse(context.root)
    return context.root.run(context.input, context, builds)
  } catch (cause) {
    return threw(context, cause)
  }
}

// What a decoder does when it is called. Here it hands over to generated code, if it has any.

export const decodeWith = (node: Node, input: unknown): Result => {
  if (node.generated) return node.generated.decode(input, node)
  const context = createContext(node, input)
  const value = runRoot(context, true)
  return value === FAILED
    ? { _tag: 'Left', left: createError(faultsOf(context)) }
    : { _tag: 'Right', right: value }
}

export const accepts = (node: Node, input: unknown): boolean =>
  node.generated?.is(input, node) ?? runRoot(createContext(node, input), false) !== FAILED
