export type { JsonSchema } from './json.js'
export {
  type JsonSchemaProfile,
  type JsonSchemaTarget,
  toJsonSchema,
  withJsonSchema,
} from './json-schema.js'
export { toOpenApiSchemas } from './openapi.js'
export { toOpenApiParameters } from './parameters.js'
export { type StandardJsonSchema, toStandardJsonSchema } from './standard.js'
