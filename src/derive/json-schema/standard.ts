import { createContext, resultOf } from '../../core/node/context.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decoder, DecoderLike, StandardSchema } from '../../core/node/types.js'
import { getOrCreate } from '../../core/util/cache.js'
import { tryCall } from '../../core/util/call.js'
import { unknown } from '../../decoders/primitives.js'
import { assertProfile, PROFILES, type View } from './build/options.js'
import { inputNodeOf, isAsynchronous, makesOwnValue } from './described.js'
import { documentOf } from './document.js'
import type { JsonSchemaProfile } from './json-schema.js'
import type { JsonSchema } from './json.js'
import { type NullsContext, readingNullAsAbsent, withoutNulls } from './null-as-absent.js'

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

type Validate = (input: unknown, options?: unknown) => unknown

/**
 * A TaskDecoder finds the parts to check by its own definition, so no copy can stand in for that. The copy
 * only tells which nulls mean absence, and the TaskDecoder is given the model's JSON without them.
 */
const afterDroppingNulls =
  (copy: Node, validate: Validate): Validate =>
  async (input, options) => {
    const dropped: NullsContext['dropped'] = []
    const context = { ...createContext(copy, input), dropped }
    const result = resultOf(copy.run(input, context, true), context)
    if (result._tag === 'Left') return { issues: result.left.issues }
    const keysAt = new Map<unknown, string[]>()
    for (const [object, keys] of dropped) getOrCreate(keysAt, object, () => []).push(...keys)
    const drop = (_: string, part: unknown): unknown => withoutNulls(part, keysAt.get(part) ?? [])
    const json = keysAt.size > 0 ? tryCall(() => JSON.stringify(input, drop)) : undefined
    return validate(typeof json === 'string' ? JSON.parse(json) : input, options)
  }

/** A ReaderTaskDecoder has no `validate`, as it can't run without its environment. */
const standardOf = (decoder: unknown, node: Node, offersNull: boolean): object => {
  const reading = offersNull ? readingNullAsAbsent(node) : node
  const synchronous = toDecoder<Decoder<unknown>>(reading)['~standard']
  if (!isAsynchronous(decoder)) return synchronous
  const { version, vendor } = synchronous
  const validate = decoder['~standard']?.validate
  if (!validate) return { version, vendor }
  return {
    version,
    vendor,
    validate: offersNull ? afterDroppingNulls(reading, validate) : validate,
  }
}

/**
 * Gives a Standard Schema that can also describe its input, and its output, as JSON Schema. A
 * `profile` applies to the input. `encoded` applies to the output too, since that is how a decoded
 * value is sent. Under `structured-output`, a key that may be absent takes null, which `validate`
 * reads as absent. A TaskDecoder's `validate` stays asynchronous, and a ReaderTaskDecoder has none.
 *
 * @example
 * import { toStandardJsonSchema } from 'fp-decode/json-schema'
 * const { jsonSchema } = toStandardJsonSchema(D.numberFromString)['~standard']
 * jsonSchema.output({ target: 'openapi-3.0' }) // => { type: 'number' }
 */
export const toStandardJsonSchema = <A, I = unknown, Async = undefined, Types = undefined>(
  // It has one signature for all three, since `pipe` and `flow` infer nothing through overloads.
  decoder: DecoderLike<A, I> | { readonly '~async': Async } | { readonly '~types': Types },
  // The number is the index that `decoders.map(toStandardJsonSchema)` passes.
  options: { readonly profile?: JsonSchemaProfile | 'request' | undefined } | number = {},
): Async extends object
  ? { readonly '~standard': Async & Pick<StandardJsonSchema<I, A>['~standard'], 'jsonSchema'> }
  : Types extends { readonly input: infer Input; readonly output: infer Output }
    ? { readonly '~standard': Omit<StandardJsonSchema<Input, Output>['~standard'], 'validate'> }
    : StandardJsonSchema<I, A> => {
  const profile = typeof options === 'number' ? undefined : options.profile
  assertProfile(profile, PROFILES)
  const node = inputNodeOf(decoder, 'toStandardJsonSchema')
  const offersNull = profile === 'structured-output'
  const input: View = { side: 'input', profile, offersNull }
  const output: View = profile === 'encoded' ? input : { side: 'output' }
  const giving = makesOwnValue(decoder) ? toNode(unknown) : node
  const jsonSchema: StandardJsonSchema<I, A>['~standard']['jsonSchema'] = {
    input: ({ target }) => documentOf(node, target, input),
    output: ({ target }) => documentOf(giving, target, output),
  }
  return { '~standard': { ...standardOf(decoder, node, offersNull), jsonSchema } } as never
}
