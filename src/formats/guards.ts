import { expecting, expectingKind, type Reason } from '../core/failure/reason.js'
import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Decoder, ExactDecoder } from '../core/node/types.js'
import { assert, assertFunction } from '../core/util/assert.js'
import { unknown } from '../decoders/primitives.js'
import { because, checkNode } from '../decoders/steps/check.js'
import { synchronous } from '../operators/checks/synchronous.js'
import { checking } from './format.js'

/**
 * Accepts any value but `undefined`, and gives it as it is. Unlike `unknown`, it makes its key required.
 *
 * @example
 * D.object({ data: D.defined })({ data: null }) // => right({ data: null })
 * D.object({ data: D.defined })({}) // => left('data: missing, expected a value')
 */
export const defined: ExactDecoder<NonNullable<unknown> | null> = /* @__PURE__ */ checking(
  unknown,
  {
    test: (value: unknown) => value !== undefined,
    refuse: /* @__PURE__ */ because(/* @__PURE__ */ expectingKind('value')),
  },
)

const guarded = <A>(
  test: (input: unknown) => boolean,
  reason: Reason,
  isInstance = false,
): Decoder<A, A> =>
  toDecoder(
    checkNode({
      kind: 'check',
      inner: toNode(unknown),
      test,
      refuse: because(reason),
      isOpaque: true,
      isInstance,
    }),
  )

/**
 * A class whose constructor is private. The compiler infers `A` from that constructor all the same, and
 * must not from the `prototype`, where a generic class has `any`. A plain function leaves `A` unknown.
 */
type PrivateClass<A> = unknown extends A
  ? never
  : NewableFunction & { readonly prototype: [A][A extends unknown ? 0 : never] }

/**
 * Accepts an instance of the class, and gives it as it is.
 *
 * @example
 * D.instanceOf(URL).is(new URL('https://example.com')) // => true
 * D.instanceOf(Map)({}) // => left('expected a Map, got an object')
 */
export const instanceOf = <A>(
  type: (abstract new (...args: never) => A) | PrivateClass<A>,
): Decoder<A, A> => {
  assertFunction(type, 'instanceOf')
  return guarded((input) => input instanceof type, expectingKind(type.name || 'instance'), true)
}

/**
 * Accepts what a type guard does. `expected` completes the message "expected …".
 *
 * @example
 * const symbol = D.fromRefinement((input) => typeof input === 'symbol', 'a symbol')
 * symbol(1) // => left('expected a symbol, got 1')
 */
export const fromRefinement = <A>(
  guard: (input: unknown) => input is A,
  expected: string,
): Decoder<A, A> => {
  assertFunction(guard, 'fromRefinement')
  assert(typeof expected === 'string', 'fromRefinement: pass what is expected, in words', expected)
  return guarded(synchronous(guard), expecting('type', expected, { expected }))
}
