import { expectingValues } from '../core/failure/choice.js'
import { fail } from '../core/failure/signal.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import { createNode } from '../core/node/node.js'
import type { Decoder, ExactDecoder, LiteralDecoder } from '../core/node/types.js'
import { assert } from '../core/util/assert.js'
import type { Certain, IsOpen, IsSingle } from '../core/util/certainty.js'
import { type Anything, kindOf, type Literal } from '../core/util/values.js'
import { unknown } from './primitives.js'
import { mapNode } from './steps/transform.js'

/** Up to this many values, a scan is faster than a Set. */
export const FEW_VALUES = 8

const isLiteral = (value: unknown): boolean =>
  Object(value) !== value && typeof value !== 'symbol' && !Number.isNaN(value)

/**
 * Accepts any one of the values, compared with `===`.
 *
 * @example
 * const size = D.literalUnion('S', 'M', 'L')
 * size('M') // => right('M')
 * size('XL') // => left('expected "S", "M" or "L", got "XL"')
 */
export function literalUnion<const Values extends readonly [Literal, ...Literal[]]>(
  ...values: Values
): LiteralDecoder<Values[number], [Values[number]] extends [Certain<Values>] ? true : false>
// An array's type doesn't say which of its possible values it has.
export function literalUnion<const Values extends readonly Literal[]>(
  ...values: Values
): Decoder<Values[number], Values[number]>
export function literalUnion(...values: readonly Literal[]): Decoder<Literal> {
  for (const value of values) {
    assert(isLiteral(value), 'literal: pass a primitive that === can compare', value)
  }
  const reason = expectingValues(values, values.length === 1)
  const many = values.length > FEW_VALUES ? new Set<unknown>(values) : undefined
  return toDecoder(
    createNode({ kind: 'literal', values }, [], (input, context) =>
      (many ? many.has(input) : values.includes(input as Literal))
        ? input
        : fail(context, reason, input),
    ),
  )
}

/**
 * Accepts one value, compared with `===`.
 *
 * @example
 * D.literal('on')('on') // => right('on')
 * D.literal('on')('off') // => left('expected "on", got "off"')
 */
export const literal = <const Value extends Literal>(
  value: Value,
): LiteralDecoder<Value, IsSingle<Value>> => literalUnion(value)

/**
 * Accepts `null`.
 *
 * @example
 * D.null(null) // => right(null)
 * D.null(undefined) // => left('expected null, got undefined')
 */
export const null_: ExactDecoder<null> = /* @__PURE__ */ literal(null)

/**
 * Accepts `undefined`, or a missing key.
 *
 * @example
 * D.undefined(undefined) // => right(undefined)
 * D.undefined(null) // => left('expected undefined, got null')
 */
export const undefined_: ExactDecoder<undefined> = /* @__PURE__ */ literal(undefined)

/** True when the type lists its members, and each has one value. */
type IsEnum<E> =
  IsOpen<keyof E> extends true ? false : { [K in keyof E]-?: IsSingle<E[K]> }[keyof E]

/**
 * Accepts the values of an enum or of an `as const` object, and never their names.
 *
 * @example
 * enum Direction { Up, Down }
 * D.nativeEnum(Direction)(1) // => right(Direction.Down)
 * D.nativeEnum(Direction)('Up') // => left('expected 0 or 1, got "Up"')
 */
export const nativeEnum = <const E extends Record<string, string | number>>(
  members: E,
): LiteralDecoder<E[keyof E], IsEnum<E>> => {
  assert(kindOf(members) === 'object', 'nativeEnum: pass an enum or an object', members)
  // TypeScript adds `0: 'Up'` beside `Up: 0`.
  const isReverseMapping = (key: string, value: string | number): boolean =>
    typeof value === 'string' && typeof members[value] === 'number' && `${members[value]}` === key
  const values = Object.entries(members).flatMap(([key, value]) =>
    isReverseMapping(key, value) ? [] : [value as E[keyof E]],
  )
  return literalUnion(...values)
}

/**
 * Accepts anything, and gives the value.
 *
 * @example
 * D.oneOf(D.number, D.succeed(0))('many') // => right(0)
 */
export const succeed = <A extends Anything>(value: A): Decoder<A> => {
  // Any input decodes to the value, so it is encoded as one that JSON holds and no Option drops.
  const isScalar = typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
  return toDecoder(
    mapNode({
      kind: 'map',
      inner: toNode(unknown),
      variant: 'constant',
      to: () => value,
      from: () => (isScalar ? value : {}),
      isPure: true,
      output: isLiteral(value) ? toNode(literal(value as Literal)) : undefined,
    }),
  )
}

/**
 * Accepts nothing.
 *
 * @example
 * D.never(1) // => left('expected nothing, got 1')
 */
export const never: Decoder<never, never> = /* @__PURE__ */ literalUnion()
