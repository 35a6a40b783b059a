import type { Decoder, DecoderLike } from '../../core/node/types.js'
import { assert } from '../../core/util/assert.js'
import { isStruct } from '../../core/util/values.js'
import { overriding } from '../shared/override.js'
import { assertProfile, PROFILES } from './build/options.js'
import { type Describable, inputNodeOf } from './described.js'
import { documentOf } from './document.js'
import type { JsonSchema } from './json.js'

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
 * A profile describes only some of the inputs. `structured-output` is for a model that must produce
 * one: every object is closed and requires all its keys. `encoded` is the form that `toEncoder`
 * writes, as for a response: a field with a default is required, and a format has no pattern.
 * The functions also take `'request'`, its counterpart for what a client should send. This type leaves
 * that out, so that a `Record<JsonSchemaProfile, …>` of yours stays complete.
 *
 * @example
 * import { type JsonSchemaProfile, toJsonSchema } from 'fp-decode/json-schema'
 * const profile: JsonSchemaProfile = 'structured-output'
 * toJsonSchema(D.object({ note: D.nullish(D.string) }), { profile }).required // => ['note']
 */
export type JsonSchemaProfile = 'structured-output' | 'encoded'

/**
 * Derives the JSON Schema of a decoder's input. Where JSON Schema can't say something, such as a
 * `refine`, the schema accepts more than the decoder, and never less, unless a `profile` says so.
 *
 * @example
 * import { toJsonSchema } from 'fp-decode/json-schema'
 * toJsonSchema(pipe(D.string, D.minLength(1)))
 * // => { $schema: 'https://json-schema.org/draft/2020-12/schema', type: 'string', minLength: 1 }
 */
export const toJsonSchema = (
  decoder: Describable,
  {
    target = 'draft-2020-12',
    profile,
  }: {
    readonly target?: JsonSchemaTarget | undefined
    readonly profile?: JsonSchemaProfile | 'request' | undefined
  } = {},
): JsonSchema => {
  assertProfile(profile, PROFILES)
  return documentOf(inputNodeOf(decoder, 'toJsonSchema'), target, { side: 'input', profile })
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
  assert(isStruct(schema), 'withJsonSchema: pass a schema object', schema)
  return overriding('jsonSchema', schema)
}
