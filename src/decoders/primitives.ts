import { toDecoder } from '../core/decoder.js'
import type { Primitive, Run } from '../core/description.js'
import { fail } from '../core/failure.js'
import { expectingKind } from '../core/fault.js'
import { createNode } from '../core/node.js'
import type { Decoder, ExactDecoder } from '../core/types.js'

const primitive = <D extends Decoder<unknown>>(kind: Primitive['kind'], run: Run): D =>
  toDecoder(createNode({ kind }, [], run))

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
export const string: ExactDecoder<string> = /* @__PURE__ */ primitive('string', (input, context) =>
  typeof input === 'string' ? input : fail(context, STRING, input),
)

/**
 * Accepts a finite number.
 *
 * @example
 * D.number(1.5) // => right(1.5)
 * D.number(NaN) // => left('expected a number, got NaN')
 */
export const number: Decoder<number, number> = /* @__PURE__ */ primitive(
  'number',
  (input, context) => (Number.isFinite(input) ? input : fail(context, NUMBER, input)),
)

/**
 * Accepts `true` or `false`.
 *
 * @example
 * D.boolean(false) // => right(false)
 * D.boolean('true') // => left('expected a boolean, got "true"')
 */
export const boolean: ExactDecoder<boolean> = /* @__PURE__ */ primitive(
  'boolean',
  (input, context) => (typeof input === 'boolean' ? input : fail(context, BOOLEAN, input)),
)

/**
 * Accepts anything, and gives it as it is.
 *
 * @example
 * D.unknown([1, 'a']) // => right([1, 'a'])
 */
export const unknown: Decoder<unknown> = /* @__PURE__ */ primitive('unknown', (input) => input)
