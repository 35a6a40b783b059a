export type { JsonSchema } from './json.js'
export {
  type JsonSchemaProfile,
  type JsonSchemaTarget,
  type StandardJsonSchema,
  toJsonSchema,
  toStandardJsonSchema,
  withJsonSchema,
} from './json-schema.js'
export { toOpenApiSchemas } from './openapi.js'
export { toOpenApiParameters } from './parameters.js'
