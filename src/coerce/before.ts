import { toNode } from '../core/decoder.js'
import type { Node, Parsing } from '../core/description.js'
import { createError } from '../error/create-error.js'
import { createFault, type Reason, toPath } from '../failure/reason.js'
import type { Key } from '../error/issue.js'
import { composeNode, parseNode } from '../decoders/steps/steps.js'
import { unknown } from '../decoders/primitives.js'
import { same } from '../derive/call.js'

/**
 * Runs `next` on what `to` makes of the input. A coercion lets by what needs none, so an input of
 * `next` is one of the whole, and `from` has nothing to undo.
 */
export const before = (next: Node, to: Parsing['to'], from = same): Node => {
  const inner = parseNode({ kind: 'parse', inner: toNode(unknown), to, from, isPure: true })
  return composeNode({ kind: 'compose', inner, next })
}

/** What a step throws to fail from deep in its input. */
export const refusal = (reason: Reason, keys: readonly Key[] = [], input?: unknown): Error =>
  createError([{ ...createFault(reason, input), path: toPath(keys, undefined, 'unknown') }])
