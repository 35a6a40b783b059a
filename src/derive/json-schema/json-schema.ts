import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import { interpreter } from '../../core/node/node.js'
import type { Decode, Decoder, DecoderLike, StandardSchema } from '../../core/node/types.js'
import { assert } from '../../core/util/assert.js'
import { hasOwn } from '../../core/util/properties.js'
import { kindOf } from '../../core/util/values.js'
import { overriding } from '../shared/override.js'
import { refusingTooDeep } from '../shared/too-deep.js'
import { Builder } from './build/builder.js'
import type { View } from './build/options.js'
import { publicHolders } from './build/secrets.js'
import { alternativesOf, isEmpty, type JsonSchema } from './json.js'
import { readingNullAsAbsent } from './null-as-absent.js'
import { link, type Linked } from './print/definitions.js'
import { DIALECTS } from './print/dialect.js'
import { Printer } from './print/printer.js'
import { toStructuredOutput } from './print/structured-output.js'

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
 *
 * @example
 * import { type JsonSchemaProfile, toJsonSchema } from 'fp-decode/json-schema'
 * const profile: JsonSchemaProfile = 'structured-output'
 * toJsonSchema(D.object({ note: D.nullish(D.string) }), { profile }).required // => ['note']
 */
export type JsonSchemaProfile = 'structured-output' | 'encoded'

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

/** Tools want a root that says it is an object. A host would close one that didn't say it is open. */
const withRootType = ({ root, resolve }: Linked<JsonSchema>): JsonSchema => {
  const isObject =
    !root.type &&
    alternativesOf(root, resolve).every(({ type, nullable }) => type === 'object' && !nullable)
  return isObject ? { type: 'object', additionalProperties: {}, ...root } : root
}

const documentOf = (node: Node, target: string, view: View): JsonSchema => {
  const advice = `target: pass one of ${Object.keys(DIALECTS).join(', ')}`
  assert(hasOwn(DIALECTS, target), advice, target)
  const dialect = DIALECTS[target as JsonSchemaTarget]
  const builder = new Builder({
    ...view,
    isPublic: publicHolders([node]),
  })
  const linked = link(new Printer(dialect).root(builder.write(node)), dialect)
  const { root, definitions } =
    view.profile === 'structured-output'
      ? toStructuredOutput(linked)
      : { ...linked, root: withRootType(linked) }
  return {
    ...dialect.header,
    ...root,
    ...(!isEmpty(definitions) && { [dialect.definitions]: definitions }),
  }
}

const write: typeof documentOf = (...args) =>
  refusingTooDeep('toJsonSchema', 'use withJsonSchema', () => documentOf(...args))

const assertProfile = (profile: unknown): void =>
  assert(
    profile === undefined || profile === 'structured-output' || profile === 'encoded',
    'profile: pass structured-output, encoded, or none',
    profile,
  )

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
  decoder: Decode<unknown>,
  {
    target = 'draft-2020-12',
    profile,
  }: {
    readonly target?: JsonSchemaTarget | undefined
    readonly profile?: JsonSchemaProfile | undefined
  } = {},
): JsonSchema => {
  assertProfile(profile)
  return write(toNode(decoder, 'toJsonSchema'), target, { side: 'input', profile })
}

/**
 * Gives a Standard Schema that can also describe its input, and its output, as JSON Schema. A
 * `profile` applies to the input. `encoded` applies to the output too, since that is how a decoded
 * value is sent. Under `structured-output`, a key that may be absent takes null, which `validate`
 * reads as absent.
 *
 * @example
 * import { toStandardJsonSchema } from 'fp-decode/json-schema'
 * const { jsonSchema } = toStandardJsonSchema(D.numberFromString)['~standard']
 * jsonSchema.output({ target: 'openapi-3.0' }) // => { type: 'number' }
 */
export const toStandardJsonSchema = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
  // The number is the index that `decoders.map(toStandardJsonSchema)` passes.
  options: { readonly profile?: JsonSchemaProfile | undefined } | number = {},
): StandardJsonSchema<I, A> => {
  const profile = typeof options === 'number' ? undefined : options.profile
  assertProfile(profile)
  const node = toNode(decoder, 'toStandardJsonSchema')
  const offersNull = profile === 'structured-output'
  const validated = offersNull ? { ...readingNullAsAbsent(node), runner: interpreter } : node
  const input: View = { side: 'input', profile, offersNull }
  const output: View = profile === 'encoded' ? input : { side: 'output' }
  return {
    '~standard': {
      ...toDecoder<Decoder<A, I>>(validated)['~standard'],
      jsonSchema: {
        input: ({ target }) => write(node, target, input),
        output: ({ target }) => write(node, target, output),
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
