import { toDecoder, toNode } from '../core/decoder.js'
import { assert } from '../core/assert.js'
import type { Node } from '../core/description.js'
import { hasOwn } from '../core/properties.js'
import type { Decode, Decoder, DecoderLike, StandardSchema } from '../core/types.js'
import { kindOf } from '../core/values.js'
import { overriding } from '../derive/override.js'
import { DIALECTS } from './dialect.js'
import { type Side, Writer } from './writer.js'

/**
 * A JSON Schema, as plain JSON.
 *
 * @example
 * import type { JsonSchema } from 'fp-decode/json-schema'
 * const schema: JsonSchema = { type: 'string' }
 */
export type JsonSchema = Record<string, unknown>

/**
 * The dialects that can be written.
 *
 * @example
 * import { type JsonSchemaTarget, toJsonSchema } from 'fp-decode/json-schema'
 * const target: JsonSchemaTarget = 'openapi-3.0'
 * toJsonSchema(D.nullable(D.string), { target }) // => { type: 'string', nullable: true }
 */
export type JsonSchemaTarget = 'draft-2020-12' | 'draft-07' | 'openapi-3.0'

/**
 * A Standard Schema that is a Standard JSON Schema 1.1 as well.
 *
 * @example
 * import { type StandardJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
 * const schema: StandardJsonSchema<string, number> = toStandardJsonSchema(D.intFromString)
 */
export interface StandardJsonSchema<I, A> {
  readonly '~standard': StandardSchema<I, A>['~standard'] & {
    readonly jsonSchema: {
      readonly input: (options: { readonly target: string }) => JsonSchema
      readonly output: (options: { readonly target: string }) => JsonSchema
    }
  }
}

const write = (node: Node, side: Side, target: string): JsonSchema => {
  const advice = `target: pass one of ${Object.keys(DIALECTS).join(', ')}`
  assert(hasOwn(DIALECTS, target), advice, target)
  return new Writer(DIALECTS[target]!, side).document(node)
}

/**
 * Derives the JSON Schema of a decoder's input. Where JSON Schema can't say something, such as a
 * `refine`, the schema accepts more than the decoder, and never less.
 *
 * @example
 * import { toJsonSchema } from 'fp-decode/json-schema'
 * toJsonSchema(pipe(D.string, D.minLength(1)))
 * // => { $schema: 'https://json-schema.org/draft/2020-12/schema', type: 'string', minLength: 1 }
 */
export const toJsonSchema = (
  decoder: Decode<unknown>,
  { target = 'draft-2020-12' }: { readonly target?: JsonSchemaTarget | undefined } = {},
): JsonSchema => write(toNode(decoder, 'toJsonSchema'), 'input', target)

/**
 * Gives a Standard Schema that can also describe its input, and its output, as JSON Schema.
 *
 * @example
 * import { toStandardJsonSchema } from 'fp-decode/json-schema'
 * const { jsonSchema } = toStandardJsonSchema(D.numberFromString)['~standard']
 * jsonSchema.output({ target: 'openapi-3.0' }) // => { type: 'number' }
 */
export const toStandardJsonSchema = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): StandardJsonSchema<I, A> => {
  const node = toNode(decoder, 'toStandardJsonSchema')
  return {
    '~standard': {
      ...toDecoder<Decoder<A, I>>(node)['~standard'],
      jsonSchema: {
        input: ({ target }) => write(node, 'input', target),
        output: ({ target }) => write(node, 'output', target),
      },
    },
  }
}

/**
 * Tells `toJsonSchema` the schema of this decoder's input. It is used as it is, for every target.
 *
 * @example
 * import { toJsonSchema, withJsonSchema } from 'fp-decode/json-schema'
 * const file = pipe(D.instanceOf(Blob), withJsonSchema({ type: 'string', format: 'binary' }))
 * toJsonSchema(file, { target: 'openapi-3.0' }) // => { type: 'string', format: 'binary' }
 */
export const withJsonSchema = (
  schema: JsonSchema,
): (<A, I>(decoder: DecoderLike<A, I>) => Decoder<A, I>) => {
  assert(kindOf(schema) === 'object', 'withJsonSchema: pass a schema object', schema)
  return overriding('jsonSchema', schema)
}
