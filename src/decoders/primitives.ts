import { expectingKind } from '../core/failure/reason.js'
import { fail } from '../core/failure/signal.js'
import { toDecoder } from '../core/node/decoder.js'
import { createNode } from '../core/node/node.js'
import type { Decoder, ExactDecoder } from '../core/node/types.js'

const primitive = <D extends Decoder<unknown>>(kind: 'string' | 'number' | 'boolean'): D => {
  const reason = expectingKind(kind)
  return toDecoder(
    createNode({ kind }, [], (input, context) =>
      (kind === 'number' ? Number.isFinite(input) : typeof input === kind)
        ? input
        : fail(context, reason, input),
    ),
  )
}

/**
 * Accepts a string.
 *
 * @example
 * D.string('hello') // => right('hello')
 * D.string(42) // => left('expected a string, got 42')
 */
export const string: ExactDecoder<string> = /* @__PURE__ */ primitive('string')

/**
 * Accepts a finite number.
 *
 * @example
 * D.number(1.5) // => right(1.5)
 * D.number(NaN) // => left('expected a number, got NaN')
 */
export const number: Decoder<number, number> = /* @__PURE__ */ primitive('number')

/**
 * Accepts `true` or `false`.
 *
 * @example
 * D.boolean(false) // => right(false)
 * D.boolean('true') // => left('expected a boolean, got "true"')
 */
export const boolean: ExactDecoder<boolean> = /* @__PURE__ */ primitive('boolean')

/**
 * Accepts anything, and gives it as it is.
 *
 * @example
 * D.unknown([1, 'a']) // => right([1, 'a'])
 */
export const unknown: Decoder<unknown> = /* @__PURE__ */ toDecoder(
  /* @__PURE__ */ createNode({ kind: 'unknown' }, [], (input) => input),
)
