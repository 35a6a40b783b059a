import { expecting } from '../core/failure/reason.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Check } from '../core/node/description.js'
import type { Decoder } from '../core/node/types.js'
import { assert } from '../core/util/assert.js'
import { clip, printable } from '../core/util/text.js'
import { classOf } from '../core/util/values.js'
import { string } from './primitives.js'
import { because, checkNode } from './steps/check.js'

export const matching = (expression: RegExp): Omit<Check, 'inner'> => {
  assert(classOf(expression) === 'RegExp', 'pass a regular expression', expression)
  // A copy, rewound before each use: `g` and `y` make a regular expression remember its last match.
  const pattern = new RegExp(expression)
  const shown = printable(clip(String(pattern), 60))
  return {
    kind: 'check',
    test: (text: string) => {
      pattern.lastIndex = 0
      return pattern.test(text)
    },
    refuse: because(expecting('format', `a string matching ${shown}`, { expected: shown })),
    isPure: true,
    facts: { pattern },
  }
}

/**
 * Accepts a string that the regular expression matches. In a pipe, after another decoder, use `pattern`.
 *
 * @example
 * D.regex(/^\d+$/)('138') // => right('138')
 * D.regex(/^\d+$/)('x') // => left('expected a string matching /^\\d+$/, got "x"')
 */
export const regex = (expression: RegExp): Decoder<string, string> =>
  toDecoder(checkNode({ ...matching(expression), inner: toNode(string) }))
