import * as literals from '../../decoders/literal.js'
import * as primitives from '../../decoders/primitives.js'
import { regex as coreRegex } from '../../decoders/regex.js'
import { type Decoder, toSchemawax } from './decoder.js'

/**
 * Accepts a string.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.string.decode(1) // => null
 */
export const string: Decoder<string> = /* @__PURE__ */ toSchemawax(primitives.string)

/**
 * Accepts a finite number.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.number.decode(NaN) // => null
 */
export const number: Decoder<number> = /* @__PURE__ */ toSchemawax(primitives.number)

/**
 * Accepts `true` or `false`.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.boolean.decode(false) // => false
 */
export const boolean: Decoder<boolean> = /* @__PURE__ */ toSchemawax(primitives.boolean)

/**
 * Accepts anything.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.unknown.is(undefined) // => true
 */
export const unknown: Decoder<unknown> = /* @__PURE__ */ toSchemawax(primitives.unknown)

/**
 * Accepts `null`.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.null.is(null) // => true
 */
export const null_: Decoder<null> = /* @__PURE__ */ toSchemawax(literals.null_)

/**
 * Accepts nothing.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.never.is(1) // => false
 */
export const never: Decoder<never> = /* @__PURE__ */ toSchemawax(literals.never)

/**
 * Accepts anything, and gives the value.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.succeed(1).decode('anything') // => 1
 */
export const succeed = <T>(value: T): Decoder<T> => toSchemawax(literals.succeed(value as T & {}))

/**
 * Accepts any one of the values, compared with `===`.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.literalUnion('S', 'M').decode('L') // => null
 */
export const literalUnion = <D extends readonly (string | number | boolean)[]>(
  ...values: D
): Decoder<D[number]> =>
  // The core refuses NaN as a mistake, and schemawax just never matches it.
  toSchemawax(literals.literalUnion(...values.filter((value) => !Number.isNaN(value))))

/**
 * Accepts one value, compared with `===`.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.literal('on').decode('on') // => 'on'
 */
export const literal = <D extends string | number | boolean>(value: D): Decoder<D> =>
  literalUnion(value)

/**
 * Accepts a string that the regular expression matches.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.regex(/^\d+$/).andThen(Number).decode('12') // => 12
 */
export const regex = (expression: RegExp): Decoder<string> => toSchemawax(coreRegex(expression))
