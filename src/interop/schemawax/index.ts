export {
  createDecoder,
  type Decoder,
  fromSchemawax,
  type Output,
  toSchemawax,
  type ValidationResult,
} from './decoder.js'
export { checkDefined, DecoderError } from './error.js'
export {
  boolean,
  literal,
  literalUnion,
  never,
  null_ as null,
  number,
  regex,
  string,
  succeed,
  unknown,
} from './leaves.js'
export {
  array,
  type DecoderRecord,
  keyValuePairs,
  nullable,
  object,
  oneOf,
  record,
  recursive,
  tuple,
} from './combinators.js'
