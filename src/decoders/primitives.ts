import { define } from '../core/decoder.js'
import { expectingKind, fail } from '../core/failure.js'
import { right } from '../core/result.js'
import type { Decoder, ExactDecoder } from '../core/types.js'

// Each has a function of its own, which the engine can inline and a shared one would prevent.

const STRING = /* @__PURE__ */ expectingKind('string')
const NUMBER = /* @__PURE__ */ expectingKind('number')
const BOOLEAN = /* @__PURE__ */ expectingKind('boolean')

/**
 * Accepts a string.
 *
 * @example
 * D.string('hello') // => right('hello')
 * D.string(42) // => left('expected a string, got 42')
 */
export const string: ExactDecoder<string> = /* @__PURE__ */ define({ kind: 'string' }, (input) =>
  typeof input === 'string' ? right(input) : fail(STRING, input),
)

/**
 * Accepts a finite number.
 *
 * @example
 * D.number(1.5) // => right(1.5)
 * D.number(NaN) // => left('expected a number, got NaN')
 */
export const number: Decoder<number, number> = /* @__PURE__ */ define(
  { kind: 'number' },
  (input) => (Number.isFinite(input) ? right(input) : fail(NUMBER, input)),
)

/**
 * Accepts `true` or `false`.
 *
 * @example
 * D.boolean(false) // => right(false)
 * D.boolean('true') // => left('expected a boolean, got "true"')
 */
export const boolean: ExactDecoder<boolean> = /* @__PURE__ */ define(
  { kind: 'boolean' },
  (input) => (typeof input === 'boolean' ? right(input) : fail(BOOLEAN, input)),
)

/**
 * Accepts anything, and gives it as it is.
 *
 * @example
 * D.unknown([1, 'a']) // => right([1, 'a'])
 */
export const unknown: Decoder<unknown> = /* @__PURE__ */ define({ kind: 'unknown' }, (input) =>
  right(input),
)
