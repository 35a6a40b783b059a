import { type Expectation, expecting, type Reason } from '../../core/failure/reason.js'
import { fail, type Failed, failWith, isFailed } from '../../core/failure/signal.js'
import { failureOf, faultsOf } from '../../core/failure/tree.js'
import { toNode } from '../../core/node/decoder.js'
import type { Context, Node } from '../../core/node/description.js'
import { string } from '../primitives.js'
import { composeNode, mapNode } from '../steps/transform.js'
import { mightAccept, resolvedAlternativesOf } from '../union/alternatives.js'
import type { DistinctKeys } from './distinct-keys.js'

/** Says that it is the key that is wrong, since the path alone would point at the value. */
const aboutKey = (reason: Reason): Reason => {
  const ofKey = ({ code, wanted, details }: Expectation): Expectation =>
    expecting(code, `a key that is ${wanted}`, details)
  if (reason.kind === 'expectation') return ofKey(reason)
  if (reason.kind === 'choice') return { ...reason, spell: () => ofKey(reason.spell()) }
  return { ...reason, message: `bad key: ${reason.message}` }
}

/** Gives the key that an entry has in the result. `taken` holds those of the entries before it. */
export const nameEntry = (
  decoded: unknown,
  taken: DistinctKeys,
  context: Context,
): string | Failed => {
  if (isFailed(decoded)) {
    const faults = faultsOf(context.failure)
    return failWith(
      context,
      failureOf(faults.map((one) => ({ ...one, reason: aboutKey(one.reason) }))),
    )
  }
  const name = String(decoded)
  const refusal = taken.add(name)
  return refusal ? fail(context, refusal) : name
}

/** A key is always text, so a decoder of numbers, such as a numeric enum's, gets the number. */
export const readingNumbers = (key: Node): Node => {
  const alternatives = resolvedAlternativesOf(key)
  const literals = alternatives.flatMap((one) => (one.kind === 'literal' ? one.values : []))
  const others = alternatives.filter(({ kind }) => kind !== 'literal')
  if (!mightAccept(alternatives, 'number') || mightAccept(others, 'string')) return key
  const to = (text: string): string | number =>
    `${Number(text)}` === text && !literals.includes(text) ? Number(text) : text
  const inner = mapNode({ kind: 'map', inner: toNode(string), to, from: String, isPure: true })
  return composeNode({ kind: 'compose', inner, next: key })
}
