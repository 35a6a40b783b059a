import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import {
  type JsonSchema,
  type JsonSchemaProfile,
  type StandardJsonSchema,
  toJsonSchema,
  toOpenApiParameters,
  toOpenApiSchemas,
  toStandardJsonSchema,
} from 'fp-decode/json-schema'

const post = D.object({ at: D.dateFromIso })

the<JsonSchemaProfile>().toEqualTypeOf<'structured-output' | 'encoded'>()
the(toJsonSchema(post, { profile: 'encoded' })).toEqualTypeOf<JsonSchema>()
the(toStandardJsonSchema(post, { profile: 'structured-output' })).toEqualTypeOf<
  StandardJsonSchema<{ at: string }, { at: Date }>
>()
the(toOpenApiSchemas({ post }, { version: '3.0', profile: 'encoded' })).toEqualTypeOf<
  Record<string, JsonSchema>
>()

const parameters = toOpenApiParameters(fromForm(post), { in: 'query', version: '3.1' })
the(parameters).toExtend<{ name: string; required: boolean; schema: JsonSchema }[]>()
the<(typeof parameters)[number]['in']>().toEqualTypeOf<'query' | 'path' | 'header'>()

// @ts-expect-error: a document is not for a model
toOpenApiSchemas({ post }, { version: '3.1', profile: 'structured-output' })
// @ts-expect-error: fromForm reads no cookies
toOpenApiParameters(post, { in: 'cookie', version: '3.1' })
// @ts-expect-error: the version is needed
toOpenApiParameters(post, { in: 'query' })
// @ts-expect-error: it takes a decoder, and not its fields
toOpenApiParameters({ at: D.dateFromIso }, { in: 'query', version: '3.1' })
