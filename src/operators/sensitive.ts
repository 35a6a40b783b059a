import { adopt } from '../core/decoder.js'
import { failure, faultsOf } from '../core/failure.js'
import type { Fault, Reason, Trail } from '../core/issue.js'
import { recovered } from '../core/steps.js'
import type { Decoder, DecoderLike } from '../core/types.js'

const hideKeys = (trail: Trail | undefined): Trail | undefined => {
  const steps: Trail[] = []
  for (; trail; trail = trail.next) steps.push(trail)
  return steps.reduceRight<Trail | undefined>(
    (next, { key, isData }) => ({ key: isData ? '(hidden)' : key, next }),
    undefined,
  )
}

/** Keeps only what was known before the input was seen. A callback's words may quote the value. */
const hideReason = ({ code, wanted, message, details, isDiscreet, isLast }: Reason): Reason => {
  const base = { code, details, isLast, isConcealed: true }
  if (isDiscreet) return { ...base, message, revise: (issue) => ({ ...issue, message: message! }) }
  // A reason without details lists literals, and the one that is expected may be the secret.
  if (!wanted || !details) return { ...base, message: 'invalid value' }
  return { ...base, wanted, message: `expected ${wanted}` }
}

const hide = ({ code, reason, trail }: Fault): Fault => ({
  code,
  reason: reason.isConcealed ? reason : hideReason(reason),
  trail: hideKeys(trail),
})

/**
 * Keeps the value out of errors: out of their messages, paths and causes. It holds for the checks
 * and transforms before it and after it.
 *
 * @example
 * const password = pipe(D.string, D.minLength(12), D.sensitive)
 * D.object({ password })({ password: 'hunter2' }) // => left('password: expected at least 12 characters')
 */
export const sensitive = <A, I = unknown>(decoder: DecoderLike<A, I>): Decoder<A, I> => {
  const concealed = recovered<Decoder<A, I>>({
    kind: 'recover',
    inner: adopt(decoder, 'sensitive'),
    rescues: false,
    recover: ({ left }) => failure(faultsOf(left).map(hide)),
    conceal: sensitive,
  })
  const { andThen } = concealed
  return Object.assign(concealed, { andThen: <B>(f: (a: A) => B) => sensitive(andThen(f)) })
}
