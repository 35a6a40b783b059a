import type { Json } from 'fp-ts/lib/Json.js'
import { expecting } from '../../core/failure/reason.js'
import { FAILED, isFailed } from '../../core/failure/signal.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Context, Lazy } from '../../core/node/description.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { equal } from '../../core/util/equal.js'
import { array } from '../../decoders/array.js'
import { null_ } from '../../decoders/literal.js'
import { boolean, number, string, unknown } from '../../decoders/primitives.js'
import { record } from '../../decoders/record/record.js'
import { lazyNode } from '../../decoders/recursive/lazy.js'
import { recursive } from '../../decoders/recursive/recursive.js'
import { because } from '../../decoders/steps/check.js'
import { composeNode } from '../../decoders/steps/transform.js'
import { oneOf } from '../../decoders/union/union.js'
import { checking, parsing } from '../format.js'
import { forLongText } from '../long-text.js'
import { explainBadJson } from './syntax.js'
import { type Bytes, isBytes, notJson, readJsonBytes } from './text-encoding.js'

const anyJson = (): Decoder<Json, Json> => {
  const value = recursive(() => oneOf(null_, boolean, number, string, array(json), record(json)))
  // These say what the readers would derive, without the recursion.
  const overrides = { jsonSchema: {}, encode: (same: Json) => same, eq: { equals: equal } }
  return toDecoder({
    ...lazyNode({ ...(toNode(value).description as Lazy), variant: 'json' }),
    metadata: { overrides },
  })
}

/**
 * Accepts any value that JSON can hold, and gives a copy.
 *
 * @example
 * D.json({ a: [1, null] }) // => right({ a: [1, null] })
 * D.json.is({ a: undefined }) // => false
 */
export const json: Decoder<Json, Json> = /* @__PURE__ */ anyJson()

const BYTE_ORDER_MARKS = /* @__PURE__ */ forLongText(/^\ufeff+/)

const parseJson = (source: string | Bytes, context: Context): unknown => {
  const read = typeof source === 'string' ? source : readJsonBytes(source, context)
  if (isFailed(read)) return FAILED
  const text = read.replace(BYTE_ORDER_MARKS, '')
  try {
    return JSON.parse(text)
  } catch (cause) {
    if ((cause as Error).name !== 'SyntaxError') throw cause
    return notJson(context, explainBadJson(text))
  }
}

const textOrBytes = /* @__PURE__ */ checking(unknown, {
  test: (input: unknown) => typeof input === 'string' || isBytes(input),
  refuse: /* @__PURE__ */ because(
    /* @__PURE__ */ expecting('type', 'JSON text or its bytes', { expected: 'json' }),
  ),
  facts: { native: 'text or bytes' },
})

const jsonText = /* @__PURE__ */ parsing(textOrBytes, {
  to: parseJson,
  from: (value: unknown) => JSON.stringify(value),
  output: json,
})

/**
 * Accepts JSON text, or its bytes in UTF-8 or UTF-16, with or without a byte-order mark. Bytes
 * are an ArrayBuffer or any view of one, such as a Buffer.
 *
 * @example
 * const ids = D.fromJson(D.array(D.int))
 * ids('[1, 2]') // => right([1, 2])
 * ids('[1, 2,]') // => left('invalid JSON at line 1, column 6: a trailing comma')
 */
export const fromJson = <A>(decoder: Decode<A>): Decoder<A, string | Uint8Array> =>
  toDecoder(
    composeNode({ kind: 'compose', inner: toNode(jsonText), next: toNode(decoder, 'fromJson') }),
  )
