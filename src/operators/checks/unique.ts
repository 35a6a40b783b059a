import { stating } from '../../core/failure/reason.js'
import { rewording, type Words } from '../../core/failure/rewording.js'
import { atPath } from '../../core/failure/signal.js'
import { both, createFault, type Failure, isFull, through } from '../../core/failure/tree.js'
import type { Context } from '../../core/node/description.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { assertFunction } from '../../core/util/assert.js'
import { memoised } from '../../core/util/cache.js'
import { same } from '../../core/util/call.js'
import type { RecursionContext } from '../../decoders/recursive/recursion.js'
import { checkNode } from '../../decoders/steps/check.js'
import { type DecoderOf, operator } from '../operator.js'
import { Contents } from './contents.js'
import { verdictsOf } from './verdicts.js'

const contentsOfRecursion = /* @__PURE__ */ memoised(() => new Contents())

/**
 * The checks of one recursion share their numbers. In a tree whose every list of children is `unique`,
 * each level would otherwise read all the levels below it again.
 */
const contentsFor = ({ recursion }: RecursionContext): Contents =>
  recursion ? contentsOfRecursion(recursion) : new Contents()

const refusingRepeats = <Item>(
  keyOf: (item: Item) => unknown,
  usual: string,
  message?: Words,
): ReturnType<typeof operator> => {
  const fault = createFault(stating('conflict', usual, { expected: 'unique' }))
  const repeat = message === undefined ? fault : through(rewording(message, 'uniqueBy'), fault)
  const verdicts = verdictsOf((items: readonly Item[], context: Context) => {
    const numberOf = contentsFor(context).numberEach()
    const taken = new Set<number>()
    let failure: Failure | undefined
    for (const [index, item] of items.entries()) {
      const number = numberOf(keyOf(item))
      if (!taken.has(number)) taken.add(number)
      else if (isFull((failure = both(failure, atPath([index], repeat))))) break
    }
    return failure
  })
  const isPure = keyOf === same
  return operator((inner) =>
    checkNode({ ...verdicts, kind: 'check', inner, isPure, facts: { isUnique: true } }),
  )
}

/**
 * Accepts an array in which no two decoded items are equal by content. The issue is at the repeat.
 *
 * @example
 * const points = pipe(D.array(D.object({ x: D.int })), D.unique)
 * points([{ x: 1 }, { x: 2 }, { x: 1 }]) // => left('[2]: repeats an earlier item')
 */
export const unique = <A extends readonly unknown[], I = unknown>(
  decoder: DecoderOf<A, I>,
): Decoder<A, I> => refusingRepeats(same, 'repeats an earlier item')(decoder)

/**
 * Accepts an array in which no two items have the same key. Keys compare by content, so a pair of
 * fields will do for one.
 *
 * @example
 * const users = pipe(
 *   D.array(D.object({ email: D.email })),
 *   D.uniqueBy(({ email }) => email.toLowerCase(), 'is invited already'),
 * )
 * users([{ email: 'ada@example.com' }, { email: 'Ada@example.com' }]) // => left('[1]: is invited already')
 */
export const uniqueBy = <Item>(
  keyOf: (item: Item) => unknown,
  message?: Words,
): (<A extends readonly Item[], I>(
  decoder: DecoderOf<A, I> & Decode<readonly Item[]>,
) => Decoder<A, I>) => {
  assertFunction(keyOf, 'uniqueBy')
  return refusingRepeats(keyOf, 'has the same key as an earlier item', message)
}
