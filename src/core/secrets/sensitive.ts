import { isFailed } from '../failure/signal.js'
import { toDecoder, toNode } from '../node/decoder.js'
import type { Node, Run, Sensitive } from '../node/description.js'
import { createNode } from '../node/node.js'
import type { Decoder, DecoderLike } from '../node/types.js'
import { conceal } from './conceal.js'
import { failedInStep } from './steps.js'

export const sensitiveNode = (description: Sensitive): Node => {
  const { inner } = description
  const run: Run = (input, context, builds) => {
    const value = inner.run(input, context, builds)
    return isFailed(value) ? failedInStep(context, description) : value
  }
  return { ...createNode(description, [inner], run, sensitiveNode), conceal }
}

/**
 * Keeps the value out of errors: out of their messages, paths and causes. A value that this decoder
 * could be given is in no issue, whichever part of the definition fails.
 *
 * @example
 * const password = pipe(D.string, D.minLength(12), D.sensitive)
 * D.object({ password })({ password: 'hunter2' }) // => left('password: expected at least 12 characters')
 */
export const sensitive = <A, I = unknown>(decoder: DecoderLike<A, I>): Decoder<A, I> =>
  toDecoder(sensitiveNode({ kind: 'sensitive', inner: toNode(decoder, 'sensitive') }))
