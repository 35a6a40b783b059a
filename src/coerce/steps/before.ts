import { toNode } from '../../core/decoder.js'
import type { Node, Parsing } from '../../core/description.js'
import { unknown } from '../../decoders/primitives.js'
import { composeNode, parseNode } from '../../decoders/steps/transform.js'
import { same } from '../../derive/call.js'
import type { Key } from '../../error/issue.js'
import type { Reason } from '../../failure/reason.js'
import { toError } from '../../failure/to-error.js'
import { keyLink, toTrail } from '../../failure/trail.js'
import { createFault } from '../../failure/tree.js'

/**
 * Runs `next` on what `to` makes of the input. A coercion lets by what needs none, so an input of
 * `next` is one of the whole, and `from` has nothing to undo.
 */
export const before = (
  next: Node,
  to: Parsing['to'],
  more?: Pick<Parsing, 'from' | 'facts'>,
): Node => {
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

/** What a step throws to fail from deep in its input. */
export const refusal = (reason: Reason, keys: readonly Key[] = [], input?: unknown): Error =>
  toError([
    createFault(reason, input, undefined, toTrail(keys.map((key) => keyLink(key, 'callback')))),
  ])
