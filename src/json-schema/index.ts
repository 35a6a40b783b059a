export {
  type JsonSchema,
  type JsonSchemaTarget,
  type StandardJsonSchema,
  toJsonSchema,
  toStandardJsonSchema,
  withJsonSchema,
} from './json-schema.js'
