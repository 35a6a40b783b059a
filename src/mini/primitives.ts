import type * as Main from '../index.js'
import type { Decoder, ExactDecoder, Issue } from '../index.js'
import { passOn } from './all-of.js'
import { toDecoder } from './decoder.js'
import { expected, right } from './fault.js'

/** A decoder that gives its input as it is, if that passes the test. */
const accepting = <D extends Decoder<unknown>>(
  test: (input: unknown) => boolean,
  wanted: string,
  code?: Issue['code'],
): D => toDecoder((input) => (test(input) ? right(input) : expected(wanted, code)))

/**
 * Accepts a string.
 *
 * @example
 * import { string } from 'fp-decode/mini'
 * string(42) // => left('expected a string')
 */
export const string: ExactDecoder<string> = /* @__PURE__ */ accepting(
  (input) => typeof input === 'string',
  'a string',
)

/**
 * Accepts a finite number.
 *
 * @example
 * import { number } from 'fp-decode/mini'
 * number(NaN) // => left('expected a number')
 */
export const number: Decoder<number, number> = /* @__PURE__ */ accepting(
  Number.isFinite,
  'a number',
)

/**
 * Accepts `true` or `false`.
 *
 * @example
 * import { boolean } from 'fp-decode/mini'
 * boolean('true') // => left('expected a boolean')
 */
export const boolean: ExactDecoder<boolean> = /* @__PURE__ */ accepting(
  (input) => typeof input === 'boolean',
  'a boolean',
)

/**
 * Accepts anything, and gives it as it is.
 *
 * @example
 * import { unknown } from 'fp-decode/mini'
 * unknown([1, 'a']) // => right([1, 'a'])
 */
export const unknown: Decoder<unknown> = /* @__PURE__ */ toDecoder(passOn)

/**
 * Accepts any one of the values.
 *
 * @example
 * import { literalUnion } from 'fp-decode/mini'
 * literalUnion('S', 'M')('XL') // => left('expected S or M')
 */
export const literalUnion: typeof Main.literalUnion = (...values: readonly unknown[]) =>
  accepting<never>((input) => values.includes(input), values.map(String).join(' or '), 'literal')

/**
 * Accepts one value.
 *
 * @example
 * import { literal } from 'fp-decode/mini'
 * literal('on')('on') // => right('on')
 */
export const literal: typeof Main.literal = literalUnion

/**
 * Accepts a string that the regular expression matches.
 *
 * @example
 * import { regex } from 'fp-decode/mini'
 * regex(/^a+$/)('b') // => left('expected a string matching /^a+$/')
 */
export const regex = (expression: RegExp): Decoder<string, string> =>
  accepting(
    // `test` would go on from the last match, if the expression has the flag `g` or `y`.
    (input) => typeof input === 'string' && input.search(expression) >= 0,
    `a string matching ${expression}`,
    'format',
  )

/**
 * Accepts anything, and gives the value.
 *
 * @example
 * import { succeed } from 'fp-decode/mini'
 * succeed(0)('many') // => right(0)
 */
export const succeed: typeof Main.succeed = (value) => toDecoder(() => right(value))
