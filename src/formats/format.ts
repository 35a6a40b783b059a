import { expecting, type Reason } from '../core/failure/reason.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Check, Parsing } from '../core/node/description.js'
import type { Facts } from '../core/node/facts.js'
import type { Decoder } from '../core/node/types.js'
import { string } from '../decoders/primitives.js'
import { because, checkNode } from '../decoders/steps/check.js'
import { parseNode } from '../decoders/steps/transform.js'

// A format is a built-in check or transform on a decoder that is already there.

/** A common mistake in a text. An issue names it, so that a locale can say what to change. */
export type Hint = 'decimal-point' | 'no-separators' | 'date-order' | 'time-zone'

/** The reason for text that isn't in a format. `wanted` says what would put it right. */
export const expectingFormat = (format: string, wanted: string, hint?: Hint): Reason =>
  expecting('format', wanted, { expected: format, ...(hint && { params: { hint } }) })

export const checking = <D extends Decoder<unknown>>(
  base: Decoder<unknown>,
  check: Pick<Check, 'test' | 'refuse' | 'facts'>,
): D => toDecoder(checkNode({ ...check, kind: 'check', inner: toNode(base), isPure: true }))

/** Text that is checked, and given as it is. */
export const stringFormat = (
  name: string,
  wanted: string,
  test: (text: string) => boolean,
  facts: Facts,
): Decoder<string, string> =>
  checking(string, { test, refuse: because(expectingFormat(name, wanted)), facts })

export const parsing = <D extends Decoder<unknown>>(
  base: Decoder<unknown>,
  { output, ...parse }: Pick<Parsing, 'to' | 'from' | 'facts'> & { output?: Decoder<unknown> },
): D =>
  toDecoder(
    parseNode({
      ...parse,
      kind: 'parse',
      inner: toNode(base),
      output: output && toNode(output),
      isPure: true,
    }),
  )
