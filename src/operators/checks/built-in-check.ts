import { rewording, type Words } from '../../core/failure/rewording.js'
import { through } from '../../core/failure/tree.js'
import type { Check, Range } from '../../core/node/description.js'
import type { Facts } from '../../core/node/facts.js'
import { checkNode } from '../../decoders/steps/check.js'
import { type Keeping, operator } from '../operator.js'

/** The second signature is the one that `[1, 2].map(minLength)` goes by. */
export type CheckOf<Argument, Checked> = {
  (argument: Argument, message?: Words): Keeping<Checked>
  (argument: Argument): Keeping<Checked>
}

const inOwnWords = (refuse: Check['refuse'], message: Words): Check['refuse'] => {
  const link = rewording(message, "a check's message")
  return (value) => through(link, refuse(value))
}

export const check = (
  test: Check['test'],
  usual: Check['refuse'],
  message: Words | undefined,
  facts: Facts | undefined,
  range?: Range,
): Keeping<unknown> => {
  // An array's `map` passes an index in the place of the message.
  const refuse =
    message === undefined || typeof message === 'number' ? usual : inOwnWords(usual, message)
  return operator((inner) =>
    checkNode({ kind: 'check', inner, test, refuse, facts, range, isPure: true }),
  )
}

export const from = (of: Range['of'], min: number): Range => ({ of, min, max: Infinity })
export const upTo = (of: Range['of'], max: number): Range => ({ of, min: -Infinity, max })
