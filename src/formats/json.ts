import type { Json } from 'fp-ts/lib/Json.js'
import { adopt } from '../core/decoder.js'
import { describe, type Recursion } from '../core/description.js'
import { equal } from '../core/equal.js'
import { expecting } from '../core/failure.js'
import { type Result, right } from '../core/result.js'
import { because, checked, composed, parsed } from '../core/steps.js'
import type { Decode, Decoder } from '../core/types.js'
import { classOf } from '../core/values.js'
import { array } from '../decoders/array.js'
import { null_ } from '../decoders/literal.js'
import { boolean, number, string, unknown } from '../decoders/primitives.js'
import { record } from '../decoders/record.js'
import { recursionOf, recursive } from '../decoders/recursive.js'
import { oneOf } from '../decoders/union.js'
import { explainBadJson } from './json-syntax.js'
import { notJson, readJsonBytes } from './text-encoding.js'

const anyJson = (): Decoder<Json, Json> => {
  const value = recursive(() => oneOf(null_, boolean, number, string, array(json), record(json)))
  // These say what the readers would derive, without the recursion.
  const overrides = { jsonSchema: {}, encode: (same: Json) => same, eq: { equals: equal } }
  return recursionOf({ ...(describe(value) as Recursion), overrides })
}

/**
 * Accepts any value that JSON can hold, and gives a copy.
 *
 * @example
 * D.json({ a: [1, null] }) // => right({ a: [1, null] })
 * D.json.is({ a: undefined }) // => false
 */
export const json: Decoder<Json, Json> = /* @__PURE__ */ anyJson()

const parseJson = (source: string | Uint8Array): Result => {
  const read = typeof source === 'string' ? right(source) : readJsonBytes(source)
  if (read._tag === 'Left') return read
  const text = read.right.replace(/^\ufeff+/, '')
  try {
    return right(JSON.parse(text))
  } catch (cause) {
    if ((cause as Error).name !== 'SyntaxError') throw cause
    return notJson(explainBadJson(text))
  }
}

const jsonText = (): Decoder<unknown> =>
  parsed({
    kind: 'parse',
    inner: checked({
      kind: 'check',
      inner: unknown,
      test: (input: unknown) =>
        typeof input === 'string' || (ArrayBuffer.isView(input) && classOf(input) === 'Uint8Array'),
      refuse: because(expecting('type', 'JSON text or its bytes', { expected: 'json' })),
      facts: { native: 'text or bytes' },
    }),
    to: parseJson,
    from: (value: unknown) => JSON.stringify(value),
    facts: {},
    output: json,
  })

/**
 * Accepts JSON text, or its bytes in UTF-8 or UTF-16, with or without a byte-order mark.
 *
 * @example
 * const ids = D.fromJson(D.array(D.int))
 * ids('[1, 2]') // => right([1, 2])
 * ids('[1, 2,]') // => left('invalid JSON at line 1, column 6: a trailing comma')
 */
export const fromJson = <A>(decoder: Decode<A>): Decoder<A, string | Uint8Array> =>
  composed({ kind: 'compose', inner: jsonText(), next: adopt(decoder, 'fromJson') })
