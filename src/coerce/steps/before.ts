import type { Key } from '../../core/error/issue.js'
import type { Reason } from '../../core/failure/reason.js'
import { toError } from '../../core/failure/to-error.js'
import { keyLink, toTrail } from '../../core/failure/trail.js'
import { createFault, type Fault } from '../../core/failure/tree.js'
import { toNode } from '../../core/node/decoder.js'
import type { Node, Parsing } from '../../core/node/description.js'
import { same } from '../../core/util/call.js'
import { unknown } from '../../decoders/primitives.js'
import { composeNode, parseNode } from '../../decoders/steps/transform.js'

/** Turns a text into what a node wants, or fails as a `Run` does. Any other value, it gives unchanged. */
export type Coercion = Parsing['to']

/**
 * Runs `next` on what `to` makes of the input. `to` leaves a value that is not text unchanged, so encoding
 * has nothing to undo.
 */
export const before = (next: Node, to: Coercion, more?: Pick<Parsing, 'from' | 'facts'>): Node => {
  const inner = parseNode({
    kind: 'parse',
    inner: toNode(unknown),
    to,
    from: same,
    isPure: true,
    ...more,
  })
  return composeNode({ kind: 'compose', inner, next })
}

/** A fault at the place in a source's input that `keys` lead to. */
export const faultAt = (reason: Reason, keys: readonly Key[], input?: unknown): Fault =>
  createFault(reason, input, undefined, toTrail(keys.map((key) => keyLink(key, 'callback'))))

/** What a source throws to refuse its input. */
export const refusal = (reason: Reason, keys: readonly Key[] = [], input?: unknown): Error =>
  toError([faultAt(reason, keys, input)])
